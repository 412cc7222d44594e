import * as tf from "@tensorflow/tfjs";
import { evaluator } from "./numbers.ts";
import { prune, type Operation, type Program } from "./program.ts";
import type { Points } from "../wave.ts";

export interface ComplexTensor {
  re: tf.Tensor;
  im: tf.Tensor;
}

const ON_TENSORS: Record<Operation, (a: tf.Tensor, b: tf.Tensor) => tf.Tensor> = {
  add: tf.add,
  sub: tf.sub,
  shortfall: tf.sub,
  mul: tf.mul,
  mask: tf.mul,
  div: tf.div,
  max: tf.maximum,
  // step has a zero gradient, where less has none at all.
  less: (a, b) => tf.step(tf.sub(b, a)),
  atan2: (a, b) => tf.atan2(tf.add(a, 0), tf.add(b, 0)),
  neg: (a) => tf.neg(a),
  abs: (a) => tf.abs(a),
  sign: (a) => tf.sign(a),
  floor: (a) => tf.floor(a),
  sqrt: (a) => tf.sqrt(a),
  exp: (a) => tf.exp(a),
  log: (a) => tf.log(a),
  sin: (a) => tf.sin(a),
  cos: (a) => tf.cos(a),
  tanh: (a) => tf.tanh(a),
};

/** A formula in two stages, so that whatever does not depend on u launches no kernels. */
export interface TensorField {
  /** Those parts, worked out in numbers: a column of each, with a row for each point. Z is held fixed too. */
  fixed(points: Points, t: number, Z?: ArrayLike<number>): tf.Tensor[];
  /** The rest, differentiable in u, which is a column too. */
  apply(fixed: tf.Tensor[], u: ComplexTensor): ComplexTensor;
}

export function tensorField({ instructions, outputs }: Program): TensorField {
  const varies: boolean[] = [];
  const handedOver = new Set<number>();
  instructions.forEach((instruction, n) => {
    const operands = "a" in instruction ? [instruction.a, instruction.b] : [];
    varies[n] = instruction.op === "uRe" || instruction.op === "uIm" || operands.some((k) => varies[k]);
    if (varies[n]) operands.forEach((k) => varies[k] || handedOver.add(k));
  });
  outputs.forEach((n) => varies[n] || handedOver.add(n));
  const fixed = [...handedOver];
  const evaluateFixed = evaluator(prune({ instructions, outputs: fixed }));

  return {
    fixed: (points, t, Z) =>
      evaluateFixed(points, t, undefined, Z).map((column) =>
        tf.tensor(Float32Array.from(column), [column.length, 1]),
      ),
    apply(columns, u) {
      const values: tf.Tensor[] = [];
      columns.forEach((column, k) => {
        values[fixed[k]] = column;
      });
      instructions.forEach((instruction, n) => {
        if (!varies[n]) return;
        if ("a" in instruction)
          values[n] = ON_TENSORS[instruction.op](values[instruction.a], values[instruction.b]);
        else values[n] = instruction.op === "uRe" ? u.re : u.im;
      });
      return { re: values[outputs[0]], im: values[outputs[1]] };
    },
  };
}
