// A solver is an entry of the table of methods. Two settings name it, `method` and `network`, and they change together.
import { InputError } from "../problem/problem.ts";
import { methodOf, methodWith, type AnyMethod } from "../solver/methods.ts";
import type { Experiment } from "./experiment.ts";
import { MethodError, resolveExperiment } from "./resolve.ts";
import type { SettingKey } from "./settings.ts";
import { beyondVersion, LATEST_VERSION } from "./versions/versions.ts";

export const solverName = ({ title, label }: AnyMethod): string => title ?? label;

/** A preset is a recipe for iterations, so it belongs to the solvers that have them. */
export const reads = ({ settings }: AnyMethod, key: SettingKey): boolean =>
  settings.includes(key === "preset" ? "iterations" : key);

const defined = (experiment: Experiment): Experiment =>
  Object.fromEntries(Object.entries(experiment).filter(([, value]) => value !== undefined));

/** The same experiment by another solver. Settings that do not contradict it are kept, for the way back. */
export function withSolver(given: Experiment, solver: AnyMethod): Experiment {
  const chosen = defined({
    ...given,
    method: solver.name,
    ...(methodWith(given.network) && { network: undefined }),
    ...(solver.network && {
      network: solver.network as Experiment["network"],
      scheme: undefined,
      preset: undefined,
    }),
  });
  return beyondVersion(chosen) ? { ...chosen, version: LATEST_VERSION } : chosen;
}

export const solverOf = (given: Experiment): AnyMethod => methodOf(resolveExperiment(given).experiment);

/** Leave the choice of solver to the defaults, if the one that is named refuses the problem. */
export function withAbleSolver(given: Experiment): Experiment {
  if (!given.method && !given.network) return given;
  try {
    resolveExperiment(given);
    return given;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Any other fault is reported by whoever takes the experiment up.
    if (!(error instanceof MethodError)) return given;
    return defined({ ...given, method: undefined, ...(methodWith(given.network) && { network: undefined }) });
  }
}
