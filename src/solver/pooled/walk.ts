// The walk of a pooled network. A twin walks beside it, with steps twice as long, other points and often fewer units.
// The gap between them shows the error of the time step, which the residuals cannot see.
import type { Points } from "../../formula/wave.ts";
import type { Equation } from "../../problem/equation.ts";
import { lossFromResidual, lossPlace, type LossPoint } from "../losses.ts";
import {
  DivergenceError,
  walkBack,
  type Progress,
  type Stepper,
  type WalkOptions,
  type Weights,
} from "../walk.ts";
import { gapBetween, Learner } from "./learner.ts";
import type { PooledSettings } from "./settings.ts";

/** All that a walk needs to carry on from a finished step. */
export interface State {
  weights: Float64Array;
  twin: Float64Array;
  walkers: Points;
  /** The sum of the residuals so far, and the last gap from the twin. */
  residuals: number;
  gap: number;
}

/** The numbers that come before the weights in a saved array. */
const HEADER = 4;

function toWeights({ weights, twin, walkers, residuals, gap }: State): Float64Array {
  const all = new Float64Array(HEADER + weights.length + twin.length + walkers.x.length);
  all.set([weights.length, twin.length, residuals, gap, ...weights, ...twin]);
  all.set(walkers.x, HEADER + weights.length + twin.length);
  return all;
}

export function fromWeights(all: Weights, dimension: number): State {
  const [own, twins, residuals, gap] = all;
  const part = (from: number, to?: number): Float64Array =>
    Float64Array.from(all.subarray(HEADER + from, to && HEADER + to));
  return {
    weights: part(0, own),
    twin: part(own, own + twins),
    walkers: { dimension, x: part(own + twins) },
    residuals,
    gap,
  };
}

/** Steps twice as long have four times the error, or at fourth order sixteen. */
const errorInGap = ({ order }: PooledSettings): number => (order === "fourth" ? 1 / 15 : 1 / 3);
/** A gap this wide is not a time step's error that is falling in good order, and all of it counts. */
const WIDE_GAP = 0.3;

/** Once the residuals add up to this, nothing of the wave is left to follow. */
const LOST = 3;

function unlessDiverged<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof DivergenceError) return undefined;
    throw error;
  }
}

export async function* pooledWalk(
  equation: Equation,
  settings: PooledSettings,
  shown: Points,
  { checkpoint, stride = 1 }: WalkOptions = {},
): AsyncGenerator<Progress> {
  const { steps } = settings;
  const learner = new Learner(equation, settings);
  const twin = new Learner(equation, { ...settings, steps: steps / 2 });
  let state = checkpoint && fromWeights(checkpoint.weights, equation.dimension);
  const lossAt = (j: number, residual: number): LossPoint[] => [
    lossFromResidual(lossPlace(settings, j), residual),
  ];

  function followWithTwin(now: State, j: number): void {
    // A walk of one step has no longer one to be compared with, so its twin takes two halves.
    const legs =
      steps === 1
        ? [
            [2, 1, 2],
            [1, 0, 2],
          ]
        : [[Math.min(j + 2, steps), j, steps]];
    const gap = unlessDiverged(() => {
      for (const [from, to, of] of legs) now.twin = twin.advance(now.twin, now.walkers, from, to, of).weights;
      return gapBetween(
        learner.snapshot(now.weights, shown, now.walkers),
        twin.snapshot(now.twin, shown, now.walkers),
      );
    });
    now.gap = gap ?? 1;
  }

  /** Gives the residual, or nothing if the wave is lost. */
  function takeStep(now: State, j: number): number | undefined {
    const trained = unlessDiverged(() => learner.advance(now.weights, now.walkers, j + 1, j, steps));
    if (!trained || !(now.residuals + trained.residual < LOST)) {
      now.residuals = LOST;
      return undefined;
    }
    now.weights = trained.weights;
    now.residuals += trained.residual;
    if (j % 2 === 0 && now.gap < 1) followWithTwin(now, j);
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
      const residual = now.residuals < LOST ? takeStep(now, j) : undefined;
      if (j % stride === 0) {
        const estimatedError =
          now.residuals + now.gap * (now.gap > WIDE_GAP || steps < 4 ? 1 : errorInGap(settings));
        yield {
          kind: "step",
          j,
          values: learner.valuesAt(now.weights, shown),
          weights: toWeights(now),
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
  if (state && state.residuals >= LOST) {
    const message =
      "The pooled network lost the wave before the end. Its last steps only repeat the last one that it could take.";
    yield { kind: "warning", message };
  }
}
