// The packet network: its accuracy on the gallery and on random problems, and its speed.
import { percent } from "../src/experiment/results.ts";
import type { Experiment } from "../src/experiment/experiment.ts";
import type { Results } from "../src/experiment/results.ts";
import { GALLERY } from "../src/problem/examples/gallery.ts";
import { PAPER_EXAMPLES } from "../src/problem/examples/paper.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { randomProblem } from "../src/run/fixtures/random-problems.ts";
import { solve } from "../src/run/solve.ts";
import { fromWeights } from "../src/solver/packets/network.ts";
import { solveSeeds } from "./pool.ts";

const PACKETS: Experiment = { version: 2, network: "packets" };

/** NaN if there was nothing to compare with. */
const errorOf = ({ slices }: Results): number =>
  Math.max(...slices.map(({ relativeError }) => relativeError ?? NaN));

async function timed(experiment: Experiment): Promise<{ results: Results; seconds: number; units: number }> {
  const start = performance.now();
  let units = 0;
  const results = await solve(experiment, {
    onEvent(event) {
      if (experiment.network && event.kind === "frame" && event.frame.weights)
        units = Math.max(units, fromWeights(event.frame.weights).packets.length);
    },
  });
  return { results, units, seconds: (performance.now() - start) / 1000 };
}

/** Every example by packets, one at a time. */
export async function gallery(): Promise<void> {
  const rows: string[][] = [];
  for (const { id, paper } of [...PAPER_EXAMPLES, ...GALLERY]) {
    const { results, seconds, units } = await timed({ ...PACKETS, example: id });
    const { steps, order } = results.experiment;
    const met = errorOf(results) <= (paper ? 0.0005 : id === "kink" ? 0.01 : 0.005);
    if (!met) process.exitCode = 1;
    const error = percent(errorOf(results)) + (met ? "" : " MISSES");
    rows.push([
      id,
      `${steps}${order === "fourth" ? " × 5" : ""}`,
      String(units),
      error,
      results.seconds.toFixed(2),
      seconds.toFixed(1),
    ]);
  }
  console.log(
    markdownTable(["Example", "M", "Most units", "Error", "Training, s", "To the verdict, s"], rows),
  );
}

/** Seeds below this were used to tune the method. */
const FIRST_FRESH_SEED = 1000;
const COUNT = 100;

export async function random(): Promise<void> {
  const runs = await Promise.all(
    Array.from({ length: COUNT }, async (_, n) => {
      const seed = FIRST_FRESH_SEED + n;
      const { kind, problem } = randomProblem(seed);
      const [results] = await solveSeeds({ ...PACKETS, problem }, 1);
      return {
        seed,
        kind,
        error: errorOf(results),
        seconds: results.seconds,
        warned: results.warnings.length > 0,
      };
    }),
  );
  const rows = [...new Set(runs.map(({ kind }) => kind))].map((kind) => {
    const some = runs.filter((run) => run.kind === kind);
    const worst = (key: "error" | "seconds"): number => Math.max(...some.map((run) => run[key]));
    return [
      kind,
      `${some.filter(({ error }) => error <= 0.01).length} of ${some.length}`,
      percent(worst("error")),
      worst("seconds").toFixed(1),
    ];
  });
  console.log(markdownTable(["Kind", "Within 1%", "Worst error", "Longest training, s"], rows));
  const missed = runs.filter(({ error }) => !(error <= 0.01));
  const silent = missed.filter(({ error, warned }) => !(error <= 0.05) && !warned);
  console.log(
    `\n${COUNT - missed.length} of ${COUNT} are within 1%, and ${silent.length} are over 5% off with no warning.`,
  );
  for (const { seed, kind, error } of missed) console.log(`Seed ${seed} (${kind}): ${percent(error)}`);
  if (missed.length > 5 || silent.length > 0) process.exitCode = 1;
}

/** Packets beside the gated network's `precise`, and ten times the steps beside one. */
export async function packets(): Promise<void> {
  const rows: string[][] = [];
  for (const example of ["plane-wave", "soliton"]) {
    const ours = await timed({ ...PACKETS, example });
    const gated = await timed({ version: 2, example, preset: "precise" });
    const cells = [ours, gated].map(
      ({ results, seconds }) => `${percent(errorOf(results))} in ${seconds.toFixed(2)} s`,
    );
    rows.push([example, ...cells, (ours.seconds / gated.seconds).toFixed(3)]);
  }
  console.log(markdownTable(["Example", "Packets", "precise", "Ratio of the times"], rows));

  const walk = async (steps: number): Promise<{ seconds: number; megabytes: number }> => {
    let megabytes = 0;
    const onEvent = (): void => {
      megabytes = Math.max(megabytes, process.memoryUsage.rss() / 2 ** 20);
    };
    return {
      seconds: (await solve({ ...PACKETS, example: "barrier", steps }, { onEvent })).seconds,
      megabytes,
    };
  };
  await walk(400);
  const short = await walk(400);
  const long = await walk(4000);
  console.log(
    `\nOn barrier, M = 4,000 takes ${(long.seconds / short.seconds).toFixed(1)} times as long as M = 400.`,
  );
  console.log(
    `The process holds at most ${long.megabytes.toFixed(0)} MB and ${short.megabytes.toFixed(0)} MB.`,
  );
}
