import { ProblemError } from "../problem/analysis/check.ts";
import { InputError } from "../problem/problem.ts";
import { GATED } from "../solver/gated/method.ts";
import type { Experiment, Reading } from "./experiment.ts";
import { quote } from "./fields.ts";
import { DEFAULT_EXAMPLE } from "./links/link.ts";
import { PROBLEM_KEYS } from "./read.ts";
import { resolveExperiment, MethodError } from "./resolve.ts";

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
      const list = lost.map((key) => `${key} ${quote(String(value.problem?.[key]))}`).join(", ");
      faults.push(list ? `${error.message} Left out: ${list}.` : error.message);
      value = rest;
    }
  }
}

function withoutCause({ problem, method, ...rest }: Experiment, error: InputError): Experiment {
  const kept = { ...rest, ...(method && { method }) };
  const without = (key: string): Experiment["problem"] =>
    Object.fromEntries(Object.entries(problem ?? {}).filter(([other]) => other !== key));
  if (
    error instanceof ProblemError &&
    problem?.[error.key] !== undefined &&
    (rest.example || error.key !== "terminal")
  ) {
    return { ...kept, problem: without(error.key) };
  }
  // The paper's method takes any problem.
  if (error instanceof MethodError) return { ...rest, problem, method: GATED.name };
  if (rest.example && problem?.dimension !== undefined) return { ...kept, problem: without("dimension") };
  return { ...kept, example: rest.example ?? DEFAULT_EXAMPLE };
}
