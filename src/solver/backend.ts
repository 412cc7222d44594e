import type { Plan } from "./adam/plan.ts";
import type { Trainer } from "./adam/trainer.ts";
import { openGpu, type Gpu } from "./gpu.ts";
import { selfCheck } from "./self-check.ts";
import { gpuTrainer, wasmTrainer } from "./trainers.ts";
import type { Placement } from "./walk.ts";

interface Opened {
  trainer: Trainer;
  placement: Placement;
  gpu?: Gpu;
}

/** The trainer that the settings ask for or, with a note of why, wasm. */
export async function openTrainer(plan: Plan): Promise<Opened> {
  const asked = plan.settings.backend;
  const onWasm = async (note?: string): Promise<Opened> => ({
    trainer: await wasmTrainer(plan),
    placement: { backend: "wasm", note },
  });
  if (asked === "wasm") return onWasm();

  const gpu = await openGpu(asked !== "auto");
  if (typeof gpu === "string") return onWasm(gpu);
  const backend = asked === "auto" ? "webgpu" : asked;
  const doubt = await selfCheck(backend, plan, gpu);
  if (doubt) return onWasm(doubt);
  return { trainer: await gpuTrainer(backend, plan, gpu), placement: { backend, adapter: gpu.name }, gpu };
}
