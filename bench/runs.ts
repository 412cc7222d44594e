import * as tf from "@tensorflow/tfjs";
import type { Experiment } from "../src/experiment/experiment.ts";
import { resolveExperiment } from "../src/experiment/resolve.ts";
import { solverSettings } from "../src/experiment/solver-settings.ts";
import { toEquation } from "../src/problem/equation.ts";
import { EXAMPLES } from "../src/problem/examples/examples.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { estimateCost } from "../src/run/estimate.ts";
import type { RunEvent } from "../src/run/events.ts";
import { solve } from "../src/run/solve.ts";
import { GATED } from "../src/solver/gated/method.ts";
import { planTraining } from "../src/solver/gated/training/plan.ts";
import { PLAIN_PATH, WASM_PATH } from "../src/solver/gated/backends/stock/trainer.ts";
import { measureOnWasm } from "../src/solver/gated/backends/benchmark.ts";

/** Whole quick runs on wasm, one at a time, under each scheme. */
export async function runs(): Promise<void> {
  const rows: string[][] = [];
  for (const { id: example } of EXAMPLES.filter(({ paper }) => paper)) {
    const paper = await solve({ version: 2, example });
    const symmetric = await solve({ version: 2, example, scheme: "symmetric" });
    const expected = estimateCost(resolveExperiment({ version: 2, example })).seconds;
    rows.push([
      example,
      ...[paper.seconds, symmetric.seconds, symmetric.seconds / paper.seconds, expected].map((value) =>
        value.toFixed(1),
      ),
    ]);
  }
  console.log(
    markdownTable(["Example", "paper, s", "symmetric, s", "Ratio", "The app's estimate for paper, s"], rows),
  );
}

/** An iteration on wasm with TensorFlow.js as it comes, against each thing that the wasm path adds. */
export async function wasm(): Promise<void> {
  const paths = [PLAIN_PATH, { ...PLAIN_PATH, layers: WASM_PATH.layers }, WASM_PATH];
  const rows: string[][] = [];
  for (const example of ["plane-wave", "forced-48d"]) {
    const { experiment } = resolveExperiment({ version: 2, example });
    const plan = planTraining(toEquation(experiment.problem), solverSettings(experiment, GATED));
    const times: number[] = [];
    for (const path of paths) times.push((await measureOnWasm(plan, path)).milliseconds);
    rows.push([example, ...times.map((time) => `${time.toFixed(2)} ms (${(times[0] / time).toFixed(1)}×)`)]);
  }
  console.log(markdownTable(["Example", "As it comes", "Vectorised layers", "And replayed"], rows));
}

/** Ten times the steps, with no first fit. */
export async function scaling(): Promise<void> {
  const measure = async (steps: number): Promise<{ seconds: number; tensors: number }> => {
    const experiment: Experiment = {
      version: 2,
      example: "plane-wave",
      steps,
      iterations: 40,
      fitIterations: 0,
    };
    let tensors = 0;
    const onEvent = (event: RunEvent): void => {
      if (event.kind === "frame" && event.frame.weights) tensors = Math.max(tensors, tf.memory().numTensors);
    };
    return { seconds: (await solve(experiment, { onEvent })).seconds, tensors };
  };
  await measure(20);
  // The short run lasts about a second, so it is timed on both sides of the long one.
  const [short, long, again] = [await measure(20), await measure(200), await measure(20)];
  const ratio = (2 * long.seconds) / (short.seconds + again.seconds);
  console.log(`M = 200 takes ${ratio.toFixed(1)} times as long as M = 20.`);
  console.log(`Live tensors after a step, at most: ${short.tensors} and ${long.tensors}.`);
}

/** A whole live solve, from the experiment to its verdict. T moves as under a slider, so nothing is remembered. */
export async function live(): Promise<void> {
  const rows: string[][] = [];
  for (const { id: example } of EXAMPLES.filter(({ paper }) => paper)) {
    const row = [example];
    for (const scheme of ["paper", "symmetric"] as const) {
      const times: number[] = [];
      for (let n = 0; n < 21; n++) {
        const problem = { T: 0.5 + Math.random() / 100 };
        const start = performance.now();
        await solve({ version: 2, example, method: "least-squares", scheme, problem });
        times.push(performance.now() - start);
      }
      row.push(times.sort((a, b) => a - b)[10].toFixed(0));
    }
    rows.push(row);
  }
  console.log(markdownTable(["Example", "paper, median ms", "symmetric, median ms"], rows));
}
