// The list of runs that Compare exports, and that `backwave sweep` prints a line at a time.
import { InputError } from "../../problem/problem.ts";
import { hasEquation, type FullExperiment, type Reading } from "../experiment.ts";
import { isRecord } from "../fields.ts";
import { fieldOf, readInnerExperiment, strictly } from "../read.ts";
import { resolveExperiment } from "../resolve.ts";
import type { PhysicalResult } from "../sweeps/physical-result.ts";
import { checkCount } from "../sweeps/vary.ts";
import { isResultsFile, readResultsFile, type FinishedRun } from "./results-file.ts";
import { aNumber, aText, listOf, oneOf, orElse, recordOf } from "./shape.ts";

/** A run of a list: finished, failed, or only its experiment. */
export interface ListedRun {
  experiment: FullExperiment;
  run?: FinishedRun;
  /** As it was read off the whole wave and its reference, which the list does not hold. */
  physical?: PhysicalResult;
  failure?: string;
  cause?: "input" | "divergence";
}

const MOST_FAULTS_TOLD = 3;

const isSet = (entry: unknown, flag: string): boolean => /^true$/i.test(String(fieldOf(entry, flag)));
const hasFailed = (entry: unknown): boolean => isSet(entry, "diverged") || isSet(entry, "refused");

/** The entries of a list. A sweep of one run that failed prints a single line, which is a list too. */
export function entriesOfList(given: unknown): unknown[] | undefined {
  if (Array.isArray(given)) return given;
  return hasFailed(given) ? [given] : undefined;
}

const aPhysicalResult = recordOf({
  result: oneOf(["share", "mass", "energy"]),
  marker: orElse(aNumber, undefined),
  value: orElse(aNumber, null),
  reference: orElse(aNumber, null),
});

function readEntry(entry: unknown): Reading<ListedRun> {
  if (!isRecord(fieldOf(entry, "experiment")))
    throw new InputError('It has no "experiment". A list must hold runs as the Compare screen exports them.');
  if (isResultsFile(entry)) {
    const reading = readResultsFile(entry);
    const run = reading.value;
    const physical = orElse(aPhysicalResult, undefined)(fieldOf(entry, "physical"), "physical");
    return { ...reading, value: { experiment: run.results.experiment, run, physical } };
  }
  const reading = readInnerExperiment(entry);
  if (!hasEquation(strictly(reading))) throw new InputError("Its experiment needs an example or a problem.");
  const { experiment } = resolveExperiment(reading.value);
  if (!hasFailed(entry)) return { ...reading, value: { experiment } };
  const reasons = orElse(listOf(aText), [])(fieldOf(entry, "warnings"), "warnings");
  const failure = reasons.join(" ") || "The file does not say why.";
  return {
    ...reading,
    value: { experiment, failure, cause: isSet(entry, "refused") ? "input" : "divergence" },
  };
}

/** A run that cannot be read is left out and named, so that it does not cost the others. */
export function readRunList(entries: unknown[]): Reading<ListedRun[]> {
  if (entries.length === 0) throw new InputError("The list has no runs.");
  checkCount(entries.length);
  const readings: Reading<ListedRun>[] = [];
  const faults: string[] = [];
  for (const [n, entry] of entries.entries()) {
    try {
      readings.push(readEntry(entry));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`Run ${n + 1} in the list could not be read. ${error.message}`);
    }
  }
  const untold = faults.splice(MOST_FAULTS_TOLD).length;
  return {
    value: readings.map(({ value }) => value),
    faults: untold > 0 ? [...faults, `Nor could ${untold} more.`] : faults,
    warnings: [...new Set(readings.flatMap(({ warnings }) => warnings))],
  };
}
