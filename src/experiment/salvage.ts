import { ProblemError } from "../problem/problem-error.ts";
import { InputError } from "../problem/problem.ts";
import { GATED } from "../solver/gated/method.ts";
import type { Experiment, Reading } from "./experiment.ts";
import { quote } from "./fields.ts";
import { DEFAULT_EXAMPLE } from "./links/link.ts";
import { PROBLEM_KEYS } from "./problems/read-problem.ts";
import { withIgnored } from "./read.ts";
import { resolveExperiment, MethodError, VersionError } from "./resolve.ts";
import { withSolver } from "./solver-choice.ts";
import { beyondVersion } from "./versions/versions.ts";

/** As much of an experiment as can be run, with the reason for each part that was left out. */
export function salvage(experiment: Experiment): Reading<Experiment> {
  const faults: string[] = [];
  for (let value = experiment; ;) {
    try {
      resolveExperiment(value);
      return { value, faults, warnings: [] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const rest = withoutCause(value, error);
      const lost = PROBLEM_KEYS.filter(
        (key) => value.problem?.[key] !== undefined && rest.problem?.[key] === undefined,
      );
      const list = lost.map((key) => `${key} ${quote(value.problem?.[key])}`).join(", ");
      faults.push(list ? `${error.message} Left out: ${list}.` : error.message);
      value =
        rest.example === value.example
          ? withIgnored(
              rest,
              lost.filter((key) => key !== "exact"),
            )
          : rest;
    }
  }
}

function withoutCause(experiment: Experiment, error: InputError): Experiment {
  if (error instanceof VersionError) return { ...experiment, version: beyondVersion(experiment)?.needs };
  // The paper's method takes any problem.
  if (error instanceof MethodError) return withSolver(experiment, GATED);
  const { problem, ignored, ...rest } = experiment;
  const without = (key: string): Experiment => ({
    ...experiment,
    problem: Object.fromEntries(Object.entries(problem ?? {}).filter(([other]) => other !== key)),
  });
  const isGivenWave = (key: string): boolean => key === "terminal" || key === "initial";
  if (
    error instanceof ProblemError &&
    problem?.[error.key] !== undefined &&
    (rest.example || !isGivenWave(error.key))
  )
    return without(error.key);
  if (rest.example && problem?.dimension !== undefined) return without("dimension");
  return rest.example ? { ...rest, ignored } : { ...rest, example: DEFAULT_EXAMPLE };
}
