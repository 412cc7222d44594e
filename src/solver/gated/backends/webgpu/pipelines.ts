import { BUFFER_NAMES } from "./generate.ts";

/** Enough for a dozen shapes. */
const MOST_PIPELINES = 128;

export interface Pipelines {
  bindings: GPUBindGroupLayout;
  /** Compiled without blocking, and once for each text. */
  compile(code: string): Promise<GPUComputePipeline>;
}

const byDevice = new WeakMap<GPUDevice, Pipelines>();

export function pipelinesOf(device: GPUDevice): Pipelines {
  const known = byDevice.get(device);
  if (known) return known;

  const visibility = GPUShaderStage.COMPUTE;
  const bindings = device.createBindGroupLayout({
    entries: [
      { binding: 0, visibility, buffer: { type: "uniform", hasDynamicOffset: true } },
      ...BUFFER_NAMES.map((_, n): GPUBindGroupLayoutEntry => ({
        binding: n + 1,
        visibility,
        buffer: { type: "storage" },
      })),
    ],
  });
  const layout = device.createPipelineLayout({ bindGroupLayouts: [bindings] });
  const compiled = new Map<string, Promise<GPUComputePipeline>>();
  const compile = (code: string): Promise<GPUComputePipeline> => {
    if (compiled.size >= MOST_PIPELINES) compiled.clear();
    const pipeline =
      compiled.get(code) ??
      device.createComputePipelineAsync({ layout, compute: { module: device.createShaderModule({ code }) } });
    compiled.set(code, pipeline);
    return pipeline;
  };
  byDevice.set(device, { bindings, compile });
  return { bindings, compile };
}
