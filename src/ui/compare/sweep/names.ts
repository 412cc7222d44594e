// What a sweep calls the things that it varies, and their values.
import { valueName } from "../../../experiment/differences.ts";
import { SWEEP_FIELDS, type Value } from "../../../experiment/sweeps/vary.ts";
import { isHeat, type Problem } from "../../../problem/problem.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { DIFFUSION } from "../../labels.ts";

/** Any other key is a parameter, or the seed. */
const isSetting = (key: string): boolean => Object.hasOwn(SWEEP_FIELDS, key);
export const nameAt = (key: string, value: Value): string =>
  isSetting(key) && typeof value === "string" ? valueName(SWEEP_FIELDS[key], value) : String(value);

export function axisTitle(key: string, problems: Problem[]): string {
  if (!isSetting(key)) return key === "seed" ? "Seed" : key;
  const { label, symbol = "" } = SWEEP_FIELDS[key];
  return `${key === "nu" && problems.every(isHeat) ? DIFFUSION : label} ${symbol}`;
}

export const problemsOf = (rows: Row[]): Problem[] => rows.map(({ experiment }) => experiment.problem);
