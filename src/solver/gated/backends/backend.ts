import { overflowInShaders, overflowInTensors } from "./overflow.ts";
import type { Plan } from "../training/plan.ts";
import { DOUBLE_DRIVER_PATH, WASM_PATH } from "./stock/trainer.ts";
import type { Trainer } from "./trainer.ts";
import { openGpu, type Gpu } from "./gpu.ts";
import { measurePace, timingKey } from "./timing.ts";
import { selfCheck } from "./self-check.ts";
import { gpuTrainer, wasmTrainer } from "./trainers.ts";
import type { AutoAdvice, Placement, Timing } from "../../walk.ts";

export interface Opened {
  trainer: Trainer;
  placement: Placement;
  gpu?: Gpu;
}

/** The trainer that the settings ask for or, with the reason, wasm. */
export async function openTrainer(plan: Plan, advice: AutoAdvice = {}): Promise<Opened> {
  const asked = plan.settings.backend;
  if (asked === "wasm") return openWasm(plan);
  const auto = asked === "auto";
  if (auto && advice.gpuTaken)
    return openWasm(plan, { reason: "gpu-taken", note: "the GPU was left to other runs" });

  const gpu = await openGpu(!auto);
  if (typeof gpu === "string") return openWasm(plan, { reason: "no-gpu", note: gpu });
  const backend = auto ? "webgpu" : asked;
  const formula = backend === "webgpu" ? overflowInShaders(plan) : overflowInTensors(plan);
  if (formula) {
    const note = `parts of ${formula} overflow the GPU’s single precision`;
    return openWasm(plan, { reason: "overflow", note });
  }

  const key = timingKey(plan, gpu.name);
  const remembered = auto ? advice.timings?.find((timing) => timing.key === key) : undefined;
  if (remembered && gpuLost(remembered)) return openWasmAsFaster(plan, remembered);
  const doubt = await selfCheck(backend, plan, gpu);
  if (doubt) return openWasm(plan, { reason: "self-check", note: doubt });
  const timing = auto ? (remembered ?? { key, speedup: await measureSpeedup(plan, gpu) }) : undefined;
  if (gpu.fault) return openWasm(plan, { reason: "no-gpu", note: gpu.fault });
  if (timing && gpuLost(timing)) return openWasmAsFaster(plan, timing);
  const trainer = await gpuTrainer(backend, plan, gpu);
  return { trainer, placement: { backend, adapter: gpu.name, race: timing }, gpu };
}

export async function openWasm(plan: Plan, why: Omit<Placement, "backend"> = {}): Promise<Opened> {
  const doubleDriver = overflowInTensors(plan) !== undefined;
  return {
    trainer: await wasmTrainer(plan, doubleDriver ? DOUBLE_DRIVER_PATH : WASM_PATH),
    placement: { backend: "wasm", ...why, ...(doubleDriver && { doubleDriver }) },
  };
}

const gpuLost = ({ speedup }: Timing): boolean => speedup <= 1;

const openWasmAsFaster = (plan: Plan, timing: Timing): Promise<Opened> =>
  openWasm(plan, { reason: "race", note: "it was faster than the GPU when both were timed", race: timing });

async function measureSpeedup(plan: Plan, gpu: Gpu): Promise<number> {
  const onWasm = await measurePace(await wasmTrainer(plan), plan);
  return (await measurePace(await gpuTrainer("webgpu", plan, gpu), plan)) / onWasm;
}
