// The gated networks on the kernels, forward and back. An adjoint is ∂loss/∂(a value).
import type { Architecture, Dense } from "../../model/network.ts";
import type { Machine, Place } from "./machine.ts";

/** Layers that read the same input, side by side: a row of `pitch` weights for each input, and then the biases. */
interface Matrix {
  offset: number;
  inputs: number;
  outputs: number;
  pitch: number;
}

interface Network {
  width: number;
  /** The gate's argument, and then the first layers of the two branches. */
  first: Matrix;
  tanh: Matrix;
  sine: Matrix;
  /** All its heads. Their rows among the outputs begin at `row`. */
  last: Matrix;
  row: number;
}

/** What a network leaves at one copy of the points, which the way back needs. */
type Trace = Record<"hidden" | "slopes" | "tanhs" | "sines" | "cosines" | "blend", Place>;

const inFours = (count: number): number => 4 * Math.ceil(count / 4);

/** Its outputs have the rows Re U, Im U, and then those of Re Z and of Im Z. */
export class Networks {
  /** The number of weights with their padding, and where each of the architecture's lies among them. */
  size = 0;
  readonly places: Uint32Array;
  outputRows = 0;
  private readonly machine: Machine;
  private readonly fixedGate?: number;
  private readonly networks: Network[];
  /** For each copy that is trained on. */
  private readonly traces: Trace[][];
  private readonly scratch: Record<"ones" | "transposed" | "ofBlend" | "ofHidden", Place>;

  constructor(machine: Machine, architecture: Architecture, liveCopies: number) {
    this.machine = machine;
    this.fixedGate = architecture.fixedGate;
    this.places = new Uint32Array(architecture.weightCount);
    this.networks = architecture.networks.map(({ width, gate, tanhBranch, sineBranch, heads }) => {
      const first = this.join([gate, tanhBranch[0], sineBranch[0]]);
      const [tanh, sine] = [tanhBranch, sineBranch].map((branch) => this.join([branch[1]]));
      const last = this.join(heads.map(({ layer }) => layer));
      this.outputRows += last.outputs;
      return { width, first, tanh, sine, last, row: this.outputRows - last.outputs };
    });
    const traceOf = ({ width }: Network): Trace => ({
      hidden: machine.takeRows(1 + 2 * width),
      slopes: machine.takeRows(2 * width),
      tanhs: machine.takeRows(width),
      sines: machine.takeRows(width),
      cosines: machine.takeRows(width),
      blend: machine.takeRows(width),
    });
    this.traces = Array.from({ length: liveCopies }, () => this.networks.map(traceOf));
    const widest = inFours(Math.max(...this.networks.map(({ width }) => width)));
    this.scratch = {
      ones: machine.take(machine.n),
      transposed: machine.take((Math.max(widest, this.outputRows) + 4) * widest),
      ofBlend: machine.takeRows(widest),
      ofHidden: machine.takeRows(1 + 2 * widest),
    };
    machine.fill(this.scratch.ones, machine.n, 1);
  }

  private join(layers: Dense[]): Matrix {
    const { inputs } = layers[0];
    const outputs = layers.reduce((sum, layer) => sum + layer.outputs, 0);
    const matrix = { offset: this.size, inputs, outputs, pitch: inFours(outputs) };
    this.size += inFours(inputs + 1) * matrix.pitch;
    let column = matrix.offset;
    for (const layer of layers) {
      for (let i = 0; i <= inputs; i++)
        for (let o = 0; o < layer.outputs; o++)
          this.places[layer.offset + i * layer.outputs + o] = column + i * matrix.pitch + o;
      column += layer.outputs;
    }
    return matrix;
  }

  /** Given a `copy`, it keeps what `backward` needs. Otherwise it writes over what copy 0 kept. */
  forward(weights: Place, x: Place, outputs: Place, copy?: number): void {
    const { kernels, n } = this.machine;
    const trains = copy !== undefined;
    this.networks.forEach(({ width, first, tanh, sine, last, row }, index) => {
      const { hidden, slopes, tanhs, sines, cosines, blend } = this.traces[copy ?? 0][index];
      this.apply(weights, first, x, hidden);
      if (this.fixedGate === undefined) kernels.sigmoid(hidden, n);
      else this.machine.fill(hidden, n, this.fixedGate);
      kernels.softplus(hidden + n, slopes, 2 * width * n, trains);
      this.apply(weights, tanh, hidden + n, tanhs);
      kernels.tanh(tanhs, cosines, width * n);
      this.apply(weights, sine, hidden + n + width * n, sines);
      kernels.sine(sines, cosines, width * n, trains);
      kernels.blend(hidden, tanhs, sines, blend, width, n);
      this.apply(weights, last, blend, outputs + row * n);
    });
  }

  /** Add to the gradient what follows from the adjoints of one copy's outputs. */
  backward(weights: Place, gradient: Place, x: Place, adjoints: Place, copy: number): void {
    const { kernels, n } = this.machine;
    const { ofBlend, ofHidden } = this.scratch;
    this.networks.forEach(({ width, first, tanh, sine, last, row }, index) => {
      const { hidden, slopes, tanhs, sines, cosines, blend } = this.traces[copy][index];
      this.takeBack(weights, gradient, last, blend, adjoints + row * n, ofBlend);
      kernels.blendBackward(hidden, tanhs, sines, cosines, ofBlend, ofHidden, width, n);
      this.takeBack(weights, gradient, tanh, hidden + n, tanhs, ofHidden + n);
      this.takeBack(weights, gradient, sine, hidden + n + width * n, sines, ofHidden + n + width * n);
      kernels.scaleRows(ofHidden + n, ofHidden + n, slopes, 1, 2 * width * n);
      this.learn(gradient, first, x, ofHidden);
    });
  }

  private apply(
    weights: Place,
    { offset, pitch, inputs, outputs }: Matrix,
    input: Place,
    output: Place,
  ): void {
    this.machine.kernels.dense(weights + offset, pitch, input, inputs, output, outputs, this.machine.n);
  }

  private learn(gradient: Place, { offset, pitch, inputs }: Matrix, input: Place, adjoint: Place): void {
    const { kernels, n } = this.machine;
    kernels.addGradient(gradient + offset, pitch, input, inputs, adjoint, this.scratch.ones, n);
  }

  /** A layer's gradient, and the adjoint of its input. */
  private takeBack(
    weights: Place,
    gradient: Place,
    matrix: Matrix,
    input: Place,
    adjoint: Place,
    ofInput: Place,
  ): void {
    const { kernels, n } = this.machine;
    const { offset, pitch, inputs, outputs } = matrix;
    const { transposed } = this.scratch;
    this.learn(gradient, matrix, input, adjoint);
    kernels.transpose(weights + offset, pitch, inputs, outputs, transposed, inFours(inputs));
    kernels.dense(transposed, inFours(inputs), adjoint, outputs, ofInput, inputs, n);
  }
}
