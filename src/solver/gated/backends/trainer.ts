import type { Pass, Phase } from "../training/phase.ts";

export interface Snapshot {
  weights: Float32Array;
  /** One for each iteration since the snapshot before. */
  losses: Float32Array;
}

/** A snapshot must be taken at least once in this many iterations. */
export const LOSS_CAPACITY = 1024;

/** A backend's share of training: it holds the weights, and works through passes. */
export interface Trainer {
  /** The most points in one pass. */
  readonly chunk: number;
  /** The most passes in one call of `train`. */
  readonly passesAtOnce: number;
  setWeights(weights: Float32Array): void;
  /** Freeze a copy of the weights as step j + 1, and restart Adam. */
  begin(phase: Phase): Promise<void>;
  /** Queue the passes. Resolves when there is room in the queue for more. */
  train(passes: Pass[]): Promise<void>;
  /** Set aside the state after the work queued so far. Nothing waits until the result is called. */
  snapshot(): () => Promise<Snapshot>;
  /** The gradient of the latest iteration. */
  readGradient(): Promise<Float32Array>;
  dispose(): void;
}
