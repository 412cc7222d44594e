import type { Points, Wave } from "../formula/wave.ts";
import type { FitCache } from "./fit-cache.ts";
import type { LossPoint } from "./losses.ts";

/** Why a run that could have used a GPU is on wasm. */
export type WasmReason = "no-gpu" | "gpu-taken" | "race" | "self-check" | "overflow" | "diverged";

/** A timing of the GPU against wasm, for one adapter and one rough size of work. */
export interface Timing {
  key: string;
  /** The GPU's pace over wasm's. */
  speedup: number;
}

/** What `auto` is told before it chooses. */
export interface AutoAdvice {
  /** Timings that need not be run again. */
  timings?: Timing[];
  /** Is the GPU kept for other runs? */
  gpuTaken?: boolean;
  /** How many runs like this one a core would take in turn, if there are several. */
  runs?: number;
}

/** Where a run is trained. */
export interface Placement {
  backend: "wasm" | "wasm-ops" | "webgpu" | "webgpu-ops" | "cpu";
  adapter?: string;
  reason?: WasmReason;
  /** The reason in words. */
  note?: string;
  /** The timing that `auto` chose by. The library released it under this name. */
  race?: Timing;
  /** The key of a timing that `auto` lacks, and that this run was too short to wait for. */
  untimed?: string;
  /** Is f worked out in double precision, since parts of it overflow single? */
  doubleDriver?: boolean;
}

export type Progress =
  | ({ kind: "placed" } & Placement)
  | {
      kind: "working";
      /** The share of the whole walk that is done. */
      fraction: number;
      losses: LossPoint[];
      /** What is being done, if it is not the walk itself, as in "Trying M = 400". */
      activity?: string;
      /** The first fit to G so far, at the shown points. */
      fit?: Wave;
      fitWeights?: Weights;
      /** That fit, and these losses, are an earlier run's. */
      fitReused?: true;
    }
  | {
      kind: "step";
      j: number;
      /** U_j at the shown points. */
      values: Wave;
      weights?: Weights;
      /** Points spread as |u|², measured from the middle of the window. The next step moves them. */
      walkers?: Points;
      /** The relative error so far, as the method itself judges it, with no reference. */
      estimatedError?: number;
    }
  | { kind: "warning"; message: string };

/** A step as its solver saves it, in the released form of events and saved runs. Only that solver reads it. */
export type Weights = Float32Array | Float64Array;

/** A finished step to carry on from. */
export interface Checkpoint {
  j: number;
  weights: Weights;
  /** The time from which the steps up to here were not to be trusted, if there is one. */
  untrustedFrom?: number;
}

export interface WalkOptions {
  checkpoint?: Checkpoint;
  advice?: AutoAdvice;
  /** First fits that earlier runs made. */
  fits?: FitCache;
  /** Only steps with j % stride = 0 are kept, so a walk need not draw or report the others. */
  stride?: number;
}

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
