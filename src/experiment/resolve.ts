import { analyse, type Analysis } from "../problem/analysis/analysis.ts";
import { ProblemError } from "../problem/analysis/check.ts";
import { findExample, type Example } from "../problem/examples/examples.ts";
import { InputError, type Problem } from "../problem/problem.ts";
import { canSolveLastLayer, defaultSettings } from "./versions/v1.ts";
import { FORMAT_VERSION, type Experiment, type FullExperiment } from "./experiment.ts";
import { PROBLEM_KEYS } from "./read.ts";
import { SETTING_KEYS, SETTINGS, type Settings } from "./settings.ts";

export interface Resolved {
  experiment: FullExperiment;
  analysis: Analysis;
  warnings: string[];
}

const BLANK_PROBLEM = { dimension: 1, nu: 1, T: 0.5, window: 5, driver: "0" };

/** Fill in every field, or throw an InputError if the experiment cannot be run. */
export function resolveExperiment(given: Experiment): Resolved {
  const example = findExample(given.example);
  const problem = resolveProblem(given);
  const analysis = analyse(problem);
  const defaults = defaultSettings({ given, problem, analysis, example });
  const settings = Object.fromEntries(
    SETTING_KEYS.map((key) => [key, given[key] ?? defaults[key] ?? SETTINGS[key].usual]),
  ) as Settings;
  const warnings = analysis.exactFault ? [analysis.exactFault] : [];

  if (settings.method === "least-squares" && !analysis.directions) {
    throw new InputError(
      "This problem varies along more than three directions, which is too many for least-squares (the exact fit). Use the method adam (trained networks).",
    );
  }
  if (settings.inputs === "directions" && !analysis.directions) {
    settings.inputs = "axes";
    warnings.push("This problem varies along more than three directions, so the first layer reads all of x.");
  }
  if (
    settings.lastLayer !== "adam" &&
    !canSolveLastLayer(settings.scheme, inputCount(settings, problem, analysis))
  ) {
    settings.lastLayer = "adam";
    warnings.push(
      "Solving the last layer needs the symmetric scheme and at most three inputs, so Adam alone trains it.",
    );
  }
  const experiment = {
    version: FORMAT_VERSION,
    ...(example && { example: example.id }),
    problem,
    ...settings,
  };
  return { experiment, analysis, warnings };
}

/** The number of inputs that the networks take. */
export function inputCount({ inputs }: Settings, { dimension }: Problem, { directions }: Analysis): number {
  return (inputs === "directions" && directions) || dimension;
}

function resolveProblem(given: Experiment): Problem {
  const example = findExample(given.example);
  const merged: Partial<Problem> = {
    ...BLANK_PROBLEM,
    slices: ["axis"],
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

/** An example's exact solution outlives neither a G of the user's own nor a change that it does not solve. */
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
