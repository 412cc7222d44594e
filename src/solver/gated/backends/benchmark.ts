// The cost of one training iteration on each backend, measured on whatever machine runs it.
import { passesOf, phaseOf, type Pass } from "../training/phase.ts";
import { firstWeights, type Plan } from "../training/plan.ts";
import { LOSS_CAPACITY, type Trainer } from "./trainer.ts";
import type { Gpu } from "./gpu.ts";
import { gpuTrainer, wasmOpsTrainer, wasmTrainer, type CpuBackend, type GpuBackend } from "./trainers.ts";

export interface Measurement {
  milliseconds: number;
  /** On a GPU: an iteration's dispatches, and the peak of its buffers. */
  dispatches?: number;
  bytes?: number;
}

const MEASURE_MS = 1000;

export async function measureOnWasm(plan: Plan, backend: CpuBackend = "wasm"): Promise<Measurement> {
  const trainer = await (backend === "wasm" ? wasmTrainer(plan) : wasmOpsTrainer(plan));
  try {
    return { milliseconds: await timeIterations(trainer, plan) };
  } finally {
    trainer.dispose();
  }
}

export async function measureOnGpu(backend: GpuBackend, plan: Plan, gpu: Gpu): Promise<Measurement> {
  const meter = meterGpu(gpu.device);
  const trainer = await gpuTrainer(backend, plan, gpu);
  try {
    let iterations = 0;
    const milliseconds = await timeIterations(trainer, plan, (count) => {
      iterations += count;
    });
    if (gpu.fault) throw new Error(gpu.fault);
    return { milliseconds, dispatches: Math.round(meter.dispatches / iterations), bytes: meter.peakBytes };
  } finally {
    trainer.dispose();
    meter.stop();
  }
}

/** An inner time step, so that the frozen network is evaluated too. The read at the end waits for the work. */
async function iterate(trainer: Trainer, plan: Plan, iterations: number): Promise<void> {
  let queued: Pass[] = [];
  for (const pass of passesOf(plan, { ...phaseOf(plan, 0), iterations }, trainer.chunk)) {
    if (queued.push(pass) < trainer.passesAtOnce) continue;
    await trainer.train(queued);
    queued = [];
  }
  if (queued.length > 0) await trainer.train(queued);
  await trainer.snapshot()();
}

/** After one iteration to compile, run more and more of them until a round is long enough to time. */
async function timeIterations(
  trainer: Trainer,
  plan: Plan,
  onRound?: (count: number) => void,
): Promise<number> {
  trainer.setWeights(firstWeights(plan));
  await trainer.begin(phaseOf(plan, 0));
  let count = 1;
  for (let round = 0; ; round++) {
    const start = performance.now();
    await iterate(trainer, plan, count);
    const elapsed = performance.now() - start;
    onRound?.(count);
    if (round > 0 && (elapsed > MEASURE_MS || count === LOSS_CAPACITY)) return elapsed / count;
    if (round > 0)
      count = Math.min(LOSS_CAPACITY, 8 * count, Math.ceil((1.3 * MEASURE_MS * count) / elapsed));
  }
}

interface Meter {
  dispatches: number;
  peakBytes: number;
  stop(): void;
}

/** Count dispatches and buffer bytes where they happen, in the WebGPU calls, and so alike for both backends. */
function meterGpu(device: GPUDevice): Meter {
  const { prototype } = GPUComputePassEncoder;
  const dispatch = prototype.dispatchWorkgroups;
  const create = device.createBuffer;
  const meter = {
    dispatches: 0,
    peakBytes: 0,
    stop(): void {
      prototype.dispatchWorkgroups = dispatch;
      device.createBuffer = create;
    },
  };
  prototype.dispatchWorkgroups = function (...sizes) {
    meter.dispatches++;
    return dispatch.apply(this, sizes);
  };
  let bytes = 0;
  device.createBuffer = (descriptor) => {
    const buffer = create.call(device, descriptor);
    const destroy = buffer.destroy.bind(buffer);
    bytes += buffer.size;
    meter.peakBytes = Math.max(meter.peakBytes, bytes);
    buffer.destroy = () => {
      bytes -= buffer.size;
      destroy();
    };
    return buffer;
  };
  return meter;
}
