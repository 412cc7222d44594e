// Which solver takes a point of a sweep, so that what is varied is also read.
import { GATED } from "../../solver/gated/method.ts";
import { methodOf, METHODS, methodWith } from "../../solver/methods.ts";
import type { Experiment } from "../experiment.ts";
import { resolveExperiment } from "../resolve.ts";
import type { SettingKey } from "../settings.ts";
import { reads, withSolver } from "../solver-choice.ts";
import { rulesOf, versionOf } from "../versions/versions.ts";

/** `base` with the settings of one point. */
export function withSweptSettings(base: Experiment, swept: Experiment): Experiment {
  const point = { ...base, ...swept };
  const keys = Object.keys(swept) as SettingKey[];
  const { method, network } = swept;
  if (!rulesOf(point).sweepsChooseSolver || keys.length === 0 || (method && network)) return point;
  if (network) return { ...withSolver(point, methodWith(network) ?? GATED), ...swept };
  if (method) {
    const chosen = withSolver(point, methodOf({ method, network: base.network }));
    // Which of a method's networks suits the problem is left to the defaults.
    return methodWith(chosen.network) && chosen.network !== base.network
      ? { ...chosen, network: undefined }
      : chosen;
  }
  const { experiment, analysis } = resolveExperiment({ ...base, version: versionOf(point) });
  const own = methodOf(experiment);
  const readers = [own, ...METHODS].filter((entry) => keys.every((key) => reads(entry, key)));
  const solver = readers.find((entry) => !entry.objection(analysis)) ?? readers[0] ?? own;
  return withSolver(point, solver);
}
