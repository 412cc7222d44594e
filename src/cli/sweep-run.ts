import { asFiled, type FullExperiment } from "../experiment/experiment.ts";
import type { Frame, Results } from "../experiment/results.ts";
import { physicalResult, type PhysicalResult } from "../experiment/sweeps/physical-result.ts";
import type { Question } from "../experiment/sweeps/question.ts";
import { withReferences, type RunEvent } from "../run/events.ts";
import { solve } from "../run/solve.ts";
import type { FitCache } from "../solver/fit-cache.ts";

/** One run of a sweep, with its physical result if the sweep asks for one. */
export async function solvePoint(
  experiment: FullExperiment,
  question: Question | undefined,
  report?: (event: RunEvent) => void,
  fits?: FitCache,
): Promise<Results & { physical?: PhysicalResult }> {
  let last: Frame | undefined;
  function onEvent(event: RunEvent): void {
    report?.(event);
    if (event.kind === "frame") last = event.frame;
    if (event.kind === "referenced" && event.earlier && last) [last] = withReferences([last], event.earlier);
  }
  const results = await solve(asFiled(experiment), { onEvent }, fits);
  return question ? { ...results, physical: physicalResult(experiment.problem, last, question) } : results;
}
