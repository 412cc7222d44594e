// The wasm backend's Slice copies its whole input first, and the weights are sliced once for every layer.
import * as tf from "@tensorflow/tfjs";
import type { BackendWasm } from "@tensorflow/tfjs-backend-wasm";

/** The same kernel, but a slice of a vector copies only its own stretch. */
export function withQuickSlice(kernel: tf.KernelConfig): tf.KernelConfig {
  if (kernel.kernelName !== tf.Slice) return kernel;
  const kernelFunc: tf.KernelFunc = (given) => {
    const { x } = given.inputs as { x: tf.TensorInfo };
    if (x.shape.length !== 1) return kernel.kernelFunc(given);
    const { begin, size } = given.attrs as unknown as tf.SliceAttrs;
    const [[from], [length]] = tf.slice_util.parseSliceParams(x, begin, size);
    const backend = given.backend as BackendWasm;
    const part = backend.makeOutput([length], x.dtype);
    backend.typedArrayFromHeap(part).set(backend.typedArrayFromHeap(x).subarray(from, from + length));
    return part;
  };
  return { ...kernel, kernelFunc };
}
