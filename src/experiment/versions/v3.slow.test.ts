import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toEquation } from "../../problem/equation.ts";
import { EXAMPLE_IDS } from "../../problem/examples/examples.ts";
import { solve } from "../../run/solve.ts";
import { distinguish } from "../differences.ts";
import { titleOf } from "../title.ts";
import { asFiled } from "../experiment.ts";
import { readLink, writeLink } from "../links/link.ts";
import { minimal } from "../minimal.ts";
import { readExperiment, strictly } from "../read.ts";
import { resolveExperiment } from "../resolve.ts";
import { runKey } from "../run-key.ts";
import { planRace } from "../sweeps/race.ts";
import { expandSweep, readSweep } from "../sweeps/sweep.ts";
import { beyondVersion } from "./versions.ts";

const resolved = (given) => resolveExperiment(strictly(readExperiment(given)));
const full = (problem, settings = {}) => resolved({ problem, ...settings }).experiment;
const HEAT = { equation: "heat", terminal: "sech(x)" };
const SLIDER = {
  equation: "lambda",
  parameters: { lambda: { value: 0.25, min: 0, max: 1 } },
  initial: "sech(x)",
};

test.each([
  ["heat", [1, 0]],
  [" HEAT ", [1, 0]],
  [0.25, [0.75, 0.25]],
  ["0,5", [0.5, 0.5]],
  ["1/2", [0.5, 0.5]],
])("the equation %j has c = %j, and takes version 3 and the gated network", (equation, c) => {
  const experiment = full({ ...HEAT, equation });
  expect(experiment).toMatchObject({ version: 3, method: "adam" });
  expect(toEquation(experiment.problem).c).toEqual(c);
});

test.each(["Schrödinger", "schroedinger", 1])("%j is the paper's equation", (equation) =>
  expect(toEquation(full({ ...HEAT, equation }).problem).c).toEqual([0, 1]),
);

test.each([
  [{ equation: "wave" }, /schrodinger, heat, or λ.*“wave”/],
  [{ equation: "heat." }, /schrodinger, heat, or λ/],
  [{ equation: 1.5 }, /λ from 0.*1.5/],
  [{ equation: true }, /equation must be/],
  [{ equation: "2*a", parameters: { a: 1 } }, /λ from 0.*“2”/],
  [{ equation: "x/2" }, /cannot depend on x/],
  [{ nu: -1 }, /positive.*backward/],
  [{ equation: 0.5, terminal: undefined, initial: "1", driver: "u" }, /Only heat/],
  [{ drift: 0.1 }, /b\*Z in the driver/],
  [{ sigma: 0.2 }, /nu = sigma\^2/],
  [{ nu: "0.04*x^2" }, /logarithm/],
  [{ nu: "s^2", parameters: { s: "0.2*x" } }, /logarithm/],
  [{ terminal: "exp(i*x)", driver: "Z" }, /only in a real problem/],
  [{ terminal: "sqrt(x)" }, /negative number/],
])("heat with %j is refused, with the cause", (change, cause) =>
  expect(() => full({ ...HEAT, ...change })).toThrow(cause),
);

test("a drift in a link is never dropped in silence", () => {
  const { value, warnings } = readLink("#equation=heat&terminal=x&drift=1");
  expect([value.experiment.ignored, warnings]).toEqual([["drift"], [expect.stringContaining("b*Z")]]);
});

describe("older versions", () => {
  test("say that an equation needs version 3", () => {
    expect(() => full(HEAT, { version: 2 })).toThrow(/equation is not in version 2.*version to 3/);
    expect(() => full({ equation: "heat", initial: "1" }, { version: 2 })).toThrow(/needs version 3/);
    // Version 1 has always warned of a field that it does not know, and gone on.
    const { value, faults, warnings } = readExperiment({ version: 1, problem: { ...HEAT, equation: 4 } });
    expect([value.ignored, faults, warnings]).toEqual([
      ["equation"],
      [],
      [expect.stringMatching(/version to 3/)],
    ]);
  });

  test("do not know absorbing, which is open", () => {
    const problem = { terminal: "sech(x)", boundary: "absorbing" };
    expect(full(problem)).toMatchObject({ version: 3, problem: { boundary: "open" } });
    expect(() => full(problem, { version: 2 })).toThrow(/needs version 3/);
    expect(readExperiment({ problem: { ...HEAT, ...problem } }).warnings.join()).toMatch(/dirichlet/);
  });
});

