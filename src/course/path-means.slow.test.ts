import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { distance } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { slicePoint, slicePositions } from "../problem/slices.ts";
import { solve } from "../run/solve.ts";
import { pathMeans } from "./path-means.ts";
import { drawPaths, evenTimes, pathOf } from "./paths.ts";

async function meansOf(request) {
  let means;
  for await (means of pathMeans(request));
  return means;
}

const missInBars = ({ value, bar }, truth) => distance(value, truth) / Math.hypot(...bar);

/** A run, and its plotted U at the point of the first slice that is nearest to s. */
async function solved(settings, s) {
  const weights = [];
  const { experiment, slices } = await solve(settings, {
    onEvent: ({ frame }) => frame && (weights[frame.j] = frame.weights),
  });
  const { problem } = experiment;
  const positions = slicePositions(problem);
  const index = positions.findIndex((position) => position >= s - 1e-9);
  const x = slicePoint(problem.slices[0], problem.dimension, positions[index]);
  const plotted = [slices[0].re[index], slices[0].im[index]];
  return { request: { experiment, weights, j: 0, x, solved: true }, plotted };
}

test.each([
  [{ example: "plane-wave", method: "least-squares" }, 0],
  [{ example: "soliton", network: "packets" }, 0.5],
  [
    {
      example: "soliton",
      steps: 16,
      iterations: 60,
      fitIterations: 800,
      learningRate: 1e-3,
      problem: { window: 4 },
    },
    0,
  ],
  [{ example: "barrier", method: "least-squares", scheme: "symmetric" }, 2.5],
])("the full mean is the plotted U within its error bar, and G alone is not: %j", async (settings, s) => {
  const { request, plotted } = await solved(settings, s);
  const { heat, run } = await meansOf(request);
  expect(distance(run.estimate, plotted)).toBeLessThan(1e-4);
  expect(missInBars(run.full, plotted)).toBeLessThan(1);
  expect(Math.hypot(...run.full.bar)).toBeLessThan(0.3 * Math.hypot(...plotted));
  expect(missInBars(heat, plotted)).toBeGreaterThan(1);
  expect(await meansOf({ ...request, solved: false })).toMatchObject({ heat });
});

test("a run of few steps leaves no bias that an error bar would show", async () => {
  const { request, plotted } = await solved({ example: "soliton", network: "packets", steps: 8 }, 0);
  const all = [];
  for (const seed of range(8))
    all.push((await meansOf({ ...request, experiment: { ...request.experiment, seed } })).run.full);
  const value = [0, 1].map((part) => all.reduce((sum, mean) => sum + mean.value[part], 0) / all.length);
  expect(missInBars({ value, bar: all[0].bar }, plotted)).toBeLessThan(0.5);
});

test.each([1, -1])("the mean of G alone is the heat equation's value, when ν = %d", async (nu) => {
  const { experiment } = resolveExperiment({
    version: 2,
    problem: { terminal: "exp(i*x)", driver: "0", nu, T: 1 },
  });
  const { heat } = await meansOf({ experiment, weights: [], j: 0, x: [1], solved: false });
  const decay = Math.exp(-0.5);
  expect(missInBars(heat, [decay * Math.cos(1), decay * Math.sin(1)])).toBeLessThan(1);
});

test("the few paths that are drawn, in one coordinate, are among those that are averaged", () => {
  const times = evenTimes(0, 1, 5);
  expect(pathOf(drawPaths([1], times, 1, 4, 7), 3)).toEqual(pathOf(drawPaths([1, 0, 0], times, 1, 40, 7), 3));
});

test("the exact fit's own Z is handed to the driver", async () => {
  const problem = { equation: "heat", T: 0.5, window: 3, terminal: "x^2", driver: "-Z^2/2" };
  const { experiment } = resolveExperiment({ version: 3, problem, method: "least-squares", steps: 20 });
  const means = await meansOf({ experiment, weights: [], j: 0, x: [0.5], solved: true });
  // Cole and Hopf give u = (x² + log 2)/2. Without Z, the total would be the mean of G, which is 0.75.
  expect(Math.abs(means.run.full.value[0] - (0.125 + Math.LN2 / 2))).toBeLessThan(0.015);
  means.classical.Y.forEach((Y, path) => expect(Y.at(-1)).toBeCloseTo(means.classical.ends[path], 10));
});

test("so is a Z with many components, where u varies along one direction", async () => {
  // The same problem in y = Σx/√d, along which Z has length u_y.
  const problem = {
    equation: "heat",
    dimension: 9,
    T: 0.5,
    window: 3,
    terminal: "sum(x)^2/d",
    driver: "-sum(Z^2)/2",
  };
  const { experiment } = resolveExperiment({ version: 3, problem, method: "least-squares", steps: 20 });
  const means = await meansOf({
    experiment,
    weights: [],
    j: 0,
    x: range(9).map(() => 0.5 / 3),
    solved: true,
  });
  expect(Math.abs(means.run.full.value[0] - (0.125 + Math.LN2 / 2))).toBeLessThan(0.03);
});
