// GPUs differ, and few can be tested. So before one is trusted with a shape, it must match the CPU on it.
import type { Plan } from "../training/plan.ts";
import { probe, relativeGap, type Probe } from "./probe.ts";
import type { Trainer } from "./trainer.ts";
import type { Gpu } from "./gpu.ts";
import { gpuTrainer, wasmOpsTrainer, type GpuBackend } from "./trainers.ts";

/** Enough points to span several workgroups and slices, and not a multiple of anything. */
const BATCH = 37;
const TOLERANCE = 5e-3;
/** Adam's first update is ±rate, and rounding flips the sign where a gradient is all but zero. */
const UPDATE_TOLERANCE = 0.3;
const REMEMBERED = 64;

const passedByGpu = new WeakMap<Gpu, Set<string>>();

/** Why the backend cannot be trusted with this plan, or nothing if it can. */
export async function selfCheck(backend: GpuBackend, plan: Plan, gpu: Gpu): Promise<string | undefined> {
  const { equation, architecture, region, settings } = plan;
  const shape = JSON.stringify([backend, equation, architecture, region.shape]);
  const passed = passedByGpu.get(gpu) ?? new Set();
  passedByGpu.set(gpu, passed);
  if (passed.has(shape)) return undefined;

  // The first fit, the step from G, and a step from a frozen network.
  const small: Plan = {
    ...plan,
    settings: { ...settings, batch: BATCH, steps: 2 },
    // Heat's last layer starts at zero, which would leave the frozen network untested.
    level: undefined,
    dt: equation.T / 2,
    sigma: Math.sqrt((equation.nu * equation.T) / 2),
  };
  const probeAll = async (opening: Promise<Trainer>): Promise<Probe[]> => {
    const trainer = await opening;
    try {
      return [await probe(trainer, small, 2), await probe(trainer, small, 1), await probe(trainer, small, 0)];
    } finally {
      trainer.dispose();
    }
  };
  const expected = await probeAll(wasmOpsTrainer(small));
  let found: Probe[];
  try {
    found = await probeAll(gpuTrainer(backend, small, gpu));
  } catch (error) {
    return `the GPU failed its self-check (${String((error as Error).message).slice(0, 200)})`;
  }
  const agrees = found.every(
    ({ loss, gradient, change }, n) =>
      relativeGap([loss], [expected[n].loss]) < TOLERANCE &&
      relativeGap(gradient, expected[n].gradient) < TOLERANCE &&
      relativeGap(change, expected[n].change) < UPDATE_TOLERANCE,
  );
  if (!agrees) return "the GPU failed its self-check: its gradient differs from the CPU’s";
  if (passed.size >= REMEMBERED) passed.clear();
  passed.add(shape);
  return undefined;
}
