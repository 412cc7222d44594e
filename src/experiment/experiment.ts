import type { PosedProblem, Problem } from "../problem/problem.ts";
import type { Settings } from "./settings.ts";

/** What to run. Only `example` or `problem` is required: see docs/formats.md. */
export interface Experiment extends Partial<Settings> {
  version?: number;
  example?: string;
  problem?: PosedProblem;
  /** Fields of the problem that could not be used. While there is one, no verdict is "good". */
  ignored?: string[];
}

/** An experiment with every field filled in. */
export interface FullExperiment extends Settings {
  version: number;
  example?: string;
  problem: Problem;
  /** `steps` is only a first guess, and the run measures what the tolerance needs. Results never have this. */
  measureSteps?: true;
  ignored?: string[];
}

/** The experiment with the settings that measuring chose, so that running it again measures nothing. */
export function settled(experiment: FullExperiment, chosen: Partial<Settings>): FullExperiment {
  const whole = { ...experiment, ...chosen };
  delete whole.measureSteps;
  return whole;
}

/** As a file holds it: with every field, except an M that is still to be measured. */
export function asFiled({ measureSteps, ...experiment }: FullExperiment): Experiment {
  return measureSteps ? { ...experiment, steps: undefined } : experiment;
}

/** What was read, with whatever could not be. */
export interface Reading<T> {
  value: T;
  /** Values that were refused, and so left out. */
  faults: string[];
  warnings: string[];
}

export const hasEquation = ({ example, problem }: Experiment): boolean =>
  (example ?? problem?.terminal ?? problem?.initial) !== undefined;
