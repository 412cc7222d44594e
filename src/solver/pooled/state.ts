// A pooled walk's state, and the one array in which version 2 released it, as `weights` in events and saved runs.
import type { Points } from "../../formula/wave.ts";
import type { Weights } from "../walk.ts";

/** All that a walk needs to carry on from a finished step. */
export interface State {
  weights: Float64Array;
  twin: Float64Array;
  walkers: Points;
  /** The sum of the residuals so far, and the last gap from the twin. */
  residuals: number;
  gap: number;
}

export const packState = ({ weights, twin, walkers, residuals, gap }: State): Weights =>
  Float64Array.from([weights.length, twin.length, residuals, gap, ...weights, ...twin, ...walkers.x]);

export function unpackState(packed: Weights, dimension: number): State {
  const [own, twins, residuals, gap] = packed;
  const rest = new Float64Array(packed.subarray(4));
  const walkers = { dimension, x: rest.subarray(own + twins) };
  return { weights: rest.subarray(0, own), twin: rest.subarray(own, own + twins), walkers, residuals, gap };
}
