import { findExample } from "../problem/examples/examples.ts";
import { InputError, valueOfParameter, type PosedProblem } from "../problem/problem.ts";
import type { Experiment, FullExperiment } from "./experiment.ts";
import { asWritten } from "./problems/numbers.ts";
import { same } from "./same.ts";
import { additionsAfter, posedBy } from "./versions/versions.ts";
import { PROBLEM_KEYS } from "./problems/read-problem.ts";
import { resolveExperiment } from "./resolve.ts";
import { SETTING_KEYS } from "./settings.ts";

/** The fields in which a problem differs from its example's. An exact solution that was dropped is left empty. */
export function changesFrom(original: PosedProblem, problem: PosedProblem): PosedProblem {
  const changes: PosedProblem = Object.fromEntries(
    PROBLEM_KEYS.filter((key) => problem[key] !== undefined && !same(problem[key], original[key])).map(
      (key) => [key, problem[key]],
    ),
  );
  if (original.exact !== undefined && problem.exact === undefined) changes.exact = "";
  const before = new Map(Object.entries(original.parameters ?? {}));
  const moved = Object.entries(changes.parameters ?? {}).flatMap(([name, parameter]) => {
    const old = before.get(name);
    if (same(old, parameter)) return [];
    const value = valueOfParameter(parameter);
    return [
      [name, typeof old === "object" && same({ ...old, value }, parameter) ? value : parameter] as const,
    ];
  });
  if (changes.parameters) changes.parameters = Object.fromEntries(moved);
  return changes;
}

/** An experiment without the fields that its defaults would fill in anyway, which makes for a short link. */
export function minimal(full: FullExperiment): Experiment {
  const meaning = resolveExperiment(full).experiment;
  const meansTheSame = (experiment: Experiment): boolean => {
    try {
      return same(resolveExperiment(experiment).experiment, meaning);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const example = findExample(full.example);
  let problem = changesFrom(example ? posedBy(example, full.version) : {}, asWritten(full.problem));
  const addedKeys = additionsAfter(1).flatMap(({ problemKeys = [] }) => problemKeys);
  for (const key of addedKeys.filter((key) => key in problem && key !== "initial")) {
    const shorter = { ...problem };
    delete shorter[key];
    if (meansTheSame({ ...full, problem: shorter })) problem = shorter;
  }
  let short: Experiment = { ...full, problem };
  if (Object.keys(problem).length === 0) delete short.problem;
  if (full.measureSteps) {
    delete (short as FullExperiment).measureSteps;
    delete short.steps;
  }
  // Later settings follow earlier ones, so they are tried first.
  for (const key of SETTING_KEYS.toReversed()) {
    const shorter = { ...short };
    delete shorter[key];
    if (meansTheSame(shorter)) short = shorter;
  }
  return short;
}
