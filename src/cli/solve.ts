import type { Experiment } from "../experiment/experiment.ts";
import { isResultsFile, toResultsFile } from "../experiment/files/results-file.ts";
import { fieldOf } from "../experiment/read.ts";
import type { Frame } from "../experiment/results.ts";
import type { RunEvent } from "../run/events.ts";
import { solve } from "../run/solve.ts";
import { readInput } from "./input.ts";
import { progressReporter } from "./progress.ts";

/** Solve an experiment, or the one inside a results file. */
export async function solveFile(path: string, options: { frames?: boolean }): Promise<void> {
  const given = await readInput(path);
  const experiment = (isResultsFile(given) ? fieldOf(given, "experiment") : given) as Experiment;
  // The wait began when the process did.
  const report: (event: RunEvent) => void = progressReporter("", 0);
  const frames: Frame[] = [];
  const results = await solve(experiment, {
    onEvent(event) {
      report(event);
      if (options.frames && event.kind === "frame") frames.push({ ...event.frame, weights: undefined });
    },
  });
  for (const warning of results.warnings) process.stderr.write(`Warning: ${warning}\n`);
  process.stdout.write(`${JSON.stringify(options.frames ? toResultsFile({ results, frames }) : results)}\n`);
}
