// The stock trainer on each of TensorFlow.js's backends. Importing this file loads TensorFlow.js.
import * as tf from "@tensorflow/tfjs";
import { MissingFileError } from "../../../missing-file.ts";
import { chunkWithin } from "../../cost.ts";
import type { Plan } from "../../training/plan.ts";
import type { Gpu } from "../gpu.ts";
import type { Trainer } from "../trainer.ts";
import { pacer, WORK_AT_ONCE, workPerPoint } from "../work.ts";
import { doubleDriver } from "./double-driver.ts";
import { FIRST_RELEASE_LAYERS } from "./first-release.ts";
import { StockTrainer } from "./trainer.ts";
import "./wasm-paths.ts";

/** Hidden values in a pass: what stays near the CPU's cache, and what fits a GPU buffer many times over. */
const WASM_VALUES = 2 ** 18;
const GPU_VALUES = 2 ** 22;

/** TensorFlow.js names a backend as current before it has started, so runs that overlap wait for one start. */
let wasmStart: Promise<boolean> | undefined;

export async function stockOnWasm(
  plan: Plan,
  driverInDouble: boolean,
  asFirstRelease = false,
): Promise<Trainer> {
  // Its threads hang in a minified build.
  tf.env().set("WASM_HAS_MULTITHREAD_SUPPORT", false);
  if (!wasmStart || tf.getBackend() !== "wasm") wasmStart = tf.setBackend("wasm");
  if (!(await wasmStart)) {
    wasmStart = undefined;
    throw new MissingFileError("WebAssembly could not be started");
  }
  const chunk = chunkWithin(WASM_VALUES, plan.architecture, plan.settings);
  return new StockTrainer(plan, chunk, {
    driver: driverInDouble ? doubleDriver(plan) : undefined,
    layers: asFirstRelease ? FIRST_RELEASE_LAYERS : undefined,
  });
}

export async function stockOnGpu(plan: Plan, gpu: Gpu): Promise<Trainer> {
  await tf.setBackend("webgpu");
  return new StockTrainer(plan, stockGpuChunk(plan), {
    afterPass: pacer(affordablePoints(plan), () => gpu.device.queue.onSubmittedWorkDone()),
    afterDispose: gpu.emptyPool,
  });
}

/** A pass of stock operations is spread over many submissions, so hardware's budget serves software too. */
const affordablePoints = (plan: Plan): number =>
  Math.max(1, Math.floor(WORK_AT_ONCE.hardware / workPerPoint(plan)));

export const stockGpuChunk = (plan: Plan): number =>
  Math.min(chunkWithin(GPU_VALUES, plan.architecture, plan.settings), affordablePoints(plan));
