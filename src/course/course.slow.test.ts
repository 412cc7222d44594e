import { expect, test } from "vitest";
import { field } from "../formula/emit/field.ts";
import { distance, mass, valueAt } from "../formula/wave.ts";
import { across } from "../numerics/vectors.ts";
import { toEquation } from "../problem/equation.ts";
import { findExample } from "../problem/examples/examples.ts";
import { solve } from "../run/solve.ts";
import { hiddenLayers } from "../solver/gated/model/forward.ts";
import { rightHandSide, TERMS } from "./bsde.ts";
import { bumpRun, exactBump } from "./heat-to-wave.ts";
import { drawPaths, evenTimes, runningMean } from "./paths.ts";
import { recordStep } from "./record-step.ts";
import { recordedPlan, residualAt, samplesAt } from "./recorded-step.ts";
import { brownianPath, FINEST, stochasticSums } from "./stochastic-sums.ts";
import { traceRun } from "./trace-run.ts";
import { traceExact } from "./trace.ts";

const last = async (generator) => {
  let value;
  for await (value of generator);
  return value;
};

test("the mean of G over paths solves the heat equation, within error bars that mean what they say", () => {
  const G = field(toEquation(findExample("plane-wave").problem).terminal);
  const misses = Array.from({ length: 200 }, (_, seed) => {
    const { mean, error } = runningMean(G(drawPaths([0], evenTimes(0, 0.5, 4), 1, 500, seed).X[4], 0.5).re);
    return Math.abs(mean[499] - 0.6065) / error[499];
  });
  expect(Math.max(...misses)).toBeLessThan(4);
  expect(misses.filter((miss) => miss < 1).length / 200).toBeCloseTo(0.68, 1);
});

test("the trapezoid sum is W²/2 on any grid, and its gap from the left-point sum tends to t/2", () => {
  const path = brownianPath(3);
  expect(stochasticSums(path, 4).trapezoid[4]).toBeCloseTo(path[FINEST] ** 2 / 2, 12);
  const { left, trapezoid } = stochasticSums(path, FINEST);
  expect(trapezoid[FINEST] - left[FINEST]).toBeCloseTo(0.5, 1);
});

test.each([
  [0, "fit"],
  [0.5, "fit"],
  [1, "fit"],
  [0.5, "network"],
])("at λ = %d the lesson's run by the %s meets the bump's closed form", async (lambda, solver) => {
  const [{ s, re, im }] = (await solve(bumpRun(lambda, solver))).slices;
  const misses = s.map((x, p) => distance([re[p], im[p]], exactBump(lambda, x)));
  expect(Math.max(...misses)).toBeLessThan(0.01);
});

test("the formula holds path by path, and without the Itô term only on average", () => {
  const traced = traceExact(findExample("soliton").problem, 0, [0.3], 200, 2000, 1);
  const [all, withoutIto] = [rightHandSide(traced, TERMS), rightHandSide(traced, ["star", "driver"])];
  expect(distance(all.mean, [0.9365, 0.2897])).toBeLessThan(0.004);
  expect(all.spread).toBeCloseTo(0.04, 2);
  expect(distance(withoutIto.mean, [0.9365, 0.2897])).toBeLessThan((3 * withoutIto.spread) / Math.sqrt(2000));
  expect(Math.abs(withoutIto.spread - 0.68)).toBeLessThan(0.02);
  expect(distance(rightHandSide(traced, ["ito", "driver"]).mean, all.mean)).toBeGreaterThan(0.2);
});

test.each([
  { method: "least-squares", scheme: "symmetric" },
  { steps: 16, iterations: 60, fitIterations: 800, learningRate: 1e-3, problem: { window: 4 } },
])("a run's own U and Z satisfy the formula too: %j", async (settings) => {
  const weights = [];
  const { experiment } = await solve(
    { example: "soliton", ...settings },
    { onEvent: ({ frame }) => frame && (weights[frame.j] = frame.weights) },
  );
  const traced = await last(traceRun({ experiment, weights, j: 0, x: [0.3] }));
  const { mean, spread } = rightHandSide(traced, TERMS);
  expect(distance(valueAt(traced.along[0].Y, 0), [0.9365, 0.2897])).toBeLessThan(0.06);
  expect(distance(mean, [0.9365, 0.2897])).toBeLessThan(0.06);
  expect(spread).toBeLessThan(0.2);
});

test("under the paper's scheme the exact fit is followed with its own Z, and not with ∇U", async () => {
  const { experiment } = await solve({ example: "plane-wave", method: "least-squares", steps: 1 });
  const [{ Y, slopes }] = (await last(traceRun({ experiment, weights: [], j: 0, x: [0] }))).along;
  // One step with s = ½ gives U = e^{−s} (1 + (1−i) s) and Z = ik e^{−s} (1−i), where k = √2.
  const decay = Math.exp(-0.5);
  expect(distance(valueAt(Y, 0), [1.5 * decay, -0.5 * decay])).toBeLessThan(1e-4);
  expect(distance(valueAt(slopes[2], 0), [Math.SQRT2 * decay, Math.SQRT2 * decay])).toBeLessThan(1e-3);
});

test("in the recorded step the residual shrinks, and the gate picks sines on the left and tanh on the right", async () => {
  const [plan, { history }] = [recordedPlan(), await last(recordStep())];
  expect([plan.length, plan.amplitude]).toEqual([1, 1]);
  const size = (iteration) => Math.sqrt(mass(residualAt(plan, history, iteration, across(5, 101)).residual));
  expect(size(history.length - 1)).toBeLessThan(size(0) / 3);
  expect(samplesAt(plan, history, 0).x).toHaveLength(64);
  const ends = { dimension: 1, x: Float64Array.of(-3, 3) };
  const { gate } = hiddenLayers(plan.architecture.networks[0], undefined, history.at(-1), ends);
  expect([gate[0] < 0.05, gate[1] > 0.95]).toEqual([true, true]);
});
