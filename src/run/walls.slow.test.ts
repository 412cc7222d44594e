import { expect, test } from "vitest";
import { solverSettings } from "../experiment/solver-settings.ts";
import { field } from "../formula/emit/field.ts";
import { distance, pointsFrom } from "../formula/wave.ts";
import { across } from "../numerics/vectors.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { toEquation } from "../problem/equation.ts";
import { exactFitWalk } from "../solver/spectral/walk.ts";
import { solve } from "./solve.ts";

/** By the trapezium rule, on a grid from wall to wall. */
async function massKept(problem, steps) {
  const { experiment } = resolveExperiment({ version: 2, problem, method: "least-squares", steps });
  const equation = toEquation(experiment.problem);
  const { high } = equation.domain;
  const line = across(high, problem.dimension === 2 ? 41 : 401);
  const rows = problem.dimension === 2 ? line.flatMap((x) => line.map((y) => [x, y])) : line.map((x) => [x]);
  const weights = rows.map((row) => row.reduce((w, x) => (Math.abs(x) > 0.9999 * high ? w / 2 : w), 1));
  const massOf = ({ re, im }) => weights.reduce((sum, w, p) => sum + w * (re[p] ** 2 + im[p] ** 2), 0);
  const points = pointsFrom(rows);
  let end;
  for await (const progress of exactFitWalk(equation, solverSettings(experiment), points, { stride: steps }))
    if (progress.kind === "step") end = progress.values;
  return massOf(end) / massOf(field(equation.terminal)(points, equation.T));
}

test.each(["periodic", "dirichlet", "neumann"])("mass is kept inside %s ends", async (boundary) => {
  const line = { initial: "exp(-(x-5)^2+4*i*x)", potential: "cos(pi*x/5)", g: 1, T: 3, window: [0, 10] };
  const square = { dimension: 2, initial: "exp(-x^2-y^2+3*i*x+2*i*y)", T: 1.5, window: 4 };
  expect(await massKept({ ...line, boundary }, 600)).toBeCloseTo(1, 3);
  expect(await massKept({ ...square, boundary }, 30)).toBeCloseTo(1, 3);
});

test("a mode of a square turns at its own energy", async () => {
  const mode = "sin(pi*x)*sin(2*pi*y)";
  const problem = {
    dimension: 2,
    initial: mode,
    exact: `${mode}*exp(-2.5*i*pi^2*t)`,
    T: 0.1,
    window: [0, 1],
  };
  const { slices } = await solve({
    problem: { ...problem, boundary: "dirichlet", slices: ["diagonal"] },
    method: "least-squares",
  });
  expect(slices[0].relativeError).toBeLessThan(0.005);
});

test.each([
  ["second", 4],
  ["fourth", 16],
])("halving a step of %s order divides its error by about %d", async (order, factor) => {
  const errorAt = async (steps) =>
    (await solve({ version: 2, example: "coherent-state", method: "least-squares", order, steps })).slices[0]
      .relativeError;
  expect((await errorAt(50)) / (await errorAt(100)) / factor).toBeCloseTo(1, 0);
});

test.each([0.01, 0.001])("a tolerance of %d is met with few steps to spare", async (tolerance) => {
  const problem = { T: 3 };
  const { slices } = await solve({
    example: "coherent-state",
    problem,
    method: "least-squares",
    tolerance,
    order: "second",
  });
  expect(slices[0].relativeError).toBeLessThan(tolerance);
  expect(slices[0].relativeError).toBeGreaterThan(tolerance / 5);
});

test("an example with a longer T takes its M from that problem", async () => {
  const { slices } = await solve({
    version: 2,
    example: "plane-wave",
    problem: { T: 2 },
    method: "least-squares",
  });
  expect(slices[0].relativeError).toBeLessThan(0.01);
});

test("a smooth potential beside a nonlinearity is not blurred, by the exact fit or by the reference", async () => {
  const problem = {
    initial: "exp(-(x+0.1)^2/3.41)",
    potential: "0.36*x^2+0.28*cos(2.59*x)",
    g: 1.77,
    T: 2.89,
    window: 7,
  };
  const { origin } = await solve({ problem, method: "least-squares" });
  // From 4,000 split steps on 1,024 points, in NumPy.
  const known = [-0.242007, 0.803424];
  expect(distance(origin.numerical, known)).toBeLessThan(3e-4);
  expect(distance(origin.estimate, known)).toBeLessThan(2e-3);
});
