import { describe, expect, test } from "vitest";
import { resolveProblem } from "../../experiment/problems/resolve-problem.ts";
import { versionOf } from "../../experiment/versions/versions.ts";
import { field } from "../../formula/emit/field.ts";
import { toTex } from "../../formula/emit/tex.ts";
import { difference, mass, type Wave } from "../../formula/wave.ts";
import { dot } from "../../numerics/vectors.ts";
import { centred, domainOf, positionsIn } from "../domain.ts";
import { toEquation } from "../equation.ts";
import { parsedFormula } from "../formulas.ts";
import type { PosedProblem } from "../problem.ts";

const POINTS = 2001;

const resolved = (problem: PosedProblem) => resolveProblem({ version: 3, problem: { T: 1, ...problem } });

function initialWave(posed: PosedProblem): Wave {
  const problem = resolved(posed);
  const x = Float64Array.from(positionsIn(centred(domainOf(problem)), POINTS));
  return field(toEquation(problem).terminal)({ dimension: 1, x }, 1);
}

const OSCILLATOR = { potential: "x^2/2", window: 6 };
const GAUSSIAN = "exp(-x^2/2)/pi^(1/4)";
/** With λ = √(2D) = 4 it holds four states, and state 0 is z^{λ − ½} e^{−z/2}/√Γ(2λ − 1) for z = 2λe^{−x}. */
const MORSE: PosedProblem = { potential: "8*(1-exp(-x))^2", window: [-2, 8] };
const HYDROGEN: PosedProblem = { potential: "-1/(x+1e-12)", window: [0, 60], boundary: "dirichlet" };
/** k = κ = π/4 solves k tan k = κ. */
const SQUARE_WELL = { potential: "-(pi/4)^2*(abs(x)<1)", window: 4.1 };

describe("state(n) is the known state", () => {
  const cases: [name: string, problem: PosedProblem, known: string, tolerance?: number][] = [
    ["of an oscillator", { ...OSCILLATOR, initial: "state(0)" }, GAUSSIAN],
    [
      "with its first lobe positive, for a parameter",
      { ...OSCILLATOR, initial: "state(n+1)", parameters: { n: 2 } },
      `-(2*x^3-3*x)/sqrt(3)*${GAUSSIAN}`,
    ],
    [
      "in sums and products",
      { ...OSCILLATOR, initial: "state(0)^2*exp(i*x) + 2i*state(1)" },
      `exp(-x^2+i*x)/sqrt(pi) - 2i*sqrt(2)*x*${GAUSSIAN}`,
    ],
    ["far wider than the window", { ...OSCILLATOR, window: [0.5, 1], initial: "state(0)" }, GAUSSIAN],
    ["far narrower than the window", { ...OSCILLATOR, window: 300, initial: "state(0)" }, GAUSSIAN],
    ["of the potential at t = 0", { potential: "(x-t)^2/2", initial: "state(0)" }, GAUSSIAN],
    ["of before", { potential: "x", before: "x^2/2", initial: "state(0)" }, GAUSSIAN],
    ["for a negative ν", { potential: "-x^2/2", nu: -1, initial: "state(0)" }, GAUSSIAN],
    [
      "in SI units",
      {
        hbar: 1e-34,
        mass: 1e-30,
        potential: "mass*(1e14*x)^2/2",
        window: 5e-9,
        T: 1e-14,
        initial: "state(0)",
      },
      "exp(-(x/1e-9)^2/2)/(pi*1e-18)^(1/4)",
    ],
    ["of a box", { window: [1, 3], boundary: "dirichlet", initial: "state(100)" }, "sin(101*pi*(x-1)/2)"],
    ["between Neumann walls", { window: [0, 2], boundary: "neumann", initial: "state(3)" }, "cos(3*pi*x/2)"],
    [
      "against one Neumann wall",
      { ...OSCILLATOR, window: [0, 9], boundary: "neumann", initial: "state(0)" },
      `sqrt(2)*${GAUSSIAN}`,
    ],
    [
      "on a ring, whose levels come in pairs",
      { window: [0, 2], boundary: "periodic", initial: "state(0) + state(4) + i*state(3)" },
      "1/sqrt(2) + exp(2i*pi*x)",
    ],
    ["of a Morse bond", { ...MORSE, initial: "state(0)" }, "(8*exp(-x))^3.5*exp(-4*exp(-x))/sqrt(720)"],
    ["of hydrogen", { ...HYDROGEN, initial: "state(0)" }, "2*x*exp(-x)"],
    ["of hydrogen, excited", { ...HYDROGEN, initial: "state(1)" }, "x*(1-x/2)*exp(-x/2)/sqrt(2)", 2e-4],
    [
      "of hydrogen, in its fourth shell",
      { ...HYDROGEN, window: [0, 300], initial: "state(3)" },
      "x*(1-3*x/4+x^2/8-x^3/192)*exp(-x/4)/4",
      1e-3,
    ],
    [
      "of a well as thin as a delta function",
      { potential: "-100.3336*(abs(x)<0.005)", window: 5, initial: "state(0)" },
      "exp(-abs(x))",
      2e-3,
    ],
    [
      "of a square well",
      { ...SQUARE_WELL, initial: "state(0)" },
      "where(abs(x)<1, cos(pi*x/4), exp(pi*(1-abs(x))/4)/sqrt(2))/sqrt(1+4/pi)",
      3e-4,
    ],
    [
      "of two wells too deep to tell their levels apart",
      { potential: "(abs(x)-8)^2/2", window: 14, initial: "state(0) + i*state(1)" },
      "((1+i)*exp(-(x+8)^2/2) + (1-i)*exp(-(x-8)^2/2))/(4*pi)^(1/4)",
    ],
    ["of an attractive condensate", { g: -2, window: 4, initial: "state(0)" }, "sech(x)/sqrt(2)"],
    [
      "of a large condensate, nearly as Thomas and Fermi have it",
      { potential: "x^2/2", g: "2*12^3/3", window: 10, initial: "state(0)" },
      "sqrt((144-x^2)/2/1152)",
      1e-3,
    ],
  ];
  test.each(cases)("%s", (_, problem, known, tolerance = 5e-5) => {
    const expected = initialWave({ ...problem, before: undefined, initial: known });
    const error = Math.sqrt(mass(difference(initialWave(problem), expected)) / mass(expected));
    expect(error).toBeLessThan(tolerance);
  });
});

