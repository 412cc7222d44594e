import * as tf from "@tensorflow/tfjs";

export interface DenseWeights {
  kernel: tf.Tensor;
  bias: tf.Tensor;
}

/** The operations that the network is made of. */
export interface Layers {
  /** Several dense layers on one input. `learned` is false for x, which needs no gradient. */
  dense(input: tf.Tensor, weights: DenseWeights[], learned: boolean): tf.Tensor[];
  softplus(z: tf.Tensor): tf.Tensor;
  tanh(z: tf.Tensor): tf.Tensor;
  sin(z: tf.Tensor): tf.Tensor;
}

/** TensorFlow.js's own operations and gradients: the reference that every faster form is tested against. */
export const plainLayers: Layers = {
  dense: (input, weights) => weights.map(({ kernel, bias }) => tf.add(tf.matMul(input, kernel), bias)),
  softplus: (z) => tf.softplus(z),
  tanh: (z) => tf.tanh(z),
  sin: (z) => tf.sin(z),
};
