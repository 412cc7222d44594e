// A setting is declared once. Its control, validation, link key and row in the docs all come from here.
import { MOST_STEPS } from "../solver/limits.ts";
import { METHODS, type MethodName } from "../solver/methods.ts";
import { choice, integer, real, type ValueOf } from "./fields.ts";

const RATES = [1e-5, 3e-5, 1e-4, 2e-4, 3e-4, 5e-4, 1e-3, 2e-3, 3e-3, 5e-3, 1e-2, 3e-2, 0.1];

const METHOD_LABELS = Object.fromEntries(METHODS.map(({ name, label }) => [name, label])) as Record<
  MethodName,
  string
>;

export const SETTINGS = {
  preset: choice({
    label: "Preset",
    options: { quick: "Quick", precise: "Precise", published: "Published" },
    help: "A ready-made choice of the other settings.",
  }),
  method: choice<MethodName>({
    label: "Method",
    options: { ...METHOD_LABELS, "gauss-newton": "Backwave’s networks" },
    help: "The paper’s network, one of Backwave’s, or a Fourier grid that needs no training.",
  }),
  scheme: choice({
    label: "Scheme",
    options: { paper: "Paper’s", symmetric: "Symmetric" },
    help: "The rule for a time step. Backwave’s symmetric one is more accurate.",
  }),
  order: choice({
    label: "Order",
    usual: "auto",
    options: { auto: "Auto", second: "Second", fourth: "Fourth" },
    help: "Fourth-order steps are more accurate, but cost five times as much. Auto picks the cheaper way to meet the tolerance.",
  }),
  tolerance: real({
    label: "Tolerance",
    usual: 0.005,
    min: 1e-6,
    max: 0.5,
    stops: [1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.05],
    help: "The relative error to aim for: 0.01 is 1%.",
  }),
  steps: integer({
    label: "Time steps",
    symbol: "M",
    min: 1,
    max: MOST_STEPS,
    stops: [
      1,
      2,
      3,
      4,
      5,
      6,
      8,
      10,
      12,
      16,
      20,
      25,
      32,
      40,
      50,
      64,
      80,
      100,
      128,
      200,
      400,
      800,
      1600,
      5000,
      20_000,
      MOST_STEPS,
    ],
    help: "More steps follow the wave more closely.",
  }),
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
    stops: RATES,
    help: "How far an update moves the weights.",
  }),
  network: choice({
    label: "Network",
    options: { shared: "One, shared", paper: "Paper’s four", packets: "Wave packets", pooled: "Pooled" },
    help: "One gated network for all outputs, the paper’s four separate ones, or one of Backwave’s own networks.",
  }),
  hidden: integer({
    label: "Hidden units",
    symbol: "h",
    min: 1,
    max: 1024,
    stops: [1, 2, 4, 8, 12, 16, 23, 31, 47, 63, 95, 127],
    help: "A layer has d + h neurons, or d·h in the paper’s networks for the gradient.",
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
    help: "Updates that fit the network to the given wave, before the first time step.",
  }),
  fitLearningRate: real({
    label: "First fit: learning rate",
    min: 0,
    above: true,
    max: 1000,
    stops: RATES,
    help: "How far an update moves the weights while fitting the given wave.",
  }),
  margin: real({
    label: "Margin",
    min: 0,
    max: 100,
    stops: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2],
    help: "Also train outside the plotted range: 0.2 makes it 20% wider.",
  }),
  mostUnits: integer({
    label: "Most units",
    usual: 64,
    min: 1,
    max: 256,
    stops: [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128],
    help: "The most wave packets, or the most Gaussians in each term of the pooled network.",
  }),
  rounds: integer({
    label: "Rounds",
    usual: 4,
    min: 1,
    max: 100,
    stops: [1, 2, 3, 4, 6, 8, 12],
    help: "The most training updates before a time step ends or adds a wave packet.",
  }),
  seed: integer({
    label: "Seed",
    usual: 1,
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
    help: "The same seed gives the same random numbers.",
  }),
  backend: choice({
    label: "Backend",
    usual: "auto",
    options: { auto: "Auto", webgpu: "WebGPU", "webgpu-ops": "WebGPU, stock operations", wasm: "wasm (CPU)" },
    help: "Where to train. Auto times the GPU and the CPU, and takes the faster.",
  }),
};

/** The numbers of a problem, which are set in the same way. */
export const PROBLEM_NUMBERS = {
  dimension: integer({
    label: "Dimension",
    symbol: "d",
    min: 1,
    max: 256,
    stops: [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 128, 256],
    help: "The number of space coordinates.",
  }),
  nu: real({
    label: "Dispersion",
    symbol: "ν",
    min: -1e12,
    nonZero: true,
    max: 1e12,
    stops: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4],
    help: "How fast waves and random paths spread.",
  }),
  hbar: real({
    label: "Planck’s constant",
    symbol: "ħ",
    min: 0,
    above: true,
    max: 1e12,
    help: "Give ħ and m in place of ν, when time runs forward.",
  }),
  mass: real({
    label: "Mass",
    symbol: "m",
    min: 0,
    above: true,
    max: 1e12,
    help: "The particle’s mass. It goes with ħ.",
  }),
  T: real({
    label: "Final time",
    symbol: "T",
    min: 0,
    above: true,
    max: 1e12,
    stops: [0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4],
    help: "How long the wave is followed.",
  }),
  window: real({
    label: "Window",
    min: 0,
    above: true,
    max: 1e12,
    stops: [1, 2, 3, 4, 5, 6, 8, 10, 15, 20],
    help: "The plotted range of x: 5 means −5 to 5.",
  }),
};

export type SettingKey = keyof typeof SETTINGS;
export type ProblemNumberKey = keyof typeof PROBLEM_NUMBERS;
export type Settings = { [Key in SettingKey]: ValueOf<(typeof SETTINGS)[Key]> };

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];
export const PROBLEM_NUMBER_KEYS = Object.keys(PROBLEM_NUMBERS) as ProblemNumberKey[];
