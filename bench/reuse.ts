import type { Experiment } from "../src/experiment/experiment.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { solve } from "../src/run/solve.ts";
import { createFitCache, type FitCache } from "../src/solver/fit-cache.ts";

const SHORT_WALK: Experiment = {
  version: 2,
  example: "plane-wave",
  backend: "wasm",
  steps: 4,
  iterations: 5,
};
const RATES = [1e-4, 3e-4, 1e-3, 3e-3, 1e-2, 3e-2];

/** From each experiment to its verdict, one after another. */
async function timeRuns(rates: number[], fits?: FitCache): Promise<{ seconds: number; fitted: number }> {
  const start = performance.now();
  let fitted = 0;
  for (const learningRate of rates) {
    const { fitReused } = await solve({ ...SHORT_WALK, learningRate }, {}, fits);
    if (!fitReused) fitted++;
  }
  return { seconds: (performance.now() - start) / 1000, fitted };
}

/** A sweep of six learning rates, which starts with an empty cache, against three lone runs. */
export async function reuse(): Promise<void> {
  // The first run also loads and compiles the code, so its time is not used.
  await solve({ ...SHORT_WALK, fitIterations: 100 });
  const sweep = await timeRuns(RATES, createFitCache());
  const lone = await timeRuns(RATES.slice(0, 3));
  const rows = Object.entries({ "Six in a sweep": sweep, "Three alone": lone }).map(
    ([name, { seconds, fitted }]) => [name, String(fitted), seconds.toFixed(1)],
  );
  console.log(markdownTable(["Runs", "First fits", "Seconds"], rows));
  console.log(`The six take ${(sweep.seconds / lone.seconds).toFixed(2)} of the time of the three.`);
}
