// Which is faster on this device, the GPU or wasm? Each trains the run's own networks for a moment.
import { passesOf, phaseOf, type Pass } from "../training/phase.ts";
import { firstWeights, type Plan } from "../training/plan.ts";
import { LOSS_CAPACITY, type Trainer } from "./trainer.ts";
import { workPerPoint } from "./work.ts";

/** Long enough to outweigh a read-back, which takes 100 ms in Firefox. */
const ROUND_MS = 250;
/** A round aims this far past ROUND_MS, and is at most MOST_GROWTH times the one before. */
const OVERSHOOT = 1.3;
const MOST_GROWTH = 8;
/** Runs whose work in an iteration is within about this factor share a timing. */
const SIZE_FACTOR = 4;

/** What a timing's result is remembered by: the adapter, and the rough size of an iteration. */
export function timingKey(plan: Plan, adapter: string): string {
  const work = plan.settings.batch * workPerPoint(plan);
  return `${adapter}/${Math.round(Math.log(work) / Math.log(SIZE_FACTOR))}`;
}

/** Points trained in a millisecond, after one pass to compile. The trainer cannot be used again. */
export async function measurePace(
  trainer: Trainer,
  plan: Plan,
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
      if (elapsed >= ROUND_MS || count === LOSS_CAPACITY) return points / elapsed;
      const aimed = Math.ceil((OVERSHOOT * ROUND_MS * count) / elapsed);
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
