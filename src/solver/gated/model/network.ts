// The paper's gated network, and where each of its layers lies in one flat list of weights:
//   gate   = sigmoid(dense(x))
//   branch = dense → softplus → dense
//   output = dense(gate · tanh(branch a) + (1 − gate) · sin(branch b))
import { subKey, uniform, type Key } from "../../../numerics/random.ts";
import type { GatedSettings } from "../settings.ts";

/** An inputs × outputs matrix, row by row from `offset`, and then a bias for each output. */
export interface Dense {
  offset: number;
  inputs: number;
  outputs: number;
}

export type Head = "uRe" | "uIm" | "zRe" | "zIm";

export interface GatedNetwork {
  width: number;
  gate: Dense;
  tanhBranch: [Dense, Dense];
  sineBranch: [Dense, Dense];
  heads: { name: Head; layer: Dense }[];
}

export interface Architecture {
  dimension: number;
  networks: GatedNetwork[];
  /** Every layer, in the order of the weights. */
  layers: Dense[];
  weightCount: number;
  /** The loss of a time step. Heat has one for both schemes. */
  loss: GatedSettings["scheme"] | "heat";
  hasZ: boolean;
  /** With one branch alone the gate is held at 1 (tanh) or 0 (sine). */
  fixedGate?: 0 | 1;
}

type Shape = Pick<GatedSettings, "network" | "scheme" | "hidden" | "branches">;

export function architecture(
  dimension: number,
  { network, scheme, hidden, branches }: Shape,
  heat = false,
): Architecture {
  const loss = heat ? "heat" : scheme;
  const hasZ = loss !== "symmetric";
  const heads: Head[] = hasZ ? ["uRe", "uIm", "zRe", "zIm"] : ["uRe", "uIm"];
  const layers: Dense[] = [];
  let weightCount = 0;
  const dense = (inputs: number, outputs: number): Dense => {
    layers.push({ offset: weightCount, inputs, outputs });
    weightCount += (inputs + 1) * outputs;
    return layers[layers.length - 1];
  };

  const networks = (network === "shared" ? [heads] : heads.map((head) => [head])).map(
    (names): GatedNetwork => {
      // Heat is smooth, so in many dimensions it needs far fewer units than it has inputs.
      const width = heat ? hidden : names[0].startsWith("u") ? dimension + hidden : dimension * hidden;
      return {
        width,
        gate: dense(dimension, 1),
        tanhBranch: [dense(dimension, width), dense(width, width)],
        sineBranch: [dense(dimension, width), dense(width, width)],
        heads: names.map((name) => ({ name, layer: dense(width, name.startsWith("u") ? 1 : dimension) })),
      };
    },
  );
  const fixedGate = ({ both: undefined, tanh: 1, sine: 0 } as const)[branches];
  return { dimension, networks, layers, weightCount, loss, hasZ, fixedGate };
}

/** Uniform in ±1/√fan-in. The layers that read x are then multiplied by `inputGain`, and the sine's own by `sineGain`. */
export function initialWeights(
  { networks, layers, weightCount }: Architecture,
  key: Key,
  inputGain: number,
  sineGain = 1,
): Float32Array {
  const first = new Set(networks.flatMap((net) => [net.gate, net.tanhBranch[0], net.sineBranch[0]]));
  const sines = new Set(networks.map((net) => net.sineBranch[1]));
  const weights = new Float32Array(weightCount);
  layers.forEach((layer, n) => {
    const bound = (first.has(layer) ? inputGain : sines.has(layer) ? sineGain : 1) / Math.sqrt(layer.inputs);
    for (let k = 0; k < (layer.inputs + 1) * layer.outputs; k++) {
      weights[layer.offset + k] = bound * (2 * uniform(subKey(key, n), k) - 1);
    }
  });
  return weights;
}

/** The slope that `alignWithAxes` gives each unit, and what it leaves of the second layers' random weights. Tuned. */
const ALIGNED = { slope: 0.5, random: 0.3 };

/**
 * Start unit k as a gentle multiple of x_k, since softplus(x) − softplus(−x) = x. Random layers all but lose
 * some directions, and training takes long to find them again.
 */
export function alignWithAxes({ dimension, networks }: Architecture, weights: Float32Array): void {
  for (const { width, tanhBranch, sineBranch } of networks) {
    [tanhBranch, sineBranch].forEach(([first, second], branch) => {
      const sign = branch === 0 ? 1 : -1;
      for (let n = 0; n < (width + 1) * width; n++) weights[second.offset + n] *= ALIGNED.random;
      for (let k = 0; k < dimension; k++) {
        weights[first.offset + k * width + k] += sign;
        weights[second.offset + k * width + k] += sign * ALIGNED.slope;
        weights[second.offset + width * width + k] -= sign * ALIGNED.slope * Math.LN2;
      }
    });
  }
}
