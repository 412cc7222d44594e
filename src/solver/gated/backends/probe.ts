import { initialWeights } from "../model/network.ts";
import { passesOf, phaseOf } from "../training/phase.ts";
import { firstWeights, stepKey, type Plan } from "../training/plan.ts";
import type { Trainer } from "./trainer.ts";

export interface Probe {
  loss: number;
  gradient: Float32Array;
  /** What the iteration's Adam update did to the weights. */
  change: Float32Array;
}

/** Weights unlike the frozen ones, so that the residual is large and no cancellation hides a fault. */
export function probeWeights(plan: Plan): Float32Array {
  const others = initialWeights(plan.architecture, stepKey(plan, -2), 1 / plan.equation.dimension);
  return firstWeights(plan).map((weight, n) => weight + 0.5 * others[n]);
}

/** The first iteration of step j from fixed weights, which every backend must agree on. */
export async function probe(
  trainer: Trainer,
  plan: Plan,
  j: number,
  weights = probeWeights(plan),
): Promise<Probe> {
  const phase = { ...phaseOf(plan, j), iterations: 1, peakRate: 1e-2 };
  trainer.setWeights(firstWeights(plan));
  await trainer.begin(phase);
  trainer.setWeights(weights);
  for (const pass of passesOf(plan, phase, trainer.chunk)) await trainer.train([pass]);
  const after = await trainer.snapshot()();
  return {
    loss: after.losses[0],
    gradient: await trainer.readGradient(),
    change: after.weights.map((weight, n) => weight - weights[n]),
  };
}

/** ‖a − b‖ / ‖b‖ */
export function relativeGap(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let gap = 0;
  let size = 0;
  for (let n = 0; n < b.length; n++) {
    gap = gap + (a[n] - b[n]) ** 2;
    size = size + b[n] ** 2;
  }
  return Math.sqrt(gap / size);
}
