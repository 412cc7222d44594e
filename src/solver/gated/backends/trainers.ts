import * as tf from "@tensorflow/tfjs";
import { chunkWithin } from "../cost.ts";
import type { Plan } from "../training/plan.ts";
import { PLAIN_PATH, StockTrainer, WASM_PATH } from "./stock/trainer.ts";
import type { Trainer } from "./trainer.ts";
import { pacer, WORK_AT_ONCE, workPerPoint } from "./work.ts";
import type { Gpu } from "./gpu.ts";
import "./wasm-paths.ts";
import { fetched, MissingFileError } from "../../missing-file.ts";

export type GpuBackend = "webgpu" | "webgpu-ops";

/** Hidden values in a pass: what stays near the CPU's cache, and what fits a GPU buffer many times over. */
const WASM_VALUES = 2 ** 18;
const GPU_VALUES = 2 ** 22;

/** TensorFlow.js names a backend as current before it has started, so runs that overlap wait for one start. */
let wasmStart: Promise<boolean> | undefined;

export async function wasmTrainer(plan: Plan, path = WASM_PATH): Promise<Trainer> {
  // Its threads hang in a minified build.
  tf.env().set("WASM_HAS_MULTITHREAD_SUPPORT", false);
  if (!wasmStart || tf.getBackend() !== "wasm") wasmStart = tf.setBackend("wasm");
  if (!(await wasmStart)) {
    wasmStart = undefined;
    throw new MissingFileError("WebAssembly could not be started");
  }
  return new StockTrainer(plan, path, chunkWithin(WASM_VALUES, plan.architecture, plan.settings));
}

export async function gpuTrainer(backend: GpuBackend, plan: Plan, gpu: Gpu): Promise<Trainer> {
  if (backend === "webgpu") return new (await fetched(import("./webgpu/trainer.ts"))).FusedTrainer(plan, gpu);
  await tf.setBackend("webgpu");
  const chunk = stockGpuChunk(plan);
  return new StockTrainer(plan, PLAIN_PATH, chunk, {
    afterPass: pacer(affordablePoints(plan), () => gpu.device.queue.onSubmittedWorkDone()),
    afterDispose: gpu.emptyPool,
  });
}

/** A pass of stock operations is spread over many submissions, so hardware's budget serves software too. */
const affordablePoints = (plan: Plan): number =>
  Math.max(1, Math.floor(WORK_AT_ONCE.hardware / workPerPoint(plan)));

export const stockGpuChunk = (plan: Plan): number =>
  Math.min(chunkWithin(GPU_VALUES, plan.architecture, plan.settings), affordablePoints(plan));
