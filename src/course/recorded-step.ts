// One time step of Algorithm 1 on the soliton, recorded iteration by iteration for the lessons.
import { resolveExperiment } from "../experiment/resolve.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { field } from "../formula/emit/field.ts";
import { addTimes, difference, emptyWave, type Points, type Wave } from "../formula/wave.ts";
import { toEquation } from "../problem/equation.ts";
import { GATED } from "../solver/gated/method.ts";
import { forward } from "../solver/gated/model/forward.ts";
import { passesOf, phaseOf } from "../solver/gated/training/phase.ts";
import { planTraining, type Plan } from "../solver/gated/training/plan.ts";
import { drawSample } from "../solver/gated/training/sample.ts";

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

/** What U_j(x) is asked to be, over δ and −δ: the mean of U_{j+1}(x+δ) − ā Z_{j+1}(x+δ) δ, plus iΔt f. */
function target(
  plan: Plan,
  frozen: Float32Array,
  U: Wave,
  x: ArrayLike<number>,
  delta: (p: number) => number,
): Wave {
  const sum = emptyWave(x.length);
  for (const sign of [1, -1]) {
    const points = onLine(Array.from(x, (value, p) => value + sign * delta(p)));
    const [u, z] = (["u", "z"] as const).map((of) => forward(of, plan.architecture, frozen, points));
    for (let p = 0; p < x.length; p++) {
      sum.re[p] += (u.re[p] - ((z.re[p] + z.im[p]) * sign * delta(p)) / 2) / 2;
      sum.im[p] += (u.im[p] - ((z.im[p] - z.re[p]) * sign * delta(p)) / 2) / 2;
    }
  }
  return addTimes(sum, field(plan.equation.driver)(onLine(x), RECORDED_STEP * plan.dt, U), [0, plan.dt]);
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
  return { x, U, target: target(plan, history[0], U, x, (p) => delta[p]) };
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
    target(plan, history[0], U, x, () => delta),
  );
  const expected = {
    re: still.re.map((value, p) => (2 * value + moved.re[p]) / 3),
    im: still.im.map((value, p) => (2 * value + moved.im[p]) / 3),
  };
  return { U, residual: difference(expected, U) };
}
