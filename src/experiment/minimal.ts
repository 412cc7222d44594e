import { findExample } from "../problem/examples/examples.ts";
import { InputError, type Problem } from "../problem/problem.ts";
import type { Experiment, FullExperiment } from "./experiment.ts";
import { PROBLEM_KEYS } from "./read.ts";
import { resolveExperiment } from "./resolve.ts";
import { SETTING_KEYS } from "./settings.ts";

/** An experiment without the fields that its defaults would fill in anyway, which makes for a short link. */
export function minimal(full: FullExperiment): Experiment {
  const meaning = JSON.stringify(resolveExperiment(full).experiment);
  const meansTheSame = (experiment: Experiment): boolean => {
    try {
      return JSON.stringify(resolveExperiment(experiment).experiment) === meaning;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const original: Partial<Problem> = findExample(full.example)?.problem ?? {};
  const changed = PROBLEM_KEYS.filter((key) => String(full.problem[key]) !== String(original[key]));
  let short: Experiment = {
    ...full,
    problem: Object.fromEntries(changed.map((key) => [key, full.problem[key] ?? ""])),
  };
  if (changed.length === 0) delete short.problem;
  // Later settings follow earlier ones, so they are tried first.
  for (const key of SETTING_KEYS.toReversed()) {
    const shorter = { ...short };
    delete shorter[key];
    if (meansTheSame(shorter)) short = shorter;
  }
  return short;
}
