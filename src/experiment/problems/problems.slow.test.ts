import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distance } from "../../formula/wave.ts";
import { fold } from "../../problem/domain.ts";
import { EXAMPLES } from "../../problem/examples/examples.ts";
import { inForwardForm, inPaperForm } from "../../problem/physicist.ts";
import { InputError } from "../../problem/problem.ts";
import { solve } from "../../run/solve.ts";
import { asFiled } from "../experiment.ts";
import { DAMAGE } from "../fixtures/damage.ts";
import { readLink, writeLink } from "../links/link.ts";
import { minimal } from "../minimal.ts";
import { readExperiment, strictly } from "../read.ts";
import { resolveExperiment } from "../resolve.ts";
import { expandSweep, readSweep } from "../sweeps/sweep.ts";
import { asWritten } from "./numbers.ts";

const resolve = (given) => resolveExperiment(strictly(readExperiment(given)));
const problemOf = (problem) => resolve({ problem }).experiment.problem;
const exactFit = (problem, more) => solve({ problem, method: "least-squares", steps: 40, ...more });

const ELECTRON = {
  hbar: 1.054572e-34,
  mass: 9.109384e-31,
  parameters: { L: { value: 8e-9, min: 1e-9, max: "2*L" }, k0: "32/L+0", eV: 1.602177e-19 },
  initial: "exp(-(x-L/2)^2/(2*(L/16)^2)+i*k0*x)",
  potential: "0.3*eV*x/L",
  T: "L/(4*nu*k0)",
  window: [0, "L"],
  boundary: "dirichlet",
};

test("a parameter with no value is refused in few words", () =>
  expect(() => problemOf({ initial: "1", parameters: { k: null } })).toThrow(
    /k.* must be a finite number, not “null”/,
  ));

describe("numbers that are formulas", () => {
  test("are worked out in any order", () => {
    const { T, window, parameters } = problemOf(ELECTRON);
    expect([window, parameters.L]).toEqual([[0, 8e-9], { value: 8e-9, min: 1e-9, max: 1.6e-8 }]);
    expect(T / ((8e-9 * 9.109384e-31) / (4 * 1.054572e-34 * 4e9))).toBeCloseTo(1, 12);
  });

  test("outlast a results file, unless their numbers were changed by hand", () => {
    const { experiment } = resolve({ problem: ELECTRON });
    const reread = resolve(JSON.parse(JSON.stringify(asFiled(experiment)))).experiment;
    expect(reread).toEqual(experiment);
    expect(minimal(reread).problem).toEqual({ ...ELECTRON, dimension: 1, slices: ["axis"] });
    expect(problemOf({ ...experiment.problem, T: 1e-15 })).toMatchObject({ T: 1e-15, window: [0, 8e-9] });
  });

  test("follow a swept parameter", () => {
    const sweep = readSweep({ experiment: { problem: ELECTRON }, vary: { L: [2e-9, 4e-9] } }).value;
    expect(expandSweep(sweep).map(({ experiment }) => experiment.problem.window[1])).toEqual([2e-9, 4e-9]);
  });

  test("any graph of parameters has its values, or is refused for its cycle", () => {
    const names = ["a", "k_0", "σ", "constructor", "E0", "toString"];
    const graphs = fc.array(fc.subarray([0, 1, 2, 3, 4, 5], { maxLength: 2 }), {
      minLength: 6,
      maxLength: 6,
    });
    fc.assert(
      fc.property(graphs, (uses) => {
        const parameters = Object.fromEntries(
          names.map((name, n) => [name, ["1", ...uses[n].map((m) => names[m])].join("+")]),
        );
        const valueOf = (n, depth) =>
          depth > 6 ? NaN : uses[n].reduce((sum, m) => sum + valueOf(m, depth + 1), 1);
        const expected = names.map((_, n) => valueOf(n, 0));
        const work = () => Object.values(problemOf({ initial: "1", parameters }).parameters);
        if (expected.some(Number.isNaN)) expect(work).toThrow(/depends on itself/);
        else expect(work()).toEqual(expected);
      }),
      { seed: 3, numRuns: 300 },
    );
  });
});

