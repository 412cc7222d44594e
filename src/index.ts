// What `import … from "backwave"` gives. Once released, each of these keeps working.
// The types with plain names are as version 1 had them. Those that start with Any hold every version.
import type { Experiment as AnyExperiment } from "./experiment/experiment.ts";
import type { Results as AnyResults } from "./experiment/results.ts";
import type { Experiment, Results, SolveOptions } from "./run/released-types.ts";
import { solve as solveAny, type SolveOptions as AnySolveOptions } from "./run/solve.ts";

export type { AnyExperiment, AnyResults, AnySolveOptions };
export type { FullExperiment as AnyFullExperiment } from "./experiment/experiment.ts";
export type { Frame as AnyFrame } from "./experiment/results.ts";
export { InputError, type PosedProblem, type Problem as AnyProblem } from "./problem/problem.ts";
export type { RunEvent as AnyRunEvent } from "./run/events.ts";
export type {
  Experiment,
  Frame,
  FullExperiment,
  Problem,
  Results,
  RunEvent,
  SolveOptions,
} from "./run/released-types.ts";
export { DivergenceError } from "./solver/walk.ts";

/** Run an experiment to its end. Rejects with an InputError for bad input, or a DivergenceError. */
export function solve(
  experiment: AnyExperiment & { version: 2 | 3 },
  options?: AnySolveOptions,
): Promise<AnyResults>;
export function solve(experiment: Experiment, options?: SolveOptions): Promise<Results>;
export function solve(experiment: AnyExperiment, options?: AnySolveOptions): Promise<AnyResults>;
// Last once more, since Parameters<typeof solve> and ReturnType read the last signature.
export function solve(experiment: Experiment, options?: SolveOptions): Promise<Results>;
export function solve(
  experiment: AnyExperiment,
  options?: SolveOptions | AnySolveOptions,
): Promise<AnyResults | Results> {
  return solveAny(experiment, options as AnySolveOptions);
}
