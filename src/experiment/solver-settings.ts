import { methodOf, type AnyMethod, type SolverSettings } from "../solver/methods.ts";
import type { FullExperiment } from "./experiment.ts";
import type { Settings } from "./settings.ts";
import { rulesOf } from "./versions/versions.ts";

/** All that a solver is told of an experiment: the settings that the solver declares, and the version's rules. */
export function solverSettings(
  experiment: Settings & { version: number },
  { settings }: Pick<AnyMethod, "settings"> = methodOf(experiment),
): SolverSettings {
  const declared = Object.fromEntries(settings.map((key) => [key, experiment[key]]));
  return { ...declared, ...rulesOf(experiment).solver } as SolverSettings;
}

/** The place on the loss plot where step j ends, for a solver that has losses. */
export const iterationAt = (experiment: FullExperiment, j: number): number | undefined =>
  methodOf(experiment).iterationAt?.(solverSettings(experiment), j);
