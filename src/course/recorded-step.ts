// One time step of Algorithm 1 on the soliton, recorded iteration by iteration for the lessons.
import { resolveExperiment } from "../experiment/resolve.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { addTimes, difference, scaleWave, type Points, type Wave } from "../formula/wave.ts";
import { toEquation } from "../problem/equation.ts";
import { GATED } from "../solver/gated/method.ts";
import { forward } from "../solver/gated/model/forward.ts";
import { passesOf, phaseOf } from "../solver/gated/training/phase.ts";
import { planTraining, type Plan } from "../solver/gated/training/plan.ts";
import { drawSample } from "../solver/gated/training/sample.ts";
import { paperTargets } from "../solver/gated/training/targets.ts";

export const RECORDED_EXPERIMENT = {
  example: "soliton",
  steps: 5,
  iterations: 120,
  fitIterations: 500,
  batch: 64,
  learningRate: 3e-4,
};
/** The first step whose target is a frozen network, and not G. */
export const RECORDED_STEP = RECORDED_EXPERIMENT.steps - 2;

/** The soliton needs no change of units, so the networks' x and u are the problem's own. */
export function recordedPlan(): Plan {
  const { experiment } = resolveExperiment(RECORDED_EXPERIMENT);
  return planTraining(toEquation(experiment.problem), solverSettings(experiment, GATED));
}

export interface Recording {
  fraction: number;
  /** The weights as they are now. */
  weights: Float32Array;
  /** The recorded step's weights before each iteration, and after the last. The first are step j + 1's. */
  history?: Float32Array[];
}

const onLine = (x: ArrayLike<number>): Points => ({ dimension: 1, x: Float64Array.from(x) });

/** What U_j(x) is asked to be at an iteration: the mean of its targets through δ and −δ. */
function target(plan: Plan, history: Float32Array[], iteration: number, x: number[], delta: number[]): Wave {
  const step = { j: RECORDED_STEP, weights: history[iteration], frozen: history[0] };
  const opposite = delta.map((move) => -move);
  const [ahead, behind] = [delta, opposite].map((moves) => paperTargets(plan, step, onLine(x), moves));
  return addTimes(scaleWave(ahead, 1 / 2), behind, [1 / 2, 0]);
}

/** The samples that an iteration really drew, with U_j and its target at each. */
export function samplesAt(
  plan: Plan,
  history: Float32Array[],
  iteration: number,
): { x: number[]; U: Wave; target: Wave } {
  const phase = phaseOf(plan, RECORDED_STEP);
  const passes = [...passesOf(plan, phase, plan.settings.batch)];
  const { x: copies, delta } = drawSample(plan, phase, passes[Math.min(iteration, passes.length - 1)]);
  const x = [...copies.subarray(0, delta.length)];
  const U = forward("u", plan.architecture, history[iteration], onLine(x));
  return { x, U, target: target(plan, history, iteration, x, [...delta]) };
}

/** U_j on a grid, and its residual with δ averaged out by Gauss and Hermite's three points. */
export function residualAt(
  plan: Plan,
  history: Float32Array[],
  iteration: number,
  x: number[],
): { U: Wave; residual: Wave } {
  const U = forward("u", plan.architecture, history[iteration], onLine(x));
  const [still, moved] = [0, Math.sqrt(3) * plan.sigma].map((delta) =>
    target(plan, history, iteration, x, Array<number>(x.length).fill(delta)),
  );
  const expected = addTimes(scaleWave(still, 2 / 3), moved, [1 / 3, 0]);
  return { U, residual: difference(expected, U) };
}
