// The network in double precision on the CPU, for drawing it and for solving its last layer.
import type { Points, Wave } from "../../../formula/wave.ts";
import { timesTransposed, transposed } from "../../../numerics/products.ts";
import type { Architecture, Dense, GatedNetwork, Head } from "./network.ts";

type Values = Float32Array | Float64Array;

export function dense(
  { offset, inputs, outputs }: Dense,
  weights: Float32Array,
  input: Values,
): Float64Array {
  const biases = offset + inputs * outputs;
  const rows = input instanceof Float64Array ? input : new Float64Array(input);
  const output = timesTransposed(rows, transposed(weights.subarray(offset, biases), outputs), inputs);
  for (let to = 0; to < output.length; to += outputs) {
    for (let o = 0; o < outputs; o++) output[to + o] += weights[biases + o];
  }
  return output;
}

/** What a network holds before its last layer: a gate for each point, and `width` values of the rest. */
export interface Hidden {
  gate: Float64Array;
  tanh: Float64Array;
  sine: Float64Array;
  blend: Float64Array;
}

export function hiddenLayers(
  network: GatedNetwork,
  fixedGate: number | undefined,
  weights: Float32Array,
  { x }: Points,
): Hidden {
  const branch = ([first, second]: Dense[]): Float64Array => {
    const z = dense(first, weights, x);
    for (let n = 0; n < z.length; n++) z[n] = Math.max(z[n], 0) + Math.log(1 + Math.exp(-Math.abs(z[n])));
    return dense(second, weights, z);
  };
  const gate = dense(network.gate, weights, x).map((z) => fixedGate ?? 1 / (1 + Math.exp(-z)));
  const tanh = branch(network.tanhBranch);
  const sine = branch(network.sineBranch);
  const blend = new Float64Array(tanh.length);
  for (let n = 0; n < blend.length; n++) {
    const g = gate[Math.floor(n / network.width)];
    tanh[n] = 1 - 2 / (Math.exp(2 * tanh[n]) + 1);
    sine[n] = Math.sin(sine[n]);
    blend[n] = g * tanh[n] + (1 - g) * sine[n];
  }
  return { gate, tanh, sine, blend };
}

/** U at each point, or Z with d values for each. */
export function forward(
  of: "u" | "z",
  { networks, fixedGate }: Architecture,
  weights: Float32Array,
  points: Points,
): Wave {
  const outputs: Partial<Record<Head, Float64Array>> = {};
  for (const network of networks) {
    const heads = network.heads.filter(({ name }) => name.startsWith(of));
    if (heads.length === 0) continue;
    const { blend } = hiddenLayers(network, fixedGate, weights, points);
    for (const { name, layer } of heads) outputs[name] = dense(layer, weights, blend);
  }
  const re = outputs[`${of}Re`];
  const im = outputs[`${of}Im`];
  if (!re || !im) throw new Error(`This network has no output ${of}.`);
  return { re, im };
}
