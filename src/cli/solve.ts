import type { Experiment } from "../experiment/experiment.ts";
import { isResultsFile, toResultsFile } from "../experiment/files/results-file.ts";
import { fieldOf, readExperiment, strictly } from "../experiment/read.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import type { Frame } from "../experiment/results.ts";
import { InputError } from "../problem/problem.ts";
import { cautionOnZeros } from "../run/advice.ts";
import type { RunEvent } from "../run/events.ts";
import { passedOver } from "../run/passed-over.ts";
import { solve } from "../run/solve.ts";
import { readInput } from "./input.ts";
import { longRunWatcher } from "./long-run.ts";
import { clearLine, progressReporter } from "./progress.ts";

function warn(warnings: string[]): void {
  for (const warning of warnings) process.stderr.write(`Warning: ${warning}\n`);
}

const isSweep = (given: unknown): boolean =>
  fieldOf(given, "experiment") !== undefined &&
  !isResultsFile(given) &&
  (fieldOf(given, "example") ?? fieldOf(given, "problem")) === undefined;

/** Solve an experiment, or the one inside a results file. */
export async function solveFile(path: string, options: { frames?: boolean }): Promise<void> {
  const given = await readInput(path);
  if (Array.isArray(given))
    throw new InputError("This is a list of runs. Use the sweep command to repeat them.");
  if (isSweep(given)) throw new InputError("This is a sweep. Use the sweep command to run it.");
  const experiment = (isResultsFile(given) ? fieldOf(given, "experiment") : given) as Experiment;
  // What is known beforehand is said beforehand, since it may be a reason not to wait.
  const read = strictly(readExperiment(experiment));
  const resolved = resolveExperiment(read);
  const { doubts, warnings } = resolved;
  const known = [...doubts, ...warnings, ...cautionOnZeros(resolved)];
  warn(known);
  const slower = passedOver(read, resolved);
  if (slower) {
    const { network, name } = slower.solver;
    const setting = network ? `"network": "${network}"` : `"method": "${name}"`;
    process.stderr.write(`${slower.reason} To train that all the same, set ${setting}.\n`);
  }
  // The wait began when the process did.
  const report: (event: RunEvent) => void = progressReporter("", 0);
  const watch = longRunWatcher(resolved, (message) => process.stderr.write(`${clearLine()}${message}\n`));
  const frames: Frame[] = [];
  const results = await solve(experiment, {
    onEvent(event) {
      watch(event);
      report(event);
      if (options.frames && event.kind === "frame") frames.push({ ...event.frame, weights: undefined });
    },
  });
  warn(results.warnings.filter((warning) => !known.includes(warning)));
  process.stdout.write(`${JSON.stringify(options.frames ? toResultsFile({ results, frames }) : results)}\n`);
}
