import * as tf from "@tensorflow/tfjs";
import type { WebGPUBackend } from "@tensorflow/tfjs-backend-webgpu";
import { fetched } from "../../../missing-file.ts";
import type { Adapter, Gpu } from "../gpu.ts";

let opened: Gpu | undefined;

/** TensorFlow.js opens a device only once for each time that its backend is registered. */
function discard({ device }: Gpu): void {
  opened = undefined;
  const factory = tf.findBackendFactory("webgpu");
  tf.removeBackend("webgpu");
  tf.registerBackend("webgpu", factory);
  device.destroy();
}

/** The GPU, or why it could not be opened. A device with a fault is replaced. */
export async function openDevice(adapter: Adapter): Promise<Gpu | string> {
  if (opened?.fault) discard(opened);
  if (opened) return opened;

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
  const gpu: Gpu = { ...adapter, device, emptyPool };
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
