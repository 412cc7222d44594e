import { ProblemError } from "../problem/check.ts";
import { InputError } from "../problem/problem.ts";
import type { Experiment, Reading } from "./experiment.ts";
import { quote } from "./fields.ts";
import { DEFAULT_EXAMPLE } from "./link.ts";
import { resolveExperiment } from "./resolve.ts";

/** As much of an experiment as can be run, with the reason for each part that was left out. */
export function salvage(experiment: Experiment): Reading<Experiment> {
  const faults: string[] = [];
  for (let value = experiment; ;) {
    try {
      resolveExperiment(value);
      return { value, faults, warnings: [] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const text = error instanceof ProblemError ? value.problem?.[error.key] : undefined;
      faults.push(text === undefined ? error.message : `${error.message} So ${quote(text)} was left out.`);
      value = withoutCause(value, error);
    }
  }
}

function withoutCause({ problem, method, ...rest }: Experiment, error: InputError): Experiment {
  const kept = { ...rest, ...(method && { method }) };
  if (
    error instanceof ProblemError &&
    problem?.[error.key] !== undefined &&
    (rest.example || error.key !== "terminal")
  ) {
    const others = { ...problem };
    delete others[error.key];
    return { ...kept, problem: others };
  }
  const hasEquation = rest.example || problem?.terminal !== undefined;
  if (!(error instanceof ProblemError) && hasEquation && method !== "adam")
    return { ...rest, problem, method: "adam" };
  return { ...kept, example: rest.example ?? DEFAULT_EXAMPLE };
}
