import { distinguish } from "../experiment/differences.ts";
import { divergedRun } from "../experiment/sweeps/sweep.ts";
import { describeDuration, estimateCost } from "../run/estimate.ts";
import { createFitCache } from "../solver/fit-cache.ts";
import { DivergenceError } from "../solver/walk.ts";
import { readInput } from "./input.ts";
import { clearLine, progressReporter } from "./progress.ts";
import { planRuns, wasRefused } from "./sweep-input.ts";
import { solvePoint } from "./sweep-run.ts";

/** A line of results for each run. One that diverges gets a line that says so, and the sweep goes on. */
export async function sweepFile(path: string): Promise<void> {
  const given = await readInput(path);
  const runs = planRuns(given);
  if (Array.isArray(given) && given.some(wasRefused))
    process.stderr.write("Warning: The runs that the app refused are left out.\n");
  const experiments = runs.map(({ resolved }) => resolved.experiment);
  const seconds = runs.reduce((sum, { resolved }) => sum + estimateCost(resolved).seconds, 0);
  for (const warning of new Set(runs.flatMap(({ warnings }) => warnings)))
    process.stderr.write(`Warning: ${warning}\n`);
  const bound = experiments.some(({ measureSteps }) => measureSteps) ? "at least" : "about";
  const count = `${runs.length} ${runs.length === 1 ? "run" : "runs"}`;
  process.stderr.write(`${count}, ${bound} ${describeDuration(seconds)}.\n`);

  const names = distinguish(experiments);
  const fits = createFitCache();
  for (const [n, { resolved, question, warnings }] of runs.entries()) {
    const { experiment } = resolved;
    const label = `Run ${n + 1} of ${runs.length}: `;
    process.stderr.write(`${label}${names[n]}\n`);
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
