import { choice, integer, real, type ValuesOf } from "../fields.ts";
import { network, scheme, seed, steps, tolerance, type SolverRules } from "../settings.ts";

const RATES = [1e-5, 3e-5, 1e-4, 2e-4, 3e-4, 5e-4, 1e-3, 2e-3, 3e-3, 5e-3, 1e-2, 3e-2, 0.1];

export const GATED_FIELDS = {
  scheme,
  tolerance,
  steps,
  iterations: integer({
    label: "Iterations",
    min: 1,
    max: 1_000_000,
    stops: [1, 2, 5, 10, 20, 30, 50, 75, 100, 150, 200, 300, 500, 1000, 2000],
    help: "Training updates in each time step.",
  }),
  batch: integer({
    label: "Batch",
    min: 1,
    max: 1_048_576,
    stops: [8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 16_384],
    help: "Random points used for each update.",
  }),
  learningRate: real({
    label: "Learning rate",
    min: 0,
    above: true,
    max: 1000,
    // The slider goes far enough to show a rate that is too high.
    stops: [...RATES, 0.3, 1],
    help: "How far an update moves the weights.",
  }),
  network,
  hidden: integer({
    label: "Hidden units",
    symbol: "h",
    min: 1,
    max: 1024,
    stops: [1, 2, 4, 8, 12, 16, 23, 31, 47, 63, 95, 127],
    help: "A layer has d + h neurons, or d·h in the paper’s networks for the gradient. For heat it has h.",
  }),
  branches: choice({
    label: "Branches",
    usual: "both",
    options: { both: "Gated", tanh: "tanh", sine: "sine" },
    help: "Blend tanh and sine, as the paper does, or use only one.",
  }),
  inputs: choice({
    label: "First layer reads",
    options: { axes: "All of x", directions: "Directions" },
    help: "Every coordinate, or only the combinations of them (up to three) that the problem depends on.",
  }),
  lastLayer: choice({
    label: "Last layer",
    options: { adam: "Adam", "least-squares": "Then solved" },
    help: "After training, it can be solved for directly. That needs the symmetric scheme and at most three inputs.",
  }),
  fitIterations: integer({
    label: "First fit: iterations",
    min: 0,
    max: 1_000_000,
    stops: [0, 100, 200, 500, 1000, 2000, 3000, 5000, 10_000],
    help: "Updates that fit the network to the given values, before the first time step.",
  }),
  fitLearningRate: real({
    label: "First fit: learning rate",
    min: 0,
    above: true,
    max: 1000,
    stops: RATES,
    help: "How far an update moves the weights while fitting the given values.",
  }),
  margin: real({
    label: "Margin",
    min: 0,
    max: 100,
    stops: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2],
    help: "Also train outside the plotted range: 0.2 makes it 20% wider.",
  }),
  seed,
  backend: choice({
    label: "Backend",
    usual: "auto",
    options: {
      auto: "Auto",
      webgpu: "WebGPU",
      "webgpu-ops": "WebGPU, stock operations",
      wasm: "wasm (CPU)",
      "wasm-ops": "wasm, stock operations",
    },
    help: "Where to train. Auto times the GPU and the CPU, and takes the faster.",
  }),
};

export type GatedSettings = ValuesOf<typeof GATED_FIELDS> & SolverRules;
