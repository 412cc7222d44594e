// npm run reproduce [-- NAME …]: accuracy on the paper's examples. Exits with 1 if a target is missed.
import type { Experiment } from "../src/experiment/experiment.ts";
import { percent } from "../src/experiment/results.ts";
import { summariseOrigins } from "../src/experiment/statistics.ts";
import { mean } from "../src/numerics/vectors.ts";
import { EXAMPLES } from "../src/problem/examples.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { runNamed } from "./named.ts";
import { solveSeeds } from "./pool.ts";

const PAPERS = EXAMPLES.flatMap(({ id, paper }) => (paper ? [{ id, paper }] : []));

interface Targets {
  /** For the mean of û(0, 0), as a share of the paper's error. */
  origin?: number;
  axis: number;
  diagonal?: number;
}

async function accuracy(settings: Experiment, targets: Targets, examples = PAPERS): Promise<void> {
  const against = (error: number, target?: number): string => {
    if (target !== undefined && !(error <= target)) process.exitCode = 1;
    return (
      percent(error) +
      (target === undefined
        ? ""
        : ` (${error <= target ? "≤" : "MISSES"} ${Number((100 * target).toPrecision(3))}%)`)
    );
  };
  const rows = examples.map(async ({ id, paper }) => {
    const runs = await solveSeeds({ example: id, ...settings }, 3);
    const worst = (slice: number): number =>
      Math.max(...runs.map(({ slices }) => slices[slice].relativeError ?? NaN));
    return [
      id,
      against(
        summariseOrigins(runs.map(({ origin }) => origin)).error ?? NaN,
        targets.origin && targets.origin * paper.error,
      ),
      against(worst(0), targets.axis),
      runs[0].slices.length > 1 ? against(worst(1), targets.diagonal) : "",
      mean(runs.map(({ seconds }) => seconds)).toFixed(0),
    ];
  });
  console.log(
    markdownTable(
      ["Example", "Mean of û(0, 0), seeds 1–3", "Worst axis slice", "Worst diagonal", "Seconds a run"],
      await Promise.all(rows),
    ),
  );
}

const AS_THE_PAPER = { origin: 1, axis: 0.025, diagonal: 0.05 };

await runNamed(
  {
    quick: () => accuracy({}, AS_THE_PAPER),
    "four-networks": () => accuracy({ network: "paper" }, AS_THE_PAPER, PAPERS.slice(0, 2)),
    symmetric: () => accuracy({ scheme: "symmetric" }, { axis: 0.008 }),
    precise: () => accuracy({ preset: "precise" }, { origin: 0.1, axis: 0.005, diagonal: 0.01 }),
  },
  ["quick", "four-networks"],
);
