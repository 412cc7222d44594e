// Where everything lies on the GPU. Lengths are in quads (vec4f), and every width is padded to whole quads.
// A point has a row in `activations` and, if it is trained on, a row in `adjoints`, which holds ∂loss/∂(each value).
import type { Architecture, Dense, Head } from "../../model/network.ts";

export const quadsOf = (count: number): number => Math.ceil(count / 4);

/** A dense layer: 4 · inputQuads rows of weights and a row of biases, each `outputQuads` long. */
export interface Matrix {
  weights: number;
  /** Its input's column in `activations`. */
  input: number;
  inputQuads: number;
  /** Its output's column in `adjoints`. */
  adjoint: number;
  outputQuads: number;
}

export interface NetworkLayout {
  width: number;
  quads: number;
  /** One matrix reads x for the tanh branch, the sine branch and, in its last quad, the gate. */
  first: Matrix;
  tanh: Matrix;
  sine: Matrix;
  /** One matrix for all of the network's heads. */
  last: Matrix;
  /** Its outputs' column in `activations`. */
  output: number;
  /** The column in `adjoints` of each unit's share of the gate's adjoint. */
  gateShare: number;
}

export interface Layout {
  /** x, and then δ, start each row of `activations`. In place of δ, a target's row has −1 where a wall reflected x. */
  inputQuads: number;
  activationQuads: number;
  adjointQuads: number;
  networks: NetworkLayout[];
  /** Ends with one that has no inputs and the loss as its adjoint: its "bias gradient" is the summed loss. */
  matrices: Matrix[];
  weightQuads: number;
  /** Where each head starts, in floats, in a row of each buffer. */
  heads: Partial<Record<Head, { value: number; adjoint: number }>>;
  /** For each weight of the architecture, its place among the padded ones. */
  places: Uint32Array;
}

function allocator(): { take(size: number): number; used: number } {
  return {
    used: 0,
    take(size) {
      const start = this.used;
      this.used += size;
      return start;
    },
  };
}

export function layOut(architecture: Architecture): Layout {
  const activations = allocator();
  const adjoints = allocator();
  const weights = allocator();
  const inputQuads = quadsOf(architecture.dimension);
  const x = activations.take(2 * inputQuads);
  const places = new Uint32Array(architecture.weightCount);
  const heads: Layout["heads"] = {};

  const matrix = (input: number, inputQuads: number, outputQuads: number): Matrix => ({
    weights: weights.take((4 * inputQuads + 1) * outputQuads),
    input,
    inputQuads,
    adjoint: adjoints.take(outputQuads),
    outputQuads,
  });
  const place = ({ offset, inputs, outputs }: Dense, into: Matrix, column: number): void => {
    for (let i = 0; i <= inputs; i++) {
      const row = into.weights + (i < inputs ? i : 4 * into.inputQuads) * into.outputQuads;
      for (let o = 0; o < outputs; o++) places[offset + i * outputs + o] = 4 * row + column + o;
    }
  };

  const networks = architecture.networks.map((network): NetworkLayout => {
    const quads = quadsOf(network.width);
    const outputQuads = quadsOf(network.heads.reduce((sum, { layer }) => sum + layer.outputs, 0));
    const [hidden, blend, output] = [2 * quads + 1, quads, outputQuads].map((size) => activations.take(size));
    const first = matrix(x, inputQuads, 2 * quads + 1);
    const tanh = matrix(hidden, quads, quads);
    const sine = matrix(hidden + quads, quads, quads);
    const last = matrix(blend, quads, outputQuads);

    [network.tanhBranch[0], network.sineBranch[0], network.gate].forEach((layer, n) =>
      place(layer, first, 4 * quads * n),
    );
    place(network.tanhBranch[1], tanh, 0);
    place(network.sineBranch[1], sine, 0);
    const columns = allocator();
    for (const { name, layer } of network.heads) {
      const column = columns.take(layer.outputs);
      place(layer, last, column);
      heads[name] = { value: 4 * output + column, adjoint: 4 * last.adjoint + column };
    }
    return { width: network.width, quads, first, tanh, sine, last, output, gateShare: adjoints.take(quads) };
  });

  const matrices = [
    ...networks.flatMap(({ first, tanh, sine, last }) => [first, tanh, sine, last]),
    matrix(0, 0, 1),
  ];
  return {
    inputQuads,
    activationQuads: activations.used,
    adjointQuads: adjoints.used,
    networks,
    matrices,
    weightQuads: weights.used,
    heads,
    places,
  };
}

export function padWeights(
  { places, weightQuads }: Layout,
  weights: Float32Array,
): Float32Array<ArrayBuffer> {
  const padded = new Float32Array(4 * weightQuads);
  places.forEach((place, n) => {
    padded[place] = weights[n];
  });
  return padded;
}

export const unpadWeights = ({ places }: Layout, padded: Float32Array): Float32Array =>
  Float32Array.from(places, (place) => padded[place]);

/** A thread of the weight gradient takes 4 × 4 weights, or 4 biases. */
export const tilesOf = ({ inputQuads, outputQuads }: Matrix): number => (inputQuads + 1) * outputQuads;
