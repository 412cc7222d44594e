import { resolveExperiment } from "../experiment/resolve.ts";
import { checkQuestion } from "../experiment/sweeps/physical-result.ts";
import { divergedRun, expandSweep, readSweep } from "../experiment/sweeps/sweep.ts";
import { checkMemory, describeDuration, estimateCost } from "../run/estimate.ts";
import { createFitCache } from "../solver/fit-cache.ts";
import { DivergenceError } from "../solver/walk.ts";
import { readInput } from "./input.ts";
import { clearLine, progressReporter } from "./progress.ts";
import { solvePoint } from "./sweep-run.ts";

/** A line of results for each run. One that diverges gets a line that says so, and the sweep goes on. */
export async function sweepFile(path: string): Promise<void> {
  const { value, warnings } = readSweep(await readInput(path));
  const runs = expandSweep(value).map(({ experiment }) => resolveExperiment(experiment));
  runs.forEach(checkMemory);
  const { question } = value;
  if (question) runs.forEach(({ experiment }) => checkQuestion(experiment.problem, question));
  const seconds = runs.reduce((sum, run) => sum + estimateCost(run).seconds, 0);
  for (const warning of warnings) process.stderr.write(`Warning: ${warning}\n`);
  const bound = runs.some(({ experiment }) => experiment.measureSteps) ? "at least" : "about";
  process.stderr.write(`${runs.length} runs, ${bound} ${describeDuration(seconds)}.\n`);

  const fits = createFitCache();
  for (const [n, { experiment }] of runs.entries()) {
    const label = `Run ${n + 1} of ${runs.length}: `;
    try {
      const results = await solvePoint(experiment, question, progressReporter(label), fits);
      process.stdout.write(
        `${JSON.stringify({ ...results, warnings: [...warnings, ...results.warnings] })}\n`,
      );
    } catch (error) {
      if (!(error instanceof DivergenceError)) throw error;
      process.stderr.write(`${clearLine()}${label}${error.message}\n`);
      process.stdout.write(`${JSON.stringify(divergedRun(experiment, error.message))}\n`);
      process.exitCode = 1;
    }
  }
}
