// Version 1's defaults. Links leave out what was not set, so these are frozen: new values need a new version.
import { clamp } from "../../numerics/vectors.ts";
import { canSolveLastLayer, inputCount } from "../../solver/gated/method.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Settings } from "../settings.ts";
import type { Context, Version } from "./version.ts";

/** The authors' code counts 1,024 batches as an epoch. */
const EPOCH = 1024;

type Choices = Pick<Settings, "preset" | "method" | "scheme" | "network">;
type Tuned =
  "steps" | "iterations" | "batch" | "learningRate" | "fitIterations" | "fitLearningRate" | "margin";
type Training = Pick<Settings, Tuned | "inputs" | "lastLayer"> & { width: number };

export const V1: Version = {
  blankProblem: { dimension: 1, nu: 1, T: 0.5, window: 5, driver: "0", slices: ["axis"] },
  settings: defaultSettings,
};

function defaultSettings(context: Context): Partial<Settings> {
  const { given, analysis, example } = context;
  const preset = given.preset ?? "quick";
  const onPaper = Boolean(example?.paper);
  const choices: Choices = {
    preset,
    method: given.method ?? (example && !onPaper && preset === "quick" ? "least-squares" : "adam"),
    scheme:
      given.scheme ?? (preset === "published" || (onPaper && preset === "quick") ? "paper" : "symmetric"),
    network: given.network ?? (preset === "published" ? "paper" : "shared"),
  };

  const asPaper = preset === "published" || (onPaper && preset === "quick");
  const { width, ...training } = asPaper ? paperRecipe(context, choices) : fromProblem(context, choices);
  if (preset === "published") {
    const { batch, epochs } = example?.paper ?? { batch: 4096, epochs: 30 };
    Object.assign(training, { steps: paperSteps(context), batch, iterations: epochs * EPOCH });
  }
  if (!methodOf(choices).trains) training.steps = example?.steps ?? exactFitSteps(context, choices);

  const inputs = inputCount(analysis, given.inputs ?? training.inputs);
  // The paper's Z networks are d·h wide, so h must shrink as d grows.
  const hidden =
    choices.network === "paper" && choices.scheme === "paper"
      ? Math.max(2, Math.floor((width - 1) / inputs))
      : Math.max(16, width - inputs);
  return { ...choices, ...training, hidden };
}

/** The radians that the wave turns through between T and 0. */
function turning({ problem, analysis }: Context): number {
  return problem.T * ((problem.nu * analysis.wavenumber ** 2) / 2 + analysis.driverRate);
}

const stepsBetween = (wanted: number, fewest: number, most: number): number =>
  clamp(Math.ceil(wanted), fewest, most);

/** The paper's scheme loses about turning² / M of the amplitude. */
const paperSteps = (context: Context): number =>
  context.example?.paper ? context.example.steps : stepsBetween(100 * turning(context) ** 2, 25, 200);

function exactFitSteps(context: Context, { scheme }: Choices): number {
  const [fewest, most] = [
    [100, 2000],
    [25, 100],
    [10, 20],
  ][(context.analysis.directions ?? 1) - 1];
  const wanted = scheme === "paper" ? 400 * turning(context) ** 2 : 50 * turning(context) ** 1.5;
  return stepsBetween(wanted, fewest, most);
}

/** Plain Adam on every coordinate, as in the paper, tuned on its four examples. */
function paperRecipe(context: Context, { scheme }: Choices): Training {
  const many = context.problem.dimension > 2;
  const common = {
    inputs: "axes",
    lastLayer: "adam",
    margin: 0.2,
    width: 32,
    batch: many ? 160 : 128,
    fitIterations: many ? 4000 : 2000,
    fitLearningRate: many ? 6e-3 : 1e-2,
  } as const;
  if (scheme === "paper") {
    const steps = paperSteps(context);
    // Each step leaves a little noise behind, so a long walk, or one in many dimensions, goes more gently.
    const long = steps >= 50;
    return { ...common, steps, iterations: long ? 100 : 150, learningRate: long || many ? 3e-4 : 5e-4 };
  }
  // In many dimensions E_δ is sampled, and its noise sets the error: so a gentler rate still.
  if (many) return { ...common, steps: 16, iterations: 250, learningRate: 1.3e-4, margin: 0.6 };
  return { ...common, steps: 12, iterations: 400, learningRate: 1e-3 };
}

