// The runs that `backwave sweep` is asked for: those of a sweep, or a list that the Compare screen exported.
import { hasEquation } from "../experiment/experiment.ts";
import { isRecord } from "../experiment/fields.ts";
import { fieldOf, readExperiment } from "../experiment/read.ts";
import { resolveExperiment, type Resolved } from "../experiment/resolve.ts";
import { checkQuestion } from "../experiment/sweeps/physical-result.ts";
import type { Question } from "../experiment/sweeps/question.ts";
import { expandSweep, readSweep } from "../experiment/sweeps/sweep.ts";
import { checkCount } from "../experiment/sweeps/vary.ts";
import { InputError } from "../problem/problem.ts";
import { checkMemory } from "../run/estimate.ts";

export interface PlannedRun {
  resolved: Resolved;
  question?: Question;
  /** About the part of the file that asked for this run. */
  warnings: string[];
}

function runsOfSweep(given: unknown): PlannedRun[] {
  const { value, warnings } = readSweep(given);
  const { question } = value;
  return expandSweep(value).map(({ experiment }) => {
    const resolved = resolveExperiment(experiment);
    checkMemory(resolved);
    if (question) checkQuestion(resolved.experiment.problem, question);
    return { resolved, question, warnings };
  });
}

/** An exported run is repeated as a sweep that varies nothing, and asks for the physical result that it holds. */
function runsOfEntry(entry: unknown, n: number): PlannedRun[] {
  const experiment = fieldOf(entry, "experiment");
  const physical = fieldOf(entry, "physical");
  try {
    if (!isRecord(experiment))
      throw new InputError(
        'It has no "experiment". A list must hold runs as the Compare screen exports them.',
      );
    return runsOfSweep({
      version: fieldOf(entry, "version"),
      experiment,
      result: fieldOf(physical, "result"),
      marker: fieldOf(physical, "marker"),
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Run ${n + 1} in the list: ${error.message}`);
  }
}

/** The app could not start this run, and trying it again would stop the rest of the list. */
export const wasRefused = (entry: unknown): boolean => fieldOf(entry, "refused") === true;

/** Refuses a bad run before any starts. */
export function planRuns(given: unknown): PlannedRun[] {
  if (Array.isArray(given)) {
    checkCount(given.length);
    const runs = given.flatMap((entry, n) => (wasRefused(entry) ? [] : runsOfEntry(entry, n)));
    if (runs.length === 0) throw new InputError("The list has no runs to repeat.");
    return runs;
  }
  if (
    isRecord(given) &&
    fieldOf(given, "experiment") === undefined &&
    hasEquation(readExperiment(given).value)
  )
    throw new InputError(
      'This is one experiment, which the solve command runs. A sweep needs an experiment and what to vary, as in { "experiment": { … }, "vary": { "steps": [8, 16] } }.',
    );
  return runsOfSweep(given);
}