describe("for waves, version 3 is version 2", () => {
  const unversioned = ({ problem, ...rest }) => ({
    ...rest,
    version: 0,
    problem: { ...problem, equation: 0 },
  });

  test.each(EXAMPLE_IDS.filter((example) => !beyondVersion({ version: 2, example })))(
    "in the defaults of %s",
    (example) => {
      for (const settings of [{}, { method: "adam", scheme: "symmetric" }, { preset: "precise" }]) {
        const [second, third] = [2, 3].map(
          (version) => resolved({ version, example, ...settings }).experiment,
        );
        expect(unversioned(third)).toEqual(unversioned(second));
      }
    },
  );

  test.each([
    { method: "least-squares", steps: 4 },
    { network: "packets", steps: 2 },
    { method: "adam", backend: "wasm", steps: 2, iterations: 3, fitIterations: 10 },
  ])("in the numbers of %j", async (settings) => {
    const problem = { terminal: "sech(x)", driver: "abs(u)^2*u", exact: "sech(x)*exp(i*(T-t)/2)", T: 0.1 };
    const second = await solve({ version: 2, problem, ...settings });
    const third = await solve({ version: 3, problem: { ...problem, equation: 1 }, ...settings });
    expect([third.slices, third.verdict]).toEqual([second.slices, second.verdict]);
  });
});

test("a filled-in experiment comes back from its file and from its shortest link", () => {
  const lambda = fc.double({ min: 0, max: 1, noNaN: true });
  const equations = fc.oneof(
    fc.record({ equation: fc.oneof(fc.constantFrom("heat", "schrodinger"), lambda) }),
    fc.record({ equation: fc.constantFrom("a", "1 - a", "(1 + a)/2"), parameters: fc.record({ a: lambda }) }),
    fc.constant({ equation: "heat", terminal: undefined, initial: "tanh(x)", driver: "-u*Z + t" }),
  );
  fc.assert(
    fc.property(equations, (change) => {
      const experiment = full({ terminal: "sech(x)", ...change });
      const link = readLink(`#${writeLink({ experiment: minimal(experiment), view: {} })}`);
      expect(resolveExperiment(strictly(link).experiment).experiment).toEqual(experiment);
      expect(resolved(JSON.parse(JSON.stringify(asFiled(experiment)))).experiment).toEqual(experiment);
    }),
    { seed: 25, numRuns: 30 },
  );
});

test("a wave's link does not name its equation", () =>
  expect(minimal(resolved({ version: 3, example: "soliton" }).experiment)).toEqual({
    version: 3,
    example: "soliton",
  }));

test("λ is swept by itself or by its parameter, and tells the runs apart", () => {
  const runs = (problem, vary) =>
    expandSweep(readSweep({ experiment: { problem, method: "least-squares" }, vary }).value).map(
      ({ experiment }) => experiment,
    );
  const direct = runs(HEAT, { equation: "heat, 0.5, schrodinger" });
  const named = runs(SLIDER, { lambda: [0, 0.5, 1] });
  for (const list of [direct, named]) {
    expect(list.map(({ problem }) => problem.equation)).toEqual([0, 0.5, 1]);
    expect(new Set(list.map(runKey)).size).toBe(3);
  }
  expect(distinguish(direct)).toEqual(["heat", "λ = 0.5", "Schrödinger"]);
  expect(distinguish(named)).toEqual(["lambda = 0", "lambda = 0.5", "lambda = 1"]);
  expect(direct.map(titleOf)).toEqual(["sech(x) (heat)", "sech(x) (λ = 0.5)", "sech(x)"]);
});

test("packets and pooled decline λ < 1, and the race says so", () => {
  const { entrants, refusals } = planRace({ problem: SLIDER });
  expect(new Set(entrants.map(({ method }) => method))).toEqual(new Set(["adam", "least-squares"]));
  expect(refusals.map(({ solver, reason }) => [solver.network, reason])).toEqual(
    ["packets", "pooled"].map((name) => [name, expect.stringMatching(/only the Schrödinger equation.*adam/)]),
  );
});

test("the fourth order gives way to the second, and a sweep of it finds the solver that can run", () => {
  const { experiment, warnings } = resolved({ problem: HEAT, method: "least-squares", order: "fourth" });
  expect([experiment.order, warnings]).toEqual(["second", [expect.stringMatching(/backward in time/)]]);
  const [point] = expandSweep({ experiment: { problem: HEAT }, vary: { order: ["second"] }, seeds: 1 });
  expect(point.experiment.method).toBe("least-squares");
});
