// The layers as version 1 rounds them. A solved last layer magnifies the last bit of its features, to as much as 1% of a
// starved run's answer. So does Adam, less, where a sampled symmetric residual all but cancels. Only these give its numbers.
import * as tf from "@tensorflow/tfjs";
import { SINE_COEFFICIENTS } from "../../../../numerics/sine.ts";
import type { Layers } from "./model.ts";

type Elementwise = (z: tf.Tensor) => tf.Tensor;

/** A function with its derivative given outright, in terms of its input or its output. */
function elementwise(value: Elementwise, slope: Elementwise, from: "input" | "output"): Elementwise {
  return tf.customGrad((input, save) => {
    const z = input as tf.Tensor;
    const result = value(z);
    (save as tf.GradSaveFunc)([from === "input" ? z : result]);
    return { value: result, gradFunc: (dy, [saved]) => tf.mul(dy, slope(saved)) };
  });
}

/** sin(z + 2π · shift) */
function sine(z: tf.Tensor, shift: number): tf.Tensor {
  const turns = tf.add(tf.mul(z, 1 / (2 * Math.PI)), shift + 0.5);
  const y = tf.sub(tf.sub(turns, tf.floor(turns)), 0.5);
  const square = tf.square(y);
  const [last, ...rest] = SINE_COEFFICIENTS.toReversed();
  return tf.mul(
    y,
    rest.reduce<tf.Tensor>((sum, c) => tf.add(tf.mul(square, sum), c), tf.scalar(last)),
  );
}

export const FIRST_RELEASE_LAYERS: Layers = {
  dense: tf.customGrad((...args) => {
    const [input, kernel, bias] = args as tf.Tensor[];
    (args.at(-1) as tf.GradSaveFunc)([input, kernel]);
    return {
      value: tf.fused.matMul({ a: input, b: kernel, bias }),
      gradFunc: (dy, [x, k]) => {
        // A row of ones under xᵀ gives the bias's gradient in the same product.
        const both = tf.reshape(tf.matMul(tf.concat([tf.transpose(x), tf.ones([1, x.shape[0]])]), dy), [-1]);
        return [
          tf.matMul(dy, tf.transpose(k)),
          tf.reshape(tf.slice(both, 0, k.size), k.shape),
          tf.slice(both, k.size),
        ];
      },
    };
  }),
  // log(1 + e^z) = max(z, 0) − log sigmoid|z|
  softplus: elementwise(
    (z) => tf.sub(tf.relu(z), tf.log(tf.sigmoid(tf.abs(z)))),
    (z) => tf.sigmoid(z),
    "input",
  ),
  tanh: elementwise(
    (z) => tf.sub(tf.mul(tf.sigmoid(tf.add(z, z)), 2), 1),
    (value) => tf.sub(1, tf.square(value)),
    "output",
  ),
  sin: elementwise(
    (z) => sine(z, 0),
    (z) => sine(z, 0.25),
    "input",
  ),
};
