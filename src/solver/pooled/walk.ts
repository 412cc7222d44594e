// The walk of a pooled network. A twin walks beside it, with steps twice as long, other points and often fewer units.
// The gap between them shows the error of the time step, which the residuals cannot see.
import type { Points } from "../../formula/wave.ts";
import type { Equation } from "../../problem/equation.ts";
import { lossFromResidual, lossPlace, type LossPoint } from "../losses.ts";
import { walkBack, type Progress, type Stepper, type WalkOptions } from "../walk.ts";
import { gapBetween, Learner } from "./learner.ts";
import type { PooledSettings } from "./settings.ts";
import { packState, unpackState, type State } from "./state.ts";
import { ESTIMATE } from "./tuning.ts";

/** Steps twice as long have four times the error, or at fourth order sixteen. */
const errorInGap = ({ order }: PooledSettings): number => (order === "fourth" ? 1 / 15 : 1 / 3);

export async function* pooledWalk(
  equation: Equation,
  settings: PooledSettings,
  shown: Points,
  { checkpoint, stride = 1 }: WalkOptions = {},
): AsyncGenerator<Progress> {
  const { steps } = settings;
  const learner = new Learner(equation, settings);
  const twin = new Learner(equation, { ...settings, steps: steps / 2 });
  let state = checkpoint && unpackState(checkpoint.weights, equation.dimension);
  const lossAt = (j: number, residual: number): LossPoint[] => [
    lossFromResidual(lossPlace(settings, j), residual),
  ];

  /** Bring the twin to step j, and give the gap from it. */
  function followWithTwin(now: State, j: number): number {
    // A walk of one step has no longer one to be compared with, so its twin takes two halves.
    const legs =
      steps === 1 ? [2, 1].map((from) => [from, from - 1, 2]) : [[Math.min(j + 2, steps), j, steps]];
    for (const [from, to, of] of legs) {
      const trained = twin.advance(now.twin, now.walkers, from, to, of);
      if (!trained) return 1;
      now.twin = trained.weights;
    }
    const own = learner.snapshot(now.weights, shown, now.walkers);
    return gapBetween(own, twin.snapshot(now.twin, shown, now.walkers));
  }

  /** Gives the residual, or nothing if the wave is lost. */
  function takeStep(now: State, j: number): number | undefined {
    const trained = learner.advance(now.weights, now.walkers, j + 1, j, steps);
    if (!trained || !(now.residuals + trained.residual < ESTIMATE.lost)) {
      now.residuals = ESTIMATE.lost;
      return undefined;
    }
    now.weights = trained.weights;
    now.residuals += trained.residual;
    if (j % 2 === 0 && now.gap < 1) now.gap = followWithTwin(now, j);
    learner.moveWalkers(now.walkers, now.weights, j, steps);
    return trained.residual;
  }

  const stepper: Stepper = {
    *start() {
      if (state) return;
      yield { kind: "working", fraction: 0, losses: [] };
      const { weights, walkers, residual } = learner.start();
      state = { weights, twin: twin.start(walkers).weights, walkers, residuals: residual, gap: 0 };
      yield {
        kind: "working",
        fraction: 0,
        losses: lossAt(steps, residual),
        fit: learner.valuesAt(weights, shown),
      };
    },
    *learn(j) {
      const now = state as State;
      const residual = now.residuals < ESTIMATE.lost ? takeStep(now, j) : undefined;
      if (j % stride === 0) {
        const estimatedError =
          now.residuals +
          now.gap * (now.gap > ESTIMATE.wideGap || steps < ESTIMATE.fewestSteps ? 1 : errorInGap(settings));
        yield {
          kind: "step",
          j,
          values: learner.valuesAt(now.weights, shown),
          weights: packState(now),
          walkers: now.walkers,
          estimatedError,
        };
      }
      yield {
        kind: "working",
        fraction: 1 - j / steps,
        losses: residual === undefined ? [] : lossAt(j, residual),
      };
    },
  };
  for (const message of learner.architecture.omissions) yield { kind: "warning", message };
  yield* walkBack(stepper, checkpoint?.j ?? steps);
  if (state && state.residuals >= ESTIMATE.lost) {
    const message =
      "The pooled network lost the wave before the end. Its last steps only repeat the last one that it could take.";
    yield { kind: "warning", message };
  }
}
