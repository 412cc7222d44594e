import * as tf from "@tensorflow/tfjs";
import { evaluator } from "../../../../formula/emit/numbers.ts";
import type { TensorField } from "../../../../formula/emit/tensors.ts";
import type { Plan } from "../../training/plan.ts";
import { driverProgram } from "../programs.ts";

/**
 * f worked out in double precision at the current u₀, and handed to the tape as f(u₀) + f′(u₀)(u − u₀),
 * which has the same value and gradient there. It reads u at once, so it suits wasm alone.
 */
export function doubleDriver(plan: Plan): TensorField {
  const { dimension } = plan.equation;
  const evaluate = evaluator(driverProgram(plan));
  const read = (tensor: tf.Tensor): Float64Array => Float64Array.from(tensor.dataSync());
  const column = (values: Float64Array): tf.Tensor =>
    tf.tensor(Float32Array.from(values), [values.length, 1]);

  return {
    fixed: (points, t) => [tf.tensor(Float32Array.from(points.x)), tf.scalar(t)],
    apply([x, t], u) {
      const u0 = { re: read(u.re), im: read(u.im) };
      const parts = evaluate({ dimension, x: read(x) }, read(t)[0], u0).map(column);
      const shift = { re: tf.sub(u.re, column(u0.re)), im: tf.sub(u.im, column(u0.im)) };
      const tangent = (n: number): tf.Tensor =>
        tf.add(parts[n], tf.add(tf.mul(parts[n + 2], shift.re), tf.mul(parts[n + 4], shift.im)));
      return { re: tangent(0), im: tangent(1) };
    },
  };
}
