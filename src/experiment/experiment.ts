import type { Problem } from "../problem/problem.ts";
import type { Settings } from "./settings.ts";

/** What to run. Only `example` or `problem` is required: see docs/formats.md. */
export interface Experiment extends Partial<Settings> {
  version?: number;
  example?: string;
  problem?: Partial<Problem>;
}

/** An experiment with every field filled in. */
export interface FullExperiment extends Settings {
  version: number;
  example?: string;
  problem: Problem;
}

/** What was read, with whatever could not be. */
export interface Reading<T> {
  value: T;
  /** Values that were refused, and so left out. */
  faults: string[];
  warnings: string[];
}
