import type { LossPoint, Results } from "../experiment/results.ts";
import type { Wave } from "../formula/wave.ts";

/** Where a run is trained. */
export interface Placement {
  backend: Results["backend"];
  adapter?: string;
  /** Why it is not on the GPU, or not on the backend that was asked for. */
  note?: string;
}

export type Progress =
  | ({ kind: "placed" } & Placement)
  | {
      kind: "working";
      /** The share of the whole walk that is done. */
      fraction: number;
      losses: LossPoint[];
      /** The first fit to G so far, at the shown points. */
      fit?: Wave;
    }
  | {
      kind: "step";
      j: number;
      /** U_j at the shown points. */
      values: Wave;
      weights?: Float32Array;
    }
  | { kind: "warning"; message: string };

/** One way to take a time step. */
export interface Stepper {
  /** Take G as step M. */
  start(): AsyncIterable<Progress> | Iterable<Progress>;
  /** Freeze step j + 1, and find step j from it. */
  learn(j: number): AsyncIterable<Progress> | Iterable<Progress>;
}

/** Algorithm 1: from the terminal value, learn each time step from the one after it. */
export async function* walkBack(stepper: Stepper, steps: number): AsyncGenerator<Progress> {
  yield* stepper.start();
  for (let j = steps - 1; j >= 0; j--) yield* stepper.learn(j);
}

/** The walk cannot go on. The message says what to change. */
export class DivergenceError extends Error {
  override name = "DivergenceError";
}
