import { analyse, type Analysis } from "../problem/analysis/analysis.ts";
import { ProblemError } from "../problem/analysis/check.ts";
import { findExample, type Example } from "../problem/examples/examples.ts";
import { InputError, type Problem } from "../problem/problem.ts";
import { methodOf } from "../solver/methods.ts";
import { type Experiment, type FullExperiment } from "./experiment.ts";
import { PROBLEM_KEYS } from "./read.ts";
import { SETTING_KEYS, SETTINGS, type Settings } from "./settings.ts";
import { defaultsOf, versionOf } from "./versions/versions.ts";

export interface Resolved {
  experiment: FullExperiment;
  analysis: Analysis;
  warnings: string[];
}

/** The chosen method cannot take this problem. */
export class MethodError extends InputError {}

/** Fill in every field, or throw an InputError if the experiment cannot be run. */
export function resolveExperiment(given: Experiment): Resolved {
  const example = findExample(given.example);
  const problem = resolveProblem(given);
  const analysis = analyse(problem);
  const defaults = defaultsOf(given).settings({ given, problem, analysis, example });
  const settings = Object.fromEntries(
    SETTING_KEYS.map((key) => [key, given[key] ?? defaults[key] ?? SETTINGS[key].usual]),
  ) as Settings;
  const warnings = analysis.exactFault ? [analysis.exactFault] : [];

  const method = methodOf(settings);
  const objection = method.objection(analysis);
  if (objection) throw new MethodError(objection);
  for (const { change, warning } of method.corrections?.(analysis, settings) ?? []) {
    Object.assign(settings, change);
    warnings.push(warning);
  }
  const experiment = {
    version: versionOf(given),
    ...(example && { example: example.id }),
    problem,
    ...settings,
  };
  return { experiment, analysis, warnings };
}

function resolveProblem(given: Experiment): Problem {
  const example = findExample(given.example);
  const merged: Partial<Problem> = {
    ...defaultsOf(given).blankProblem,
    ...example?.problem,
    ...given.problem,
  };
  if (merged.terminal === undefined) {
    throw new InputError(
      given.problem
        ? "problem needs a terminal value: give terminal, the formula for G."
        : "An experiment needs an example or a problem.",
    );
  }
  if (!merged.exact?.trim()) delete merged.exact;
  const problem = Object.fromEntries(
    PROBLEM_KEYS.filter((key) => key in merged).map((key) => [key, merged[key]]),
  ) as unknown as Problem;
  const inherited = given.problem && given.problem.exact === undefined && problem.exact;
  if (inherited && (given.problem?.terminal !== undefined || !exactStillHolds(problem))) delete problem.exact;
  return problem;
}

/** An example's exact solution is dropped if G is replaced, or if it no longer solves the equation. */
function exactStillHolds(problem: Problem): boolean {
  try {
    return !analyse(problem).exactFault;
  } catch (error) {
    if (error instanceof ProblemError && error.key === "exact") return false;
    throw error;
  }
}

/** The paper's figures, if this is one of its examples with the equation unchanged. */
export function publishedFor({ example: id, problem }: FullExperiment): Example["paper"] {
  const example = findExample(id);
  const same = (["dimension", "nu", "T", "terminal", "driver"] as const).every(
    (key) => example?.problem[key] === problem[key],
  );
  return same ? example?.paper : undefined;
}
