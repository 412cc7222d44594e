// A queue's list of experiments: its name, its cost, and what is left of it.
import type { FullExperiment } from "../../experiment/experiment.ts";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { runKey } from "../../experiment/run-key.ts";
import { expectedSeconds } from "../../experiment/sweeps/expected-seconds.ts";
import type { Outcome } from "../storage/database.ts";

export const signatureOf = (experiments: FullExperiment[]): string =>
  [...new Set(experiments.map(runKey))].join();
export const secondsFor = (experiment: FullExperiment): number =>
  expectedSeconds(resolveExperiment(experiment));

/** The experiments that have no outcome yet, each once. */
export function unfinished(
  experiments: FullExperiment[],
  outcomes: ReadonlyMap<string, Outcome>,
): FullExperiment[] {
  return [...new Map(experiments.map((experiment) => [runKey(experiment), experiment]))]
    .filter(([key]) => !outcomes.has(key))
    .map(([, experiment]) => experiment);
}
