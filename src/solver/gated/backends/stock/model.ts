import * as tf from "@tensorflow/tfjs";
import type { ComplexTensor } from "../../../../formula/emit/tensors.ts";
import type { Architecture, Dense, Head } from "../../model/network.ts";
import type { DenseWeights, Layers } from "./layers.ts";

/** U with a column, and Z with d columns, for each row of x. */
export interface Solution {
  u: ComplexTensor;
  z?: ComplexTensor;
}

/** Cut the flat weights into each layer's kernel and then its bias. */
export function cutWeights({ layers }: Architecture, flat: tf.Tensor): tf.Tensor[] {
  return layers.flatMap(({ offset, inputs, outputs }) => [
    tf.reshape(tf.slice(flat, offset, inputs * outputs), [inputs, outputs]),
    tf.slice(flat, offset + inputs * outputs, outputs),
  ]);
}

export function applyNetworks(
  architecture: Architecture,
  layers: Layers,
  pieces: tf.Tensor[],
  x: tf.Tensor,
): Solution {
  const weightsOf = (layer: Dense): DenseWeights => {
    const n = 2 * architecture.layers.indexOf(layer);
    return { kernel: pieces[n], bias: pieces[n + 1] };
  };
  const outputs = {} as Record<Head, tf.Tensor>;

  for (const { gate, tanhBranch, sineBranch, heads } of architecture.networks) {
    const [a, b, g] = layers.dense(x, [tanhBranch[0], sineBranch[0], gate].map(weightsOf), false);
    const tanh = layers.tanh(layers.dense(layers.softplus(a), [weightsOf(tanhBranch[1])], true)[0]);
    const sine = layers.sin(layers.dense(layers.softplus(b), [weightsOf(sineBranch[1])], true)[0]);
    // A fixed gate is still multiplied in, so that every weight has a gradient, if only zero.
    const share =
      architecture.fixedGate === undefined ? tf.sigmoid(g) : tf.add(tf.mul(g, 0), architecture.fixedGate);
    const blend = tf.add(sine, tf.mul(share, tf.sub(tanh, sine)));
    const values = layers.dense(
      blend,
      heads.map(({ layer }) => weightsOf(layer)),
      true,
    );
    heads.forEach(({ name }, n) => {
      outputs[name] = values[n];
    });
  }
  const u = { re: outputs.uRe, im: outputs.uIm };
  return architecture.hasZ ? { u, z: { re: outputs.zRe, im: outputs.zIm } } : { u };
}
