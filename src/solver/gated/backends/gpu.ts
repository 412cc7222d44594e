import * as tf from "@tensorflow/tfjs";
import type { WebGPUBackend } from "@tensorflow/tfjs-backend-webgpu";
import { fetched } from "../../missing-file.ts";

/** The device of TensorFlow.js's WebGPU backend. */
export interface Gpu {
  device: GPUDevice;
  name: string;
  software: boolean;
  /** Give back the buffers that TensorFlow.js keeps for reuse, and never trims. No tensor may be alive. */
  emptyPool(): void;
  /** Why the device can no longer be trusted. A lost device may return zeros, and throws nothing. */
  fault?: string;
}

let opened: Gpu | undefined;

/** Older browsers have no `info`, and say on the adapter itself whether it is a fallback. */
function describeAdapter(adapter: {
  info?: Partial<GPUAdapterInfo>;
  isFallbackAdapter?: boolean;
}): Pick<Gpu, "name" | "software"> {
  const {
    vendor = "",
    architecture = "",
    description,
    isFallbackAdapter = adapter.isFallbackAdapter,
  } = adapter.info ?? {};
  const name = description || `${vendor} ${architecture}`.trim() || "unnamed adapter";
  return { name, software: isFallbackAdapter || /swiftshader|llvmpipe|basic render/i.test(name) };
}

/** TensorFlow.js opens a device only once for each time that its backend is registered. */
function discard({ device }: Gpu): void {
  opened = undefined;
  const factory = tf.findBackendFactory("webgpu");
  tf.removeBackend("webgpu");
  tf.registerBackend("webgpu", factory);
  device.destroy();
}

/** The GPU, or why there is none to use. A device with a fault is replaced. */
export async function openGpu(acceptSoftware: boolean): Promise<Gpu | string> {
  const tooSlow = "the only WebGPU adapter is a software one, which is slower";
  if (opened?.fault) discard(opened);
  if (opened) return opened.software && !acceptSoftware ? tooSlow : opened;
  if (!globalThis.navigator?.gpu) {
    return globalThis.isSecureContext === false ? "WebGPU needs https" : "WebGPU is not available here";
  }
  const adapter = await navigator.gpu
    .requestAdapter({ powerPreference: "high-performance" })
    .catch(() => null);
  if (!adapter) return "the browser offers no WebGPU adapter";
  const { name, software } = describeAdapter(adapter);
  if (software && !acceptSoftware) return tooSlow;

  await fetched(import("@tensorflow/tfjs-backend-webgpu"));
  // Without this, small tensors are sent to the CPU, and wait for the GPU on the way.
  tf.env().set("WEBGPU_CPU_FORWARD", false);
  if (!(await tf.setBackend("webgpu"))) return "the WebGPU device could not be opened";
  const backend = tf.backend() as WebGPUBackend;
  const { device } = backend;
  const emptyPool = (): void => {
    // Buffers that queued commands still use return to the pool once those are submitted.
    backend.ensureCommandEncoderReady();
    backend.endComputePassEncoder();
    backend.submitQueue();
    backend.bufferManager.dispose();
  };
  const gpu: Gpu = { device, name: software ? `${name}, software` : name, software, emptyPool };
  void device.lost.then(() => {
    gpu.fault = "the GPU device was lost";
  });
  device.addEventListener("uncapturederror", (event) => {
    const outOfMemory = event.error instanceof GPUOutOfMemoryError;
    gpu.fault ??= outOfMemory
      ? "the GPU ran out of memory"
      : `the GPU reported an error (${event.error.message.slice(0, 300)})`;
  });
  opened = gpu;
  return gpu;
}
