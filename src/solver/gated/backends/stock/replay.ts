// On small networks, TensorFlow.js's tape and scopes cost several times the arithmetic. Every iteration runs
// the same kernels, so on wasm they are traced once and then called directly. The numbers do not change.
import * as tf from "@tensorflow/tfjs";
import { traceKernels, type KernelTrace, type View } from "./kernel-trace.ts";

/**
 * A function of tensors. It must take every number that changes as an input, and read no tensor's values,
 * since a trace keeps any other number as it first was. A replay throws if it finds that this has happened.
 */
type TensorFunction<Inputs> = (inputs: Inputs) => tf.Tensor[];

export interface Prepared<Inputs> {
  run: TensorFunction<Inputs>;
  dispose(): void;
}

export type Preparation = <Inputs extends object>(work: TensorFunction<Inputs>) => Prepared<Inputs>;

export const asWritten: Preparation = (run) => ({ run, dispose: () => {} });

// A replay is compared with the function itself on runs 2, 16, 128, 1024 and then every 1,024th.
// A check costs about four replays, so they start early enough for a short test and then thin out.
const FIRST_CHECK = 2;
const CHECK_GROWTH = 8;
const LONGEST_UNCHECKED = 1024;

/** The same kernels on the same numbers agree exactly. Values that have diverged are left to the caller. */
function checkSame(found: tf.Tensor[], expected: tf.Tensor[]): void {
  const agree = (a: number, b: number): boolean => a === b || !(Number.isFinite(a) || Number.isFinite(b));
  const same = (tensor: tf.Tensor, n: number): boolean => {
    const values = found[n].dataSync();
    return values.length === tensor.size && tensor.dataSync().every((value, k) => agree(value, values[k]));
  };
  if (found.length !== expected.length || !expected.every(same))
    throw new Error(
      "A replayed function depends on a number that is not among its inputs, and that has changed.",
    );
}

/** Traced afresh for each shape of its tensors, and each value of whatever else it is given. */
export const replayed: Preparation = (work) => {
  const replays = new Map<string, Prepared<tf.Tensor[]> & { runs: number; checkAt: number }>();
  return {
    run(inputs) {
      const tensors: tf.Tensor[] = [];
      const key = JSON.stringify(inputs, (_, value: unknown) =>
        value instanceof tf.Tensor ? tensors[tensors.push(value) - 1].shape.join() : value,
      );
      const replay = replays.get(key) ?? {
        ...replayOf(traceKernels(tensors, () => work(inputs))),
        runs: 0,
        checkAt: FIRST_CHECK,
      };
      replays.set(key, replay);
      replay.runs++;
      if (replay.runs === replay.checkAt) {
        replay.checkAt = Math.min(CHECK_GROWTH * replay.runs, replay.runs + LONGEST_UNCHECKED);
        tf.tidy(() => checkSame(replay.run(tensors), work(inputs)));
      }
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
