import * as tf from "@tensorflow/tfjs";
import type { ComplexTensor } from "../../../../formula/emit/tensors.ts";
import type { Architecture, Dense, Head } from "../../model/network.ts";

/** U with a column, and Z with d columns, for each row of x. */
export interface Solution {
  u: ComplexTensor;
  z?: ComplexTensor;
}

export type Layers = Record<"dense" | "softplus" | "tanh" | "sin", (...inputs: tf.Tensor[]) => tf.Tensor>;

const STOCK_LAYERS: Layers = {
  dense: (input, kernel, bias) => tf.add(tf.matMul(input, kernel), bias),
  softplus: tf.softplus,
  tanh: tf.tanh,
  sin: tf.sin,
};

/** Cut the flat weights into each layer's kernel and then its bias. */
export function cutWeights({ layers }: Architecture, flat: tf.Tensor): tf.Tensor[] {
  return layers.flatMap(({ offset, inputs, outputs }) => [
    tf.reshape(tf.slice(flat, offset, inputs * outputs), [inputs, outputs]),
    tf.slice(flat, offset + inputs * outputs, outputs),
  ]);
}

export function applyNetworks(
  architecture: Architecture,
  pieces: tf.Tensor[],
  x: tf.Tensor,
  layers = STOCK_LAYERS,
): Solution {
  const dense = (layer: Dense, input: tf.Tensor): tf.Tensor => {
    const n = 2 * architecture.layers.indexOf(layer);
    return layers.dense(input, pieces[n], pieces[n + 1]);
  };
  const branch = ([first, second]: Dense[]): tf.Tensor => dense(second, layers.softplus(dense(first, x)));
  const outputs = {} as Record<Head, tf.Tensor>;

  for (const { gate, tanhBranch, sineBranch, heads } of architecture.networks) {
    const tanh = layers.tanh(branch(tanhBranch));
    const sine = layers.sin(branch(sineBranch));
    const g = dense(gate, x);
    // A fixed gate is still multiplied in, so that every weight has a gradient, if only zero.
    const share =
      architecture.fixedGate === undefined ? tf.sigmoid(g) : tf.add(tf.mul(g, 0), architecture.fixedGate);
    const blend = tf.add(sine, tf.mul(share, tf.sub(tanh, sine)));
    for (const { name, layer } of heads) outputs[name] = dense(layer, blend);
  }
  const u = { re: outputs.uRe, im: outputs.uIm };
  return architecture.hasZ ? { u, z: { re: outputs.zRe, im: outputs.zIm } } : { u };
}
