import { findExample, type Example } from "../../problem/examples/examples.ts";
import type { PosedProblem } from "../../problem/problem.ts";
import type { Experiment } from "../experiment.ts";
import { SETTING_KEYS, type SettingKey } from "../settings.ts";
import { V1 } from "./v1.ts";
import { V2 } from "./v2.ts";
import { V3 } from "./v3.ts";
import type { Additions, Version } from "./version.ts";

/** From version 1 on. */
const VERSIONS: Version[] = [V1, V2, V3];

/** The version of whatever is begun in the app today. */
export const LATEST_VERSION = VERSIONS.length;

/** What each later version introduces, with its number. */
export const additionsAfter = (version: number): (Additions & { version: number })[] =>
  VERSIONS.map(({ introduces }, n) => ({ ...introduces, version: n + 1 })).slice(version);

export const settingsIn = (version: number): SettingKey[] =>
  SETTING_KEYS.filter((key) => !additionsAfter(version).some(({ settings }) => settings?.includes(key)));

/** The first of these additions that an experiment uses, in words. */
function firstUse(added: Additions, { problem = {}, example, ...given }: Experiment): string | undefined {
  if (example && added.examples?.includes(example)) return `The example ${example}`;
  const setting = SETTING_KEYS.find(
    (key) =>
      given[key] !== undefined &&
      (added.settings?.includes(key) || added.values?.[key]?.includes(String(given[key]))),
  );
  return (
    added.problemKeys?.find((key) => problem[key] !== undefined) ??
    (setting ? `${setting}: ${given[setting]}` : added.problemValue?.(problem))
  );
}

/** What an experiment uses that the version it names does not have, and the earliest version that has it all. */
export function beyondVersion(experiment: Experiment): { what: string; needs: number } | undefined {
  for (const added of additionsAfter(experiment.version ?? LATEST_VERSION).reverse()) {
    const what = firstUse(added, experiment);
    if (what) return { what, needs: added.version };
  }
}

/** With no version given, it is the earliest that has all that the experiment uses. */
export function versionOf(experiment: Experiment): number {
  if (experiment.version !== undefined) return experiment.version;
  const posed = { ...findExample(experiment.example)?.problem, ...experiment.problem };
  const formulas = [posed.terminal, posed.driver, posed.exact, posed.initial, posed.potential];
  const isUsed = (added: Additions): boolean =>
    firstUse(added, experiment) !== undefined ||
    formulas.some((text) => text && added.spelling?.(text, Number(posed.dimension) || 1));
  return additionsAfter(1).findLast(isUsed)?.version ?? 1;
}

export const rulesOf = (experiment: Experiment): Version => VERSIONS[versionOf(experiment) - 1];

/** An example's problem as a version poses it. */
export const posedBy = ({ problem, withParameters }: Example, version: number): PosedProblem =>
  rulesOf({ version }).examplesHaveParameters ? { ...problem, ...withParameters } : problem;

/** A race needs version 2's solvers. It takes no later version unasked, so that its link keeps its meaning. */
export const versionOfRace = (experiment: Experiment): number => Math.max(2, versionOf(experiment));
