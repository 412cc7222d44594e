import { expect, test } from "vitest";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import { solverSettings } from "../../../experiment/solver-settings.ts";
import { difference, mass, pointsFrom, scaleWave } from "../../../formula/wave.ts";
import { mean, range } from "../../../numerics/vectors.ts";
import { toEquation } from "../../../problem/equation.ts";
import { wasmTrainer } from "../backends/trainers.ts";
import { forward } from "../model/forward.ts";
import { trainingTargets } from "./targets.ts";
import { firstWeights, planTraining } from "./plan.ts";
import { probe, probeWeights } from "../backends/probe.ts";

const BATCH = 2048;
const wanted = pointsFrom(range(BATCH).map(() => [0]));

function setUp(problem, scheme) {
  const settings = { method: "adam", scheme, steps: 4, batch: BATCH, iterations: 1, hidden: 7 };
  const { experiment } = resolveExperiment({ version: 2, problem, ...settings });
  const equation = toEquation(experiment.problem);
  return { equation, plan: planTraining(equation, solverSettings(experiment)) };
}

test("the paper's targets scatter, and their mean is the scheme's factor for a plane wave", () => {
  const { equation, plan } = setUp(
    { terminal: "3*exp(2*i*x)", driver: "0", nu: 1, T: 0.5, window: 3 },
    "paper",
  );
  const { points, targets } = trainingTargets(
    equation,
    plan.settings,
    { j: 3, weights: firstWeights(plan) },
    wanted,
  );
  const re = targets.re.map(
    (a, p) => (a * Math.cos(2 * points.x[p]) + targets.im[p] * Math.sin(2 * points.x[p])) / 3,
  );
  const im = targets.im.map(
    (b, p) => (b * Math.cos(2 * points.x[p]) - targets.re[p] * Math.sin(2 * points.x[p])) / 3,
  );
  // E[G(x+δ) − ā ∇G(x+δ) δ] = e^{−s} (1 + (1 − i) s) G(x), with s = k² ν Δt / 2.
  const s = 0.25;
  expect(Math.abs(mean(re) - Math.exp(-s) * (1 + s))).toBeLessThan(0.01);
  expect(Math.abs(mean(im) + Math.exp(-s) * s)).toBeLessThan(0.01);
  expect(Math.sqrt(mean(im.map((value) => (value - mean(im)) ** 2)))).toBeGreaterThan(0.1);
});

// The paper's loss takes −δ as well as δ, so it agrees only in the mean.
test.each([
  ["symmetric", "open", 1e-4],
  ["symmetric", "dirichlet", 1e-4],
  ["paper", "open", 0.03],
  ["paper", "dirichlet", 0.03],
])("the gap to the %s scheme's targets is the trainer's loss (%s)", async (scheme, boundary, tolerance) => {
  const problem = {
    terminal: "2*sin(x)",
    driver: "(3*t+abs(u)^2)*u+i*x",
    nu: 1,
    T: 1,
    window: "pi",
    boundary,
  };
  const { equation, plan } = setUp(problem, scheme);
  const trainer = await wasmTrainer(plan);
  const { loss } = await probe(trainer, plan, 1);
  trainer.dispose();
  const step = { j: 1, weights: probeWeights(plan), frozen: firstWeights(plan) };
  const { points, targets } = trainingTargets(equation, plan.settings, step, wanted);
  const U = forward("u", plan.architecture, step.weights, plan.toInputs(points));
  const gap = mass(difference(scaleWave(targets, 1 / plan.amplitude), U)) / BATCH;
  expect(Math.abs(gap / loss - 1)).toBeLessThan(tolerance);
});
