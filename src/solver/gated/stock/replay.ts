// On small networks, TensorFlow.js's tape and scopes cost several times the arithmetic. Every iteration runs
// the same kernels, so on wasm they are traced once and then called directly. The numbers do not change.
import * as tf from "@tensorflow/tfjs";
import { traceKernels, type KernelTrace, type View } from "./kernel-trace.ts";

/** A function of tensors. It must take every number that changes as a tensor, and read no tensor's values. */
export type TensorFunction<Inputs> = (inputs: Inputs) => tf.Tensor[];

export interface Prepared<Inputs> {
  run: TensorFunction<Inputs>;
  dispose(): void;
}

export type Preparation = <Inputs extends object>(work: TensorFunction<Inputs>) => Prepared<Inputs>;

export const asWritten: Preparation = (run) => ({ run, dispose: () => {} });

/** Traced afresh for each shape of its tensors, and each value of whatever else it is given. */
export const replayed: Preparation = (work) => {
  const replays = new Map<string, Prepared<tf.Tensor[]>>();
  return {
    run(inputs) {
      const tensors: tf.Tensor[] = [];
      const key = JSON.stringify(inputs, (_, value: unknown) =>
        value instanceof tf.Tensor ? tensors[tensors.push(value) - 1].shape.join() : value,
      );
      const replay = replays.get(key) ?? replayOf(traceKernels(tensors, () => work(inputs)));
      replays.set(key, replay);
      return replay.run(tensors);
    },
    dispose: () => replays.forEach((replay) => replay.dispose()),
  };
};

function replayOf({ constants, calls, outputs }: KernelTrace): Prepared<tf.Tensor[]> {
  const backend = tf.backend();
  const data: tf.DataId[] = [];
  for (const { buffer, values, shape, dtype } of constants)
    data[buffer] = backend.write(values, shape, dtype);
  const infoOf = ({ buffer, shape, dtype }: View): tf.TensorInfo => ({ dataId: data[buffer], shape, dtype });

  // Each buffer is freed straight after its last use, so that the next one finds its memory in the cache.
  const lastUse = new Map(calls.flatMap((call) => call.outputs.map((buffer) => [buffer, call])));
  for (const call of calls)
    for (const [, { buffer }] of call.inputs) if (lastUse.has(buffer)) lastUse.set(buffer, call);
  const results = [...new Set(outputs.map(({ buffer }) => buffer))].filter((buffer) =>
    lastUse.delete(buffer),
  );
  const steps = new Map(calls.map((call) => [call, [] as number[]]));
  lastUse.forEach((call, buffer) => steps.get(call)?.push(buffer));

  return {
    run(tensors) {
      tensors.forEach(({ dataId }, n) => {
        data[n] = dataId;
      });
      steps.forEach((spent, { kernel, attrs, inputs, takesList, outputs: made }) => {
        const named = (takesList ? [] : {}) as tf.NamedTensorInfoMap;
        for (const [name, view] of inputs) named[name] = infoOf(view);
        const result = kernel.kernelFunc({ inputs: named, attrs, backend });
        if (Array.isArray(result))
          result.forEach(({ dataId }, n) => {
            data[made[n]] = dataId;
          });
        else data[made[0]] = result.dataId;
        for (const buffer of spent) backend.disposeData(data[buffer]);
      });
      // Each tensor holds a reference of its own.
      const found = outputs.map((view) => {
        backend.incRef(data[view.buffer]);
        return tf.engine().makeTensorFromTensorInfo(infoOf(view), backend);
      });
      for (const buffer of results) backend.disposeData(data[buffer]);
      return found;
    },
    dispose: () => constants.forEach(({ buffer }) => backend.disposeData(data[buffer])),
  };
}
