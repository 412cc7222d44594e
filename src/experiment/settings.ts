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
    help: "A starting point for the other settings.",
  }),
  method: choice<MethodName>({
    label: "Method",
    options: { ...METHOD_LABELS, "gauss-newton": "Backwave’s networks" },
    laterOptions: ["gauss-newton"],
    help: "Train the paper’s network by Adam or Backwave’s by Gauss-Newton, or take the same steps by a spectral method that trains nothing.",
  }),
  scheme: choice({
    label: "Scheme",
    options: { paper: "Paper’s", symmetric: "Symmetric" },
    help: "The paper’s first-order time step, or Backwave’s own second-order one.",
  }),
  order: choice({
    label: "Order",
    since: 2,
    usual: "auto",
    options: { auto: "Auto", second: "Second", fourth: "Fourth" },
    help: "Five symmetric steps make one of fourth order. Auto takes it when the tolerance chooses M and that costs less.",
  }),
  tolerance: real({
    label: "Tolerance",
    since: 2,
    usual: 0.005,
    min: 1e-6,
    max: 0.5,
    stops: [1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.05],
    help: "The relative error to aim for. It sets M, unless you do, and the size of a packet network.",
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
    help: "More steps, less bias.",
  }),
  iterations: integer({
    label: "Iterations",
    min: 1,
    max: 1_000_000,
    stops: [1, 2, 5, 10, 20, 30, 50, 75, 100, 150, 200, 300, 500, 1000, 2000],
    help: "Updates of the weights in each time step.",
  }),
  batch: integer({
    label: "Batch",
    min: 1,
    max: 1_048_576,
    stops: [8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 16_384],
    help: "Random points in each iteration.",
  }),
  learningRate: real({
    label: "Learning rate",
    min: 0,
    above: true,
    max: 1000,
    stops: RATES,
    help: "Adam’s peak step size in each time step.",
  }),
  network: choice({
    label: "Network",
    options: { shared: "One, shared", paper: "Paper’s four", packets: "Wave packets", pooled: "Pooled" },
    laterOptions: ["packets", "pooled"],
    help: "The gated network, as one for every output or one each for Re and Im of U and Z. Or one of Backwave’s own, which train on the CPU.",
  }),
  hidden: integer({
    label: "Hidden units",
    symbol: "h",
    min: 1,
    max: 1024,
    stops: [1, 2, 4, 8, 12, 16, 23, 31, 47, 63, 95, 127],
    help: "Layers are d + h wide, and d·h in the paper’s Z networks.",
  }),
  branches: choice({
    label: "Branches",
    usual: "both",
    options: { both: "Gated", tanh: "tanh", sine: "sine" },
    help: "The paper’s gated blend, or one branch alone.",
  }),
  inputs: choice({
    label: "First layer reads",
    options: { axes: "All of x", directions: "Directions" },
    help: "All d coordinates, or only the directions (up to three) along which G and f vary.",
  }),
  lastLayer: choice({
    label: "Last layer",
    options: { adam: "Adam", "least-squares": "Then solved" },
    help: "Solve it by least squares after Adam. Needs the symmetric scheme and at most three inputs.",
  }),
  fitIterations: integer({
    label: "First fit: iterations",
    min: 0,
    max: 1_000_000,
    stops: [0, 100, 200, 500, 1000, 2000, 3000, 5000, 10_000],
    help: "Fitting the network to G gives the first weights.",
  }),
  fitLearningRate: real({
    label: "First fit: learning rate",
    min: 0,
    above: true,
    max: 1000,
    stops: RATES,
    help: "Adam’s peak step size in the fit to G.",
  }),
  margin: real({
    label: "Margin",
    min: 0,
    max: 100,
    stops: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2],
    help: "How far past the window points are drawn, as a share of it.",
  }),
  mostUnits: integer({
    label: "Most units",
    since: 2,
    usual: 64,
    min: 1,
    max: 256,
    stops: [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128],
    help: "A packet network grows up to this many units. A pooled one has at most this many in each curve.",
  }),
  rounds: integer({
    label: "Rounds",
    since: 2,
    usual: 4,
    min: 1,
    max: 100,
    stops: [1, 2, 3, 4, 6, 8, 12],
    help: "The most Gauss-Newton updates of the weights before a step grows the network or ends.",
  }),
  seed: integer({
    label: "Seed",
    usual: 1,
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
    help: "The same seed draws the same numbers on every backend.",
  }),
  backend: choice({
    label: "Backend",
    usual: "auto",
    options: { auto: "Auto", webgpu: "WebGPU", "webgpu-ops": "WebGPU, stock operations", wasm: "wasm (CPU)" },
    help: "Auto times a hardware GPU against wasm, takes the faster, and remembers which.",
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
    help: "The weight of Δ, and the variance of the paths per unit time.",
  }),
  hbar: real({
    label: "Planck’s constant",
    symbol: "ħ",
    since: 2,
    min: 0,
    above: true,
    max: 1e12,
    help: "In the forward form, with the mass, in place of ν.",
  }),
  mass: real({
    label: "Mass",
    symbol: "m",
    since: 2,
    min: 0,
    above: true,
    max: 1e12,
    help: "In the forward form, with ħ, in place of ν.",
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
    help: "The plots run from −window to window, or between two ends: [low, high].",
  }),
};

export type SettingKey = keyof typeof SETTINGS;
export type ProblemNumberKey = keyof typeof PROBLEM_NUMBERS;
export type Settings = { [Key in SettingKey]: ValueOf<(typeof SETTINGS)[Key]> };

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];
export const PROBLEM_NUMBER_KEYS = Object.keys(PROBLEM_NUMBERS) as ProblemNumberKey[];
