// Which is faster on this device, the GPU or wasm? Each trains the run's own networks for a moment.
import type { Timing } from "../../walk.ts";
import { passesOf, phaseOf, type Pass } from "../training/phase.ts";
import { firstWeights, type Plan } from "../training/plan.ts";
import type { Gpu } from "./gpu.ts";
import { LOSS_CAPACITY, type Trainer } from "./trainer.ts";
import { gpuTrainer, wasmTrainer } from "./trainers.ts";
import { workPerPoint } from "./work.ts";

const ROUND_MS = {
  /** Enough to tell a short run from a long one. */
  glance: 10,
  /** By then the engine has optimised the code. */
  cpu: 60,
  /** Enough to outweigh a read-back, which takes 100 ms in Firefox. */
  gpu: 250,
};
/** A round aims this far past its length, and is at most MOST_GROWTH times the one before. */
const OVERSHOOT = 1.3;
const MOST_GROWTH = 8;
/** Runs whose work in an iteration is within about this factor share a timing. */
const SIZE_FACTOR = 4;

/**
 * What a timing is remembered by: the adapter, the rough size of an iteration, and the CPU's kernels.
 * Stored keys that name no kernels come from timings against slower ones, and so never match.
 */
export function timingKey(plan: Plan, adapter: string): string {
  const work = plan.settings.batch * workPerPoint(plan);
  return `${adapter}/${Math.round(Math.log(work) / Math.log(SIZE_FACTOR))}/simd`;
}

/** Roughly how long the whole run would take on the CPU, from a few tens of milliseconds of it. */
export async function secondsOnCpu(plan: Plan): Promise<number> {
  const { batch, fitIterations, steps, iterations } = plan.settings;
  const pace = await measurePace(await wasmTrainer(plan), plan, ROUND_MS.glance);
  return (batch * (fitIterations + steps * iterations)) / pace / 1000;
}

export async function timeBoth(plan: Plan, gpu: Gpu): Promise<Timing> {
  const onCpu = await measurePace(await wasmTrainer(plan), plan, ROUND_MS.cpu);
  const onGpu = await measurePace(await gpuTrainer("webgpu", plan, gpu), plan, ROUND_MS.gpu);
  return { key: timingKey(plan, gpu.name), speedup: onGpu / onCpu };
}

/** Points trained in a millisecond, after one pass to compile. The trainer cannot be used again. */
export async function measurePace(
  trainer: Trainer,
  plan: Plan,
  roundMs: number,
  now = (): number => performance.now(),
): Promise<number> {
  try {
    trainer.setWeights(firstWeights(plan));
    await trainer.begin(phaseOf(plan, 0));
    await trainRound(trainer, plan, 1);
    for (let count = 1; ;) {
      const start = now();
      const points = await trainRound(trainer, plan, count);
      // A coarse clock may not have moved at all.
      const elapsed = Math.max(now() - start, 1);
      if (elapsed >= roundMs || count === LOSS_CAPACITY) return points / elapsed;
      const aimed = Math.ceil((OVERSHOOT * roundMs * count) / elapsed);
      count = Math.min(LOSS_CAPACITY, MOST_GROWTH * count, aimed);
    }
  } finally {
    trainer.dispose();
  }
}

/** Train `count` passes, wait for them, and give their points. A whole iteration could take minutes. */
async function trainRound(trainer: Trainer, plan: Plan, count: number): Promise<number> {
  const passes: Pass[] = [];
  for (const pass of passesOf(plan, { ...phaseOf(plan, 0), iterations: count }, trainer.chunk)) {
    passes.push(pass);
    if (passes.length === count) break;
  }
  for (let first = 0; first < count; first += trainer.passesAtOnce)
    await trainer.train(passes.slice(first, first + trainer.passesAtOnce));
  await trainer.snapshot()();
  return passes.reduce((sum, pass) => sum + pass.count, 0);
}
