// One core's peak in wasm, and the share of it that a training iteration reaches.
import { compile } from "../scripts/build-kernels.js";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { planOf } from "../src/run/fixtures/plan-of.ts";
import { simdTrainer } from "../src/solver/gated/backends/simd/trainer.ts";
import { passesOf, phaseOf } from "../src/solver/gated/training/phase.ts";
import { firstWeights, type Plan } from "../src/solver/gated/training/plan.ts";

const TURNS = 1e6;
/** In each turn of assembly/peak.ts. */
const MULTIPLY_ADDS = 24;
const ITERATIONS = 20;
const TRIES = 40;

/** The shortest of many tries, in seconds, since a shared machine only ever adds time. */
async function best(work: () => unknown): Promise<number> {
  let shortest = Infinity;
  for (let n = 0; n < TRIES; n++) {
    const start = performance.now();
    await work();
    shortest = Math.min(shortest, (performance.now() - start) / 1000);
  }
  return shortest;
}

/** In the layers' products alone: three rows forward, and for one of them the gradient and all but the first layers back. */
function multiplyAddsOf({ architecture: { weightCount, networks }, settings }: Plan): number {
  const [{ width, gate }] = networks;
  return settings.batch * (5 * weightCount - (gate.inputs + 1) * (2 * width + 1));
}

export async function peak(): Promise<void> {
  const { instance } = await WebAssembly.instantiate(await compile("bench/assembly/peak.ts"));
  const multiplyAdd = instance.exports.multiplyAdd as (...values: number[]) => number;
  const most = (MULTIPLY_ADDS * TURNS) / (await best(() => multiplyAdd(TURNS, 1, 1e-3)));
  const rows: string[][] = [];
  for (const example of ["plane-wave", "plane-wave-48d"]) {
    const plan = planOf({ version: 2, example });
    const phase = { ...phaseOf(plan, 0), iterations: ITERATIONS };
    const trainer = await simdTrainer(plan);
    trainer.setWeights(firstWeights(plan));
    await trainer.begin(phase);
    const seconds = (await best(() => trainer.train([...passesOf(plan, phase, trainer.chunk)]))) / ITERATIONS;
    rows.push([
      example,
      `${(1000 * seconds).toFixed(2)} ms`,
      `${((100 * multiplyAddsOf(plan)) / seconds / most).toFixed(0)}%`,
    ]);
  }
  console.log(`The peak is ${(most / 1e9).toFixed(1)} × 10⁹ multiply-adds a second.\n`);
  console.log(markdownTable(["Example", "An iteration", "Share of the peak"], rows));
}