test("high states of an uneven ring have mass 1, and are at right angles", () => {
  const ring: PosedProblem = { potential: "cos(x)+sin(2*x+1)", window: [0, "2*pi"], boundary: "periodic" };
  const [a, b] = [21, 22].map((n) => initialWave({ ...ring, initial: `state(${n})` }).re.slice(1));
  const cell = (2 * Math.PI) / (POINTS - 1);
  expect(cell * dot(a, a)).toBeCloseTo(1, 4);
  expect(cell * dot(a, b)).toBeCloseTo(0, 3);
});

test("a Morse bond has its last state", () => {
  const { re } = initialWave({ ...MORSE, window: [-2, 30], initial: "state(3)" });
  expect((32 / (POINTS - 1)) * dot(re, re)).toBeCloseTo(1, 4);
});

test.each<[PosedProblem, RegExp]>([
  [{ ...OSCILLATOR, initial: "state(-1)" }, /state\(-1\) does not exist.*whole number/],
  [{ ...OSCILLATOR, initial: "state(1/2)" }, /state\(0.5\) does not exist/],
  [{ ...OSCILLATOR, initial: "state(101)" }, /from 0 to 100/],
  [{ ...OSCILLATOR, initial: "state(x)" }, /must be a number or a parameter/],
  [{ ...OSCILLATOR, initial: "state(1)", g: 1 }, /only state\(0\)/],
  [{ dimension: 2, initial: "state(0)" }, /needs one dimension/],
  [{ initial: "state(0)" }, /not bound.*no state/],
  [{ initial: "state(0)", potential: "x" }, /not bound.*no state/],
  [{ initial: "state(0)", potential: "cos(x)" }, /not bound/],
  [{ ...SQUARE_WELL, initial: "state(0)", g: 50 }, /not bound.*condensate/],
  [{ ...SQUARE_WELL, initial: "state(1)" }, /not bound.*only state\(0\)\./],
  [{ ...MORSE, initial: "state(4)" }, /not bound.*only state\(0\) to state\(3\)/],
  [{ initial: "state(0)", potential: "-0.01*sech(x)^2", window: 2 }, /Widen the window/],
  [{ initial: "state(0)", before: "x^2/" }, /^before, at character/],
  [{ initial: "state(0)", potential: "state(0)" }, /^potential.*Only initial/],
  [{ terminal: "state(0)" }, /Only initial/],
  [{ ...OSCILLATOR, initial: "1", T: "state(0)" }, /Only initial/],
  [{ terminal: "1", before: "x^2" }, /^before.*other form/],
])("%j is refused, with the cause", (problem, message) => {
  expect(() => resolved(problem)).toThrow(message);
});

test("states and before belong to version 3, where a parameter may still be called state", () => {
  expect(versionOf({ problem: { initial: "state(0)" } })).toBe(3);
  expect(versionOf({ problem: { initial: "1", before: "x" } })).toBe(3);
  const problem = { initial: "state(2)", parameters: { state: 3 } };
  expect(versionOf({ problem })).toBe(2);
  expect(initialWave(problem).re[0]).toBe(6);
});

test("a state is typeset with its number below", () => {
  const problem = resolved({ ...OSCILLATOR, initial: "state(1)^2" });
  expect(toTex(parsedFormula(problem, "initial"))).toBe("\\varphi_{1}^{2}");
});
