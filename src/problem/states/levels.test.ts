import { expect, test } from "vitest";
import { resolveProblem } from "../../experiment/problems/resolve-problem.ts";
import type { PosedProblem } from "../problem.ts";
import { levelsOf, type Level } from "./levels.ts";

const levelsIn = (problem: PosedProblem): Level[] => [...levelsOf(resolveProblem({ version: 3, problem }))];

test("an oscillator's levels are ħω(n + ½), and a coherent state fills them as Poisson's law says", () => {
  // ω = 2 and mω/ħ = 1, so a shift of 2 gives a mean of 2 quanta.
  const levels = levelsIn({
    hbar: 3,
    mass: 1.5,
    initial: "exp(-(x-2)^2/2)",
    potential: "3*x^2",
    window: [-5, 7],
  });
  expect(levels.length).toBeGreaterThan(6);
  let poisson = Math.exp(-2);
  levels.forEach(({ energy, share }, n) => {
    expect(energy).toBeCloseTo(6 * (n + 0.5), 3);
    expect(share).toBeCloseTo(poisson, 3);
    poisson *= 2 / (n + 1);
  });
});

test("a Morse bond has only its bound levels", () => {
  const levels = levelsIn({ initial: "state(3)", potential: "8*(1-exp(-x))^2", window: [-2, 12] });
  const known = [0.5, 1.5, 2.5, 3.5].map((v) => expect.closeTo(4 * v - v ** 2 / 2, 3));
  expect(levels.map(({ energy }) => energy)).toEqual(known);
  expect(levels[3].share).toBeCloseTo(1, 4);
});

test("a ball bounces at the zeros of Airy's function, in the paper's form too", () => {
  const ball: PosedProblem = { nu: 2, window: [0, 30], boundary: "dirichlet" };
  const [first, second] = levelsIn({ ...ball, terminal: "exp(-(x-5)^2)", driver: "-x*u" });
  expect(first.energy).toBeCloseTo(2.33811, 4);
  expect(second.energy).toBeCloseTo(4.08795, 4);
});

test.each<PosedProblem>([
  { potential: "0" },
  { potential: "x" },
  { potential: "5*exp(-x^2)" },
  { potential: "x^2*(1+t)" },
  { potential: "x^2 - i*x^2" },
  { potential: "x^2", g: 1 },
  { potential: "x^2", equation: "heat" },
])("%j has no levels to draw", (problem) => {
  expect(levelsIn({ initial: "exp(-x^2)", ...problem })).toEqual([]);
});
