// The pooled network: how well its estimate tracks its error, and how its time grows with the dimension.
import type { Experiment } from "../src/experiment/experiment.ts";
import { percent } from "../src/experiment/results.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { CHECKS_OF_THE_ESTIMATE, estimateAgainstTruth } from "../src/run/fixtures/estimate-checks.ts";
import { solve } from "../src/run/solve.ts";

export async function estimate(): Promise<void> {
  const rows: string[][] = [];
  const ratios: number[] = [];
  for (const [name, experiment] of CHECKS_OF_THE_ESTIMATE) {
    const { error, estimated, warned } = await estimateAgainstTruth(experiment);
    if (error > 0.1 && !warned) process.exitCode = 1;
    if (error > 0.001 && error < 1) ratios.push(estimated / error);
    rows.push([name, percent(error), percent(estimated), warned ? "yes" : ""]);
  }
  console.log(markdownTable(["Run", "Error", "Estimate", "Warned"], rows));
  const sorted = ratios.toSorted((a, b) => a - b).map((ratio) => ratio.toPrecision(2));
  console.log(
    `\nOver the ${sorted.length} runs between 0.1% and 100% off, the estimate is ${sorted[0]} to ${sorted.at(-1)} times the error, and ${sorted[sorted.length >> 1]} times at the median.`,
  );
}

export async function pooled(): Promise<void> {
  const secondsAt = async (dimension: number): Promise<number> => {
    const experiment: Experiment = { version: 2, example: "springs", problem: { dimension }, steps: 25 };
    const start = performance.now();
    await solve(experiment);
    return (performance.now() - start) / 1000;
  };
  await secondsAt(12);
  const usual = await secondsAt(48);
  const large = await secondsAt(200);
  console.log(
    `At M = 25, d = 200 takes ${large.toFixed(1)} s, which is ${(large / usual).toFixed(1)} times as long as d = 48.`,
  );
}