/**
 * Nothing is known beyond the sampled region, so the margin must outrun waves that can come in from there.
 * A wave that starts inside can only leave, which needs less room. In a tube a margin is no help.
 */
function marginFor({ problem: { nu, T }, analysis }: Context): number {
  const { wavenumber, directions, edge, reach } = analysis;
  const travel = 1.5 * nu * T * wavenumber + 3 * Math.sqrt(nu * T);
  const share = directions ? (edge > 0.05 ? [1, 0.7, 0.7] : [0.5, 0, 0])[directions - 1] : 0;
  return clamp(Math.ceil((10 * share * travel) / reach) / 10, 0.2, 2);
}

/** 0, 1 or 2, by how many radians of G's wave, or of one that f can raise, lie across the sampled region. */
function crowding({ problem, analysis }: Context, margin: number): number {
  const k = Math.max(analysis.wavenumber, Math.sqrt((2 * analysis.driverRate) / problem.nu));
  // A wave that is clear of the edge fills only part of the region.
  const levels = analysis.edge > 0.05 ? [15, 40] : [15];
  return levels.filter((radians) => k * analysis.reach * (1 + margin) > radians).length;
}

/** Settings from the problem's own frequencies and sizes, with every aid that it allows. */
function fromProblem(context: Context, { preset, scheme }: Choices): Training {
  const { given, problem, analysis } = context;
  const reduced = problem.dimension > 2 && given.inputs !== "axes" && analysis.directions;
  const inputs = reduced || problem.dimension;
  const solved = canSolveLastLayer(scheme, inputs) && given.lastLayer !== "adam";
  const precise = preset === "precise";
  const margin = marginFor(context);
  const crowd = inputs === 1 ? crowding(context, margin) : 0;
  const common = {
    inputs: reduced ? "directions" : "axes",
    lastLayer: solved ? "least-squares" : "adam",
    margin,
    batch: inputs === 1 ? 128 : 192,
    width: inputs === 1 ? [precise ? 64 : 48, 64, 96][crowd] : 64,
    fitIterations: inputs === 1 ? [precise ? 4000 : 3000, 4000, 6000][crowd] : 4000,
  } as const;

  // With one input, solving the last layer does nearly all the work, and Adam only keeps the features fresh.
  // High rates can leave ripples in them, which a fit hides and the Laplacian does not.
  if (solved && inputs === 1)
    return {
      ...common,
      steps: (precise ? 2 : 1) * stepsBetween(16 * turning(context), 16, 120),
      iterations: precise || crowd > 0 ? 60 : 30,
      learningRate: precise ? 3e-4 : 1e-3,
      fitLearningRate: precise && crowd === 0 ? 3e-3 : 1e-2,
    };

  // Many inputs with few directions are limited by noise. With many directions there is more to learn.
  const noisy = inputs > 3 && analysis.directions !== undefined;
  // A packet is a small detail of a flat region, and takes longer to learn than a wave that fills it.
  const easy = scheme === "paper" || (solved && analysis.edge > 0.05);
  const rate = scheme === "paper" ? 1e-3 : inputs > 3 ? 4e-3 : 2e-3;
  return {
    ...common,
    steps: scheme === "paper" ? paperSteps(context) : stepsBetween(10 * turning(context), 10, 40),
    iterations: (precise ? 2 : 1) * (easy ? 150 : 300),
    learningRate: noisy ? 5e-4 : rate,
    fitLearningRate: noisy ? 3e-3 : 1e-2,
  };
}
