// Problems as people pose them, against values from other programs.
import type { Experiment } from "../src/experiment/experiment.ts";
import { percent } from "../src/experiment/results.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { distanceFromKnown, type KnownAnswer } from "../src/run/fixtures/known-answers.ts";
import { solve } from "../src/run/solve.ts";

/** One at a time, so that the seconds are those of a lone run, from the experiment to its verdict. */
export async function posed(
  problems: Record<string, KnownAnswer>,
  settings: Experiment,
  targetFor: (name: string) => number,
): Promise<void> {
  const rows: string[][] = [];
  for (const [name, { problem, expected }] of Object.entries(problems)) {
    const start = performance.now();
    const results = await solve({ version: 2, problem, ...settings });
    const seconds = (performance.now() - start) / 1000;
    const error = distanceFromKnown(results, expected);
    const { steps, order } = results.experiment;
    const met = error <= targetFor(name);
    if (!met) process.exitCode = 1;
    rows.push([
      name,
      String(steps),
      order,
      percent(error) + (met ? "" : " MISSES"),
      results.verdict.level,
      seconds.toFixed(1),
    ]);
  }
  console.log(markdownTable(["Problem", "M", "Order", "Error", "Verdict", "Seconds"], rows));
}
