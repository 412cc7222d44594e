// npm run reproduce [-- NAME …]: accuracy on the paper's examples. Exits with 1 if a target is missed.
import type { Experiment } from "../src/experiment/experiment.ts";
import { exactPercent, percent } from "../src/experiment/results.ts";
import { summariseOrigins } from "../src/experiment/sweeps/statistics.ts";
import type { Complex } from "../src/formula/wave.ts";
import { mean } from "../src/numerics/vectors.ts";
import { EXAMPLES } from "../src/problem/examples/examples.ts";
import { lambdaOf } from "../src/problem/problem.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { HARDER_PROBLEMS, OWN_PROBLEMS } from "../src/run/fixtures/own-problems.ts";
import { MANY_PROBLEMS, REAL_PROBLEMS, targetForReal } from "../src/run/fixtures/known-answers.ts";
import { gallery, random } from "./packets.ts";
import { estimate } from "./pooled.ts";
import { posed } from "./posed.ts";
import { HEAT_JOBS } from "./heat.ts";
import { inFull } from "./in-full.ts";
import { runNamed } from "./named.ts";
import { TEXTBOOK_JOBS } from "./textbook.ts";
import { solveSeeds } from "./pool.ts";

const PAPERS = EXAMPLES.flatMap(({ id, paper }) => (paper ? [{ id, paper }] : []));

interface Targets {
  /** For the mean of û(0, 0), as a share of the paper's error. */
  origin?: number;
  axis?: number;
  diagonal?: number;
}

async function accuracy(settings: Experiment, targets: Targets, examples = PAPERS): Promise<void> {
  const against = (error: number, target?: number): string => {
    if (target !== undefined && !(error <= target)) process.exitCode = 1;
    return (
      percent(error) +
      (target === undefined ? "" : ` (${error <= target ? "≤" : "MISSES"} ${exactPercent(target)})`)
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

const pair = ([re, im]: Complex, deviation?: Complex): string[] =>
  [re, im].map((part, n) => part.toFixed(4) + (deviation ? ` (${deviation[n].toFixed(4)})` : ""));

/** The paper's four tables: the mean and deviation of û(0, 0) over ten seeds. */
async function tables(): Promise<void> {
  const solving = PAPERS.map(({ id }) => solveSeeds({ example: id }, 10));
  for (const [n, { id, paper }] of PAPERS.entries()) {
    const runs = await solving[n];
    const ours = summariseOrigins(runs.map(({ origin }) => origin));
    const worst = runs[0].slices.map((_, slice) =>
      percent(Math.max(...runs.map(({ slices }) => slices[slice].relativeError ?? NaN))),
    );
    const rows = [
      ["Exact", ...pair(runs[0].origin.exact as Complex), "", ""],
      ["The paper", ...pair(paper.mean, paper.deviation), exactPercent(paper.error), ""],
      ["Backwave", ...pair(ours.mean, ours.deviation), percent(ours.error ?? NaN), worst.join(", ")],
    ];
    console.log(
      `${markdownTable([id, "Re (deviation)", "Im (deviation)", "Error of the mean", "Worst slice"], rows)}\n`,
    );
  }
}

/** The gated network against each branch alone, as mean (least–most) of ten seeds. */
async function architecture(): Promise<void> {
  const spread = (errors: number[]): string =>
    `${percent(mean(errors))} (${percent(Math.min(...errors))}–${percent(Math.max(...errors))})`;
  const rows = PAPERS.slice(0, 2).flatMap(({ id }) =>
    (["both", "tanh", "sine"] as const).map(async (branches) => {
      const runs = await solveSeeds({ example: id, ...(branches !== "both" && { branches }) }, 10);
      return [
        id,
        branches,
        spread(runs.map(({ slices }) => slices[0].relativeError ?? NaN)),
        spread(runs.map(({ errorBudget }) => errorBudget?.training ?? NaN)),
      ];
    }),
  );
  console.log(
    markdownTable(["Example", "Branches", "Axis slice", "Training error"], await Promise.all(rows)),
  );
}

/** Problems that are not the paper's, with nothing set but the problem. */
async function own(): Promise<void> {
  const rows = Object.entries({ ...OWN_PROBLEMS, ...HARDER_PROBLEMS }).map(async ([name, problem]) => {
    const runs = await solveSeeds({ problem, method: "adam" }, 3);
    const errors = runs.flatMap(({ slices }) => slices.map(({ relativeError }) => relativeError ?? NaN));
    return [name, percent(Math.max(...errors)), mean(runs.map(({ seconds }) => seconds)).toFixed(0)];
  });
  console.log(markdownTable(["Problem", "Worst slice, seeds 1–3", "Seconds a run"], await Promise.all(rows)));
}

/** Every example with perfect networks, at its own M. */
async function exactFit(): Promise<void> {
  const rows = EXAMPLES.filter(
    ({ paper, problem }) => paper ?? (lambdaOf(problem) === 1 && problem.dimension <= 2),
  ).map(async ({ id, steps }) => {
    const errors = (["paper", "symmetric"] as const).map(async (scheme) => {
      const [{ slices }] = await solveSeeds({ example: id, method: "least-squares", scheme, steps }, 1);
      return percent(Math.max(...slices.map(({ relativeError }) => relativeError ?? NaN)));
    });
    return [id, String(steps), ...(await Promise.all(errors))];
  });
  console.log(markdownTable(["Example", "M", "paper", "symmetric"], await Promise.all(rows)));
}

const AS_THE_PAPER = { origin: 1, axis: 0.025, diagonal: 0.05 };

await runNamed(
  {
    quick: () => accuracy({}, AS_THE_PAPER),
    "four-networks": () => accuracy({ network: "paper" }, AS_THE_PAPER, PAPERS.slice(0, 2)),
    symmetric: () => accuracy({ scheme: "symmetric" }, { axis: 0.008 }),
    precise: () => accuracy({ preset: "precise" }, { origin: 0.1, axis: 0.005, diagonal: 0.01 }),
    "precise-axes": () => accuracy({ preset: "precise", inputs: "axes" }, {}, PAPERS.slice(2)),
    own,
    "exact-fit": exactFit,
    real: () => posed(REAL_PROBLEMS, { method: "least-squares" }, targetForReal),
    many: () => posed(MANY_PROBLEMS, {}, (name) => (name === "sech, T = 1" ? 0.02 : 0.01)),
    estimate,
    gallery,
    random,
    // heat, heat-many, heat-hard and heat-later
    ...HEAT_JOBS,
    // textbook and textbook-later
    ...TEXTBOOK_JOBS,
    tables,
    architecture,
    "in-full": inFull,
  },
  ["quick", "four-networks", "gallery", "random"],
);
