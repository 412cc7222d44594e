// A trainer for each backend. TensorFlow.js is loaded only for stock operations, or for a GPU's device.
import { fetched } from "../../missing-file.ts";
import type { Plan } from "../training/plan.ts";
import type { Adapter, Gpu } from "./gpu.ts";
import { hasSimd, simdTrainer } from "./simd/trainer.ts";
import type { Trainer } from "./trainer.ts";

export type CpuBackend = "wasm" | "wasm-ops";
export type GpuBackend = "webgpu" | "webgpu-ops";

/** The quickest trainer that this CPU can run. */
export const wasmTrainer = (plan: Plan): Promise<Trainer> =>
  hasSimd() ? simdTrainer(plan) : wasmOpsTrainer(plan);

/** TensorFlow.js as it comes: the oracle for every other trainer. */
export const wasmOpsTrainer = async (
  plan: Plan,
  doubleDriver = false,
  asFirstRelease = false,
): Promise<Trainer> =>
  (await fetched(import("./stock/open.ts"))).stockOnWasm(plan, doubleDriver, asFirstRelease);

/** The adapter's device, or why it cannot be had. */
export const openGpu = async (adapter: Adapter): Promise<Gpu | string> =>
  (await fetched(import("./stock/device.ts"))).openDevice(adapter);

export const gpuTrainer = async (backend: GpuBackend, plan: Plan, gpu: Gpu): Promise<Trainer> =>
  backend === "webgpu"
    ? new (await fetched(import("./webgpu/trainer.ts"))).FusedTrainer(plan, gpu)
    : (await fetched(import("./stock/open.ts"))).stockOnGpu(plan, gpu);
