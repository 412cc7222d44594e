// The wasm kernels that a function of tensors comes down to, gradients and all.
import * as tf from "@tensorflow/tfjs";
import { withQuickSlice } from "./wasm-slice.ts";

/** A numbered buffer, as one kernel sees it. A reshape is only another view of the same buffer. */
export interface View {
  buffer: number;
  shape: number[];
  dtype: tf.DataType;
}

interface Call {
  kernel: tf.KernelConfig;
  attrs?: tf.NamedAttrMap;
  /** By name or, for a kernel that takes a list, by index. */
  inputs: [name: string, view: View][];
  takesList: boolean;
  outputs: number[];
}

/** The first buffers are the function's inputs. */
export interface KernelTrace {
  constants: (View & { values: tf.TypedArray })[];
  calls: Call[];
  outputs: View[];
}

type KernelArguments = Parameters<tf.KernelFunc>[0];
type Watcher = (kernel: tf.KernelConfig, given: KernelArguments, outputs: tf.TensorInfo[]) => void;

/** Tell `watcher` of each wasm kernel that runs, until the returned function is called. */
export function watchKernels(watcher: Watcher): () => void {
  const originals = tf.getKernelsForBackend("wasm").map((kernel) => [kernel, kernel.kernelFunc] as const);
  for (const [kernel, run] of originals) {
    kernel.kernelFunc = (given) => {
      const result = run(given);
      watcher(kernel, given, [result].flat());
      return result;
    };
  }
  return () =>
    originals.forEach(([kernel, run]) => {
      kernel.kernelFunc = run;
    });
}

/** Run `work` once, and keep the kernels that lead from `inputs` to what it returns, each only once. */
export function traceKernels(inputs: tf.Tensor[], work: () => tf.Tensor[]): KernelTrace {
  const buffers = new Map(inputs.map(({ dataId }, n) => [dataId, n]));
  if (buffers.size < inputs.length) throw new Error("The inputs of a trace must not share their data.");
  const constants: KernelTrace["constants"] = [];
  const calls: Call[] = [];
  const varying = new Set(buffers.values());
  /** The buffers that a constant, or a kernel on certain views, already has. */
  const known = new Map<string, number[]>();
  let count = inputs.length;

  // Whatever no input leads to is the same every time.
  const viewOf = ({ dataId, shape, dtype }: tf.TensorInfo): View => {
    if (!buffers.has(dataId)) {
      const values = tf.backend().readSync(dataId) as tf.TypedArray;
      const key = `${dtype} ${shape} ${values}`;
      if (!known.has(key)) {
        known.set(key, [count]);
        constants.push({ buffer: count, shape, dtype, values });
        count++;
      }
      buffers.set(dataId, (known.get(key) as number[])[0]);
    }
    return { buffer: buffers.get(dataId) as number, shape, dtype };
  };

  const stop = watchKernels((kernel, { inputs: named, attrs }, outputs) => {
    const given = Object.entries(named).filter((entry): entry is [string, tf.TensorInfo] =>
      Boolean(entry[1]),
    );
    if (!given.some(([, { dataId }]) => varying.has(buffers.get(dataId) ?? -1))) return;
    const views = given.map(([name, tensor]): [string, View] => [name, viewOf(tensor)]);
    const key = JSON.stringify([kernel.kernelName, attrs, views]);
    const isCopy = kernel.kernelName === tf.Identity || buffers.has(outputs[0].dataId);
    let made = isCopy ? [buffers.get(outputs[0].dataId) ?? views[0][1].buffer] : known.get(key);
    if (!made) {
      made = outputs.map((_, n) => count + n);
      count += outputs.length;
      known.set(key, made);
      calls.push({
        kernel: withQuickSlice(kernel),
        attrs,
        inputs: views,
        takesList: Array.isArray(named),
        outputs: made,
      });
    }
    for (const [n, buffer] of made.entries()) {
      buffers.set(outputs[n].dataId, buffer);
      varying.add(buffer);
    }
  });
  let outputs: View[] = [];
  try {
    tf.tidy(() => {
      outputs = work().map(viewOf);
    });
  } finally {
    stop();
  }
  return { constants, calls: leadingTo(outputs, calls), outputs };
}

function leadingTo(outputs: View[], calls: Call[]): Call[] {
  const needed = new Set(outputs.map(({ buffer }) => buffer));
  const isNeeded = (call: Call): boolean => {
    if (!call.outputs.some((buffer) => needed.has(buffer))) return false;
    for (const [, { buffer }] of call.inputs) needed.add(buffer);
    return true;
  };
  return calls.toReversed().filter(isNeeded).reverse();
}
