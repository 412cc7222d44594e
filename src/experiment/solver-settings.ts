import { methodOf, type AnyMethod, type SolverSettings } from "../solver/methods.ts";
import type { Settings } from "./settings.ts";

/** All that a solver is told of an experiment: a new object, with only the settings that the solver declares. */
export function solverSettings(
  experiment: Settings & { version?: number },
  { settings }: Pick<AnyMethod, "settings"> = methodOf(experiment),
): SolverSettings {
  const declared = Object.fromEntries(settings.map((key) => [key, experiment[key]]));
  return { ...declared, version: experiment.version } as SolverSettings;
}
