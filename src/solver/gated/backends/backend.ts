// Where a run is trained.
import type { AutoAdvice, Placement, Timing } from "../../walk.ts";
import { roundsAsFirstRelease } from "../cost.ts";
import type { Plan } from "../training/plan.ts";
import { findAdapter, type Adapter, type Gpu } from "./gpu.ts";
import { overflowInShaders, overflowInTensors } from "./overflow.ts";
import { selfCheck } from "./self-check.ts";
import { hasSimd } from "./simd/trainer.ts";
import { secondsOnCpu, timeBoth, timingKey } from "./timing.ts";
import type { Trainer } from "./trainer.ts";
import {
  gpuTrainer,
  openGpu,
  wasmOpsTrainer,
  wasmTrainer,
  type CpuBackend,
  type GpuBackend,
} from "./trainers.ts";

/**
 * To try a GPU is to load TensorFlow.js, compile shaders, time them and check them. That takes seconds, which
 * work this short would not win back.
 */
const SHORT_SECONDS = 4;

export interface Opened {
  trainer: Trainer;
  placement: Placement;
  gpu?: Gpu;
}

type Why = Omit<Placement, "backend">;

const noting = (why: Why, note: string): Why => ({
  ...why,
  note: why.note ? `${why.note}, and ${note}` : note,
});

/** The trainer that the settings ask for or, with the reason, the CPU's. */
export async function openTrainer(plan: Plan, advice: AutoAdvice = {}): Promise<Opened> {
  const asked = plan.settings.backend;
  if (asked === "wasm") return openWasm(plan);
  if (asked === "wasm-ops") return openStock("wasm-ops", plan);
  const found = asked === "auto" ? await tryAuto(plan, advice) : await tryGpu(asked, plan);
  return "trainer" in found ? found : openWasm(plan, found);
}

export async function openWasm(plan: Plan, why: Why = {}): Promise<Opened> {
  if (roundsAsFirstRelease(plan.settings, plan.equation.dimension)) {
    return openStock(
      "wasm",
      plan,
      noting(why, "version 1 keeps its own, slower arithmetic for these settings"),
    );
  }
  if (hasSimd()) return { trainer: await wasmTrainer(plan), placement: { backend: "wasm", ...why } };
  return openStock("wasm-ops", plan, noting(why, "WebAssembly SIMD is not available here"));
}

async function openStock(backend: CpuBackend, plan: Plan, why: Why = {}): Promise<Opened> {
  const doubleDriver = overflowInTensors(plan) !== undefined;
  return {
    trainer: await wasmOpsTrainer(plan, doubleDriver, backend === "wasm"),
    placement: { backend, ...why, ...(doubleDriver && { doubleDriver }) },
  };
}

async function tryGpu(backend: GpuBackend, plan: Plan): Promise<Opened | Why> {
  const adapter = await findAdapter();
  if (typeof adapter === "string") return { reason: "no-gpu", note: adapter };
  return overflowOn(backend, plan) ?? openChecked(backend, plan, adapter);
}

/** The GPU if it is the faster. What can be learned without opening it comes first. */
async function tryAuto(plan: Plan, { gpuTaken, timings, runs = 1 }: AutoAdvice): Promise<Opened | Why> {
  if (gpuTaken) return { reason: "gpu-taken", note: "the GPU was left to other runs" };
  const adapter = await findAdapter();
  if (typeof adapter === "string") return { reason: "no-gpu", note: adapter };
  if (adapter.software)
    return { reason: "no-gpu", note: "the only WebGPU adapter is a software one, which is slower" };
  const overflow = overflowOn("webgpu", plan);
  if (overflow) return overflow;

  const key = timingKey(plan, adapter.name);
  const remembered = timings?.find((timing) => timing.key === key);
  if (!remembered && runs * (await secondsOnCpu(plan)) < SHORT_SECONDS)
    return { note: "the run was too short to wait for the GPU", untimed: key };
  const race = remembered ?? (await timeAdapter(plan, adapter));
  if (!("speedup" in race)) return race;
  if (race.speedup <= 1)
    return { reason: "race", note: "it was faster than the GPU when both were timed", race };
  return openChecked("webgpu", plan, adapter, race);
}

/** The GPU's timing against the CPU, or why there is none. */
export async function timeAdapter(plan: Plan, adapter: Adapter): Promise<Timing | Why> {
  const gpu = await openGpu(adapter);
  if (typeof gpu === "string") return { reason: "no-gpu", note: gpu };
  const found = await timeBoth(plan, gpu).catch((error: Error): Why => ({
    reason: "self-check",
    note: `the GPU failed when it was timed (${String(error.message).slice(0, 200)})`,
  }));
  return gpu.fault ? { reason: "no-gpu", note: gpu.fault } : found;
}

function overflowOn(backend: GpuBackend, plan: Plan): Why | undefined {
  const formula = backend === "webgpu" ? overflowInShaders(plan) : overflowInTensors(plan);
  return formula && { reason: "overflow", note: `parts of ${formula} overflow the GPU’s single precision` };
}

async function openChecked(
  backend: GpuBackend,
  plan: Plan,
  adapter: Adapter,
  race?: Timing,
): Promise<Opened | Why> {
  const gpu = await openGpu(adapter);
  if (typeof gpu === "string") return { reason: "no-gpu", note: gpu };
  const doubt = await selfCheck(backend, plan, gpu);
  if (doubt) return { reason: "self-check", note: doubt };
  if (gpu.fault) return { reason: "no-gpu", note: gpu.fault };
  const trainer = await gpuTrainer(backend, plan, gpu);
  return { trainer, placement: { backend, adapter: gpu.name, race }, gpu };
}
