import type { Experiment } from "../experiment/experiment.ts";
import { solve } from "../run/solve.ts";
import { readInput } from "./input.ts";
import { progressReporter } from "./progress.ts";

export async function solveFile(path: string): Promise<void> {
  const results = await solve((await readInput(path)) as Experiment, { onEvent: progressReporter() });
  for (const warning of results.warnings) process.stderr.write(`Warning: ${warning}\n`);
  process.stdout.write(`${JSON.stringify(results)}\n`);
}
