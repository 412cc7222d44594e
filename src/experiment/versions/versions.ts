import { usesLaterSpelling } from "../../formula/read/later-spellings.ts";
import { findExample } from "../../problem/examples/examples.ts";
import type { ProblemKey } from "../../problem/problem-error.ts";
import type { Experiment } from "../experiment.ts";
import type { Field } from "../fields.ts";
import { SETTING_KEYS, SETTINGS } from "../settings.ts";
import { V1 } from "./v1.ts";
import { V2 } from "./v2.ts";
import type { Version } from "./version.ts";

/** From version 1 on. */
const VERSIONS: Version[] = [V1, V2];

/** The version of whatever is begun in the app today. */
export const LATEST_VERSION = VERSIONS.length;

/** The fields of a problem that version 1 did not have. */
export const LATER_PROBLEM_KEYS: ProblemKey[] = [
  "initial",
  "potential",
  "g",
  "hbar",
  "mass",
  "parameters",
  "boundary",
  "points",
  "writtenAs",
];

/** The first field or value of an experiment that version 1 did not have, in words. */
export function beyondVersion1({ problem = {}, example, ...settings }: Experiment): string | undefined {
  const isLater = (field: Field, value: unknown): boolean =>
    value !== undefined &&
    (field.since !== undefined ||
      (field.kind === "choice" && field.laterOptions?.includes(String(value)) === true));
  const setting = SETTING_KEYS.find((key) => isLater(SETTINGS[key], settings[key]));
  const formula = (["dimension", "nu", "T", "window"] as const).find(
    (key) => typeof problem[key] === "string",
  );
  return [
    findExample(example)?.since && `The example ${example}`,
    LATER_PROBLEM_KEYS.find((key) => problem[key] !== undefined),
    setting && `${setting}: ${settings[setting]}`,
    formula && `A formula for ${formula}`,
    Array.isArray(problem.window) && "A window of two ends",
    typeof problem.nu === "number" && problem.nu < 0 && "A negative nu",
  ].find((reason) => typeof reason === "string");
}

/** With no version given it is 1, as the first release had it, unless the experiment needs more. */
export function versionOf(experiment: Experiment): number {
  if (experiment.version !== undefined) return experiment.version;
  const { terminal, driver, exact, dimension } = {
    ...findExample(experiment.example)?.problem,
    ...experiment.problem,
  };
  const spelledLater = [terminal, driver, exact].some(
    (text) => text && usesLaterSpelling(text, Number(dimension) || 1),
  );
  return beyondVersion1(experiment) || spelledLater ? 2 : 1;
}

export const defaultsOf = (experiment: Experiment): Version => VERSIONS[versionOf(experiment) - 1];
