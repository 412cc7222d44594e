import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { distance, valueAt } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { toEquation } from "../problem/equation.ts";
import { ELECTRON, lowestMode, WALLS } from "../run/fixtures/boxes.ts";
import { sample } from "../run/fixtures/sample.ts";
import { rightHandSide, terminalValues, TERMS } from "./bsde.ts";
import { curveOf, drawPaths, evenTimes, runningMean } from "./paths.ts";
import { traceRun } from "./trace-run.ts";
import { traceExact } from "./trace.ts";

const resolved = (problem) => resolveExperiment({ problem, method: "least-squares", steps: 64 }).experiment;

test.each([
  // The window is [0, π], or [0, 2π]. Paths start at x = 0.5, and a mode decays as e^{−t/2} under the heat equation.
  ["dirichlet", "sin(x)", Math.sin(0.5) / Math.E],
  // By the sine series of 1, of which the later terms are negligible.
  ["dirichlet", "1", ((4 / Math.PI) * Math.sin(0.5)) / Math.E],
  // By the cosine series of x, and its series on a ring.
  ["neumann", "x", Math.PI / 2 - ((4 / Math.PI) * Math.cos(0.5)) / Math.E],
  ["periodic", "x", Math.PI - (2 * Math.sin(0.5)) / Math.E - Math.sin(1) / Math.E ** 4],
])(
  "between %s walls, the mean of %s over paths solves the heat equation, even in a few steps",
  (boundary, initial, heat) => {
    const equation = toEquation(resolved({ ...lowestMode(boundary), initial, exact: undefined }).problem);
    const { nu, T, domain } = equation;
    const paths = drawPaths([domain.low + 0.5], evenTimes(0, T, 4), nu, 20_000, 1, domain);
    const { mean, error } = runningMean(terminalValues(equation, paths).re);
    expect(Math.abs(mean.at(-1) - heat)).toBeLessThan(3 * error.at(-1));
  },
);

test.each(WALLS)("a path is drawn inside %s walls, and up to them", (boundary) => {
  const paths = drawPaths([0.2], evenTimes(0, 30, 10), 1, 20, 1, { low: -1, high: 1, boundary });
  for (const [times, x] of range(20).map((path) => curveOf(paths, path))) {
    expect(Math.max(...x.filter(Number.isFinite).map(Math.abs))).toBe(1);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(times.at(-1) < 30).toBe(boundary === "dirichlet");
    expect(x.some(Number.isNaN)).toBe(boundary === "periodic");
  }
});

test.each(WALLS.flatMap((boundary) => [1, 2].map((d) => [boundary, d])))(
  "the formula holds path by path between %s walls, when d = %d",
  (boundary, d) => {
    const { problem } = resolved(lowestMode(boundary, d));
    const traced = traceExact(problem, 0, [-1, 0.8].slice(0, d), 200, 200, 1);
    const { mean, spread } = rightHandSide(traced, TERMS);
    expect(distance(mean, valueAt(traced.along[0].Y, 0))).toBeLessThan(0.02);
    expect(spread).toBeLessThan(0.1);
  },
);

async function traceFit(problem, x) {
  let traced;
  for await (traced of traceRun({ experiment: resolved(problem), weights: [], j: 0, x }));
  return traced;
}

const BOXES = [
  ...WALLS.map((boundary) => [`${boundary} walls`, lowestMode(boundary), -1]),
  ["SI units", ELECTRON, -1e-9],
];

test.each(sample(BOXES, ["neumann walls", "SI units"]))(
  "with %s, the mean over paths is the run's own estimate",
  async (_, problem, x) => {
    const traced = await traceFit(problem, [x]);
    const u = valueAt(traced.along[0].Y, 0);
    const { mean, spread } = rightHandSide(traced, TERMS);
    expect(distance(mean, u)).toBeLessThan(0.06 * Math.hypot(...u));
    expect(spread).toBeLessThan(0.25 * Math.hypot(...u));
  },
);

test("with a negative ν the terms are those of ψ, and not of its conjugate", async () => {
  const problem = { ...lowestMode("dirichlet"), nu: -1, potential: "0.2", exact: undefined };
  const traced = await traceFit(problem, [-1]);
  // ψ = sin(x) e^{0.3it}, at x = π/2 − 1 and t = 2.
  const turned = (size) => [size * Math.cos(0.6), size * Math.sin(0.6)];
  expect(distance(rightHandSide(traced, TERMS).mean, turned(Math.cos(1)))).toBeLessThan(0.03);
  expect(distance(valueAt(traced.along[0].slopes[2], 0), turned(Math.sin(1)))).toBeLessThan(0.005);
});