test("any name in a link is a parameter or a fault, and only ever text", () => {
  const hostile = [
    "__proto__",
    "constructor",
    "prototype",
    "hasOwnProperty",
    "x",
    "T",
    "sin",
    "pi",
    "<b>",
    "a&b=1",
    "V0",
    "λ",
  ];
  fc.assert(
    fc.property(
      fc.oneof(fc.constantFrom(...hostile), fc.stringMatching(/^[\w<>"'\\{}σ]{1,6}$/)),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (name, value) => {
        const parameters = Object.fromEntries([[name, value + 0]]);
        const experiment = { version: 2, problem: { initial: "1", parameters } };
        const { value: link, faults } = readLink(`#${writeLink({ experiment, view: {} })}`);
        if (faults.length > 0) expect(() => resolve(experiment)).toThrow(InputError);
        else
          expect(Object.entries(resolveExperiment(link.experiment).experiment.problem.parameters)).toEqual([
            [name, value + 0],
          ]);
        expect(Object.keys(Object.prototype)).toEqual([]);
      },
    ),
    { seed: 4, numRuns: 300 },
  );
});

test.each(Object.entries(DAMAGE))("a forward problem's link survives %s", (_, damage) => {
  const experiment = { version: 2, problem: ELECTRON };
  const { value, faults } = readLink(damage(`https://example.org/#${writeLink({ experiment, view: {} })}`));
  expect([value.experiment, faults]).toEqual([experiment, []]);
});

test.each([
  [{ initial: "1", terminal: "1" }, /terminal.*other form/],
  [{ terminal: "1", potential: "x^2" }, /potential.*other form/],
  [{ potential: "x^2" }, /needs an initial wave/],
  [{ initial: "1", nu: 1, mass: 2 }, /either nu, or hbar and mass/],
  [{ initial: "1", parameters: { hbar: 2 } }, /hbar is a field/],
  [{ initial: "1", boundry: "periodic" }, /“boundry” is unknown.*boundary/],
  [{ initial: "1", potential: null }, /potential is null/],
  [{ initial: "1", window: [3, "1+1"] }, /low end must be below/],
  [{ initial: "1", window: [0, 1, 2] }, /list of 3/],
  [{ initial: "1", T: "-pi" }, /^T: .*above 0/],
  [{ initial: "1", T: "2*nu", nu: "T" }, /depends on itself/],
  [{ initial: "1", T: "x" }, /cannot depend on x/],
  [{ initial: "1", nu: 0 }, /not 0/],
  [{ initial: "1", parameters: { a: "2i" } }, /not real/],
  [{ initial: "1", dimension: 3, boundary: "periodic" }, /must be open/],
  [{ initial: "1", potential: "1/(abs(x)<1)" }, /potential.*not finite.*boundary/],
  [{ initial: "1/(x-7)", window: [6, 8] }, /not finite at x = 7,/],
])("%j is refused", (problem, cause) => expect(() => problemOf(problem)).toThrow(cause));

test.each([
  [{ problem: { terminal: "1" } }, 1],
  [{ problem: { initial: "1" } }, 2],
  [{ problem: { terminal: "1", T: "pi" } }, 2],
  [{ problem: { terminal: "1", T: "0,5" } }, 1],
  [{ problem: { terminal: "1", nu: -1 } }, 2],
  [{ example: "barrier", problem: { parameters: { V0: 9 } } }, 2],
])("with no version, %j is version %d", (given, version) =>
  expect(resolve(given).experiment.version).toBe(version),
);

test("an example takes a changed parameter, or a field of the forward form, and keeps the rest", () => {
  const { experiment } = resolve({ example: "barrier", problem: { parameters: { V0: 9 } } });
  expect(experiment.problem.parameters).toMatchObject({ V0: { value: 9, max: 12 }, k0: { value: 3 } });
  expect(minimal(experiment).problem).toEqual({ parameters: { V0: 9 } });
  expect(resolve({ example: "soliton", problem: { potential: "x^2" } }).experiment.problem).toMatchObject({
    g: "-1",
    potential: "x^2",
  });
});

test.each(EXAMPLES.filter(({ id, withParameters }) => withParameters?.exact && id))(
  "the exact solution of $id holds at the ends of its sliders",
  ({ id, withParameters }) => {
    for (const [name, { min, max }] of Object.entries(withParameters.parameters))
      for (const value of [min, max])
        expect(
          resolve({ example: id, problem: { parameters: { [name]: value } } }).experiment.problem.exact,
        ).toBeDefined();
  },
);

describe("the forward form", () => {
  // In the field V = xt with g = 2, ψ = exp(−i(x t²/2 + t⁵/(40m) + 2t)/ħ), if ψ(0) = 1.
  const field = { initial: "1", potential: "x*t", g: 2, hbar: 0.8, mass: 1.5, window: [1, 4], T: 0.6 };
  const exact = "exp(-i*(x*t^2/2+t^5/(40*mass)+2*t)/hbar)";

  test("runs forward, in its own units and on its own interval", async () => {
    const times = [];
    const results = await solve(
      { problem: field, method: "least-squares", steps: 60 },
      { onEvent: ({ frame }) => frame && times.push(frame.t) },
    );
    const phase = -(2.5 * 0.18 + 0.6 ** 5 / 60 + 1.2) / 0.8;
    expect(distance(results.origin.estimate, [Math.cos(phase), Math.sin(phase)])).toBeLessThan(2e-3);
    expect([times[0], times.at(-1), results.slices[0].s[0], results.slices[0].s.at(-1)]).toEqual([
      0, 0.6, 1, 4,
    ]);
  });

  test("is the same problem in the paper's form, and back", () => {
    const forward = problemOf({ ...field, exact });
    const paper = problemOf(asWritten(inPaperForm(forward)));
    const again = problemOf(asWritten(inForwardForm(paper)));
    expect([paper.initial, again.hbar, again.mass]).toEqual([undefined, 0.8, 1.5]);
    for (const problem of [forward, paper, again])
      expect(resolve({ problem }).analysis.exactFault).toBeUndefined();
    expect(resolve({ problem: { ...field, exact: `conj(${exact})` } }).analysis.exactFault).toMatch(
      /forward from 0/,
    );
  });

  test("with a negative ν, a repulsive g holds a soliton", async () => {
    const { origin, verdict } = await exactFit({
      initial: "sech(x)",
      nu: -1,
      g: 1,
      exact: "sech(x)*exp(-i*t/2)",
    });
    expect(distance(origin.estimate, [Math.cos(0.25), -Math.sin(0.25)])).toBeLessThan(1e-3);
    expect(verdict.level).toBe("good");
  });
});

describe("what was not meant", () => {
  test.each([
    [1, { terminal: "sech(t)" }, /depends on t and not on x/],
    [2, { initial: "sech(t)" }, /depends on t and not on x/],
    [1, { terminal: "sech(x)", boundary: "periodic" }, /“boundary” was left out/],
    [1, { terminal: "sech(x)", drivr: "u" }, /“drivr” was left out/],
    [1, { terminal: "sech(x)", driver: null }, /“driver” was left out/],
    [2, { terminal: "sech(x)", driver: "exp(-x^2)" }, /x but no u/],
  ])("in version %d, %j is never trusted, even when solved again", async (version, problem, warning) => {
    const first = await exactFit(problem, { version });
    for (const { verdict, warnings } of [first, await solve(first.experiment)]) {
      expect(verdict.level).toBe("fair");
      expect(warnings).toContainEqual(expect.stringMatching(warning));
    }
  });

  test.each([
    ["dirichlet", "sin(pi*x)", "cos(pi*x)"],
    ["neumann", "cos(pi*x)", "sin(pi*x)"],
    ["periodic", "exp(2*i*pi*x)", "sin(pi*x)"],
  ])("under %s, %s passes and %s gets a warning", (boundary, meets, misses) => {
    const warnings = [meets, misses].map(
      (initial) => resolve({ problem: { initial, boundary, window: [0, 1] } }).warnings,
    );
    expect(warnings).toEqual([[], [expect.stringContaining(boundary)]]);
  });

  test("a huge potential points to boundary", () =>
    expect(resolve({ problem: { initial: "exp(-x^2)", potential: "1e6*(abs(x)>3)" } }).warnings).toEqual([
      expect.stringMatching(/boundary to dirichlet/),
    ]));

  test("a short wave gets enough points to be seen", () =>
    expect(problemOf({ initial: "sin(500x)" }).points).toBeGreaterThan((6 * 500 * 10) / (2 * Math.PI)));
});

test("folding gives the periodic, even and odd extensions", () => {
  const modes = {
    periodic: (x) => Math.sin(2 * x + 1),
    neumann: (x) => Math.cos(x - 1),
    dirichlet: (x) => Math.sin(x - 1),
  };
  for (const [boundary, mode] of Object.entries(modes)) {
    for (let x = -12; x < 12; x += 0.37) {
      const folded = fold({ low: 1, high: 1 + Math.PI, boundary }, x);
      expect(folded.sign * mode(folded.x)).toBeCloseTo(mode(x), 10);
      expect(Math.abs(folded.x - 1 - Math.PI / 2)).toBeLessThanOrEqual(Math.PI / 2);
    }
  }
});
