import * as tf from "@tensorflow/tfjs";
import { chunkWithin } from "./adam/cost.ts";
import type { Plan } from "./adam/plan.ts";
import { plainLayers } from "./adam/stock/layers.ts";
import { simdLayers } from "./adam/stock/simd-layers.ts";
import { StockTrainer } from "./adam/stock/trainer.ts";
import type { Trainer } from "./adam/trainer.ts";
import { openGpu, type Gpu } from "./gpu.ts";
import type { Placement } from "./walk.ts";
import "./wasm-paths.ts";

/** Hidden values in a pass: what stays near the CPU's cache, and what fits a GPU buffer many times over. */
const WASM_VALUES = 2 ** 18;
const GPU_VALUES = 2 ** 22;

export async function openWasm(plan: Plan): Promise<Trainer> {
  if (tf.getBackend() !== "wasm") {
    // Its threads hang in a minified build.
    tf.env().set("WASM_HAS_MULTITHREAD_SUPPORT", false);
    if (!(await tf.setBackend("wasm"))) throw new Error("WebAssembly could not be started.");
  }
  return new StockTrainer(plan, simdLayers, chunkWithin(WASM_VALUES, plan.architecture, plan.settings));
}

export async function openStockGpu(plan: Plan): Promise<Trainer> {
  await tf.setBackend("webgpu");
  return new StockTrainer(plan, plainLayers, chunkWithin(GPU_VALUES, plan.architecture, plan.settings));
}

/** The trainer that the settings ask for or, with a note of why, wasm. */
export async function openTrainer(
  plan: Plan,
): Promise<{ trainer: Trainer; placement: Placement; gpu?: Gpu }> {
  const { backend } = plan.settings;
  const onWasm = async (note?: string): ReturnType<typeof openTrainer> => ({
    trainer: await openWasm(plan),
    placement: { backend: "wasm", note },
  });
  if (backend === "wasm") return onWasm();

  const gpu = await openGpu(backend !== "auto");
  if (typeof gpu === "string") return onWasm(gpu);
  return { trainer: await openStockGpu(plan), placement: { backend: "webgpu-ops", adapter: gpu.name }, gpu };
}
