// The name under which a run's outcome is kept, so that it is never repeated.
import { methodOf, type AnyMethod } from "../solver/methods.ts";
import type { FullExperiment } from "./experiment.ts";
import { rulesOf } from "./versions/versions.ts";

/** The same for any two experiments that give the same run. Its fields are named, so their order does not matter. */
export function runKey(experiment: FullExperiment): string {
  const { version, example, problem, ignored, measureSteps } = experiment;
  const { settings, revision } = methodOf(experiment);
  const byName = (entries: [string, unknown][]): object =>
    Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify({
    version,
    revision,
    example,
    ignored,
    measureSteps,
    problem: byName(Object.entries(problem)),
    settings: byName(settings.map((key) => [key, experiment[key]])),
  });
}

/** The first release listed the values of those of these that the method reads, in this order. */
// prettier-ignore
const FIRST_RELEASE_ORDER: AnyMethod["settings"] = [
  "method", "scheme", "steps", "iterations", "batch", "learningRate", "network", "hidden", "branches",
  "inputs", "lastLayer", "fitIterations", "fitLearningRate", "margin", "seed", "backend",
];

/** The key under which the first release would have stored this run, if it would have given the same numbers. */
export function firstReleaseKey(experiment: FullExperiment): string | undefined {
  const { settings, revision } = methodOf(experiment);
  if (!rulesOf(experiment).hasFirstReleaseKeys || revision !== 1 || experiment.ignored) return undefined;
  const values = FIRST_RELEASE_ORDER.filter((key) => settings.includes(key)).map((key) => experiment[key]);
  return JSON.stringify([1, experiment.example, experiment.problem, values]);
}

/** Every key under which some release may have stored this run. */
export const storedKeys = (experiment: FullExperiment): string[] =>
  [runKey(experiment), firstReleaseKey(experiment)].filter((key) => key !== undefined);
