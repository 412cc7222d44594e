// Version 1's defaults. Links leave out what was not set, so these are frozen: new values need a new version.
// "Tuned" marks a number that was found by trial on the examples, and has no derivation.
import { clamp } from "../../numerics/vectors.ts";
import { canSolveLastLayer, inputCount } from "../../solver/gated/method.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Settings } from "../settings.ts";
import { crowding, marginFor, reachesEdge, type Wavelengths } from "./v1-measures.ts";
import type { Context, Version } from "./version.ts";

type Choices = Pick<Settings, "preset" | "method" | "scheme" | "network">;
type Fit = Pick<Settings, "fitIterations" | "fitLearningRate">;
type Walk = Pick<Settings, "steps" | "iterations" | "learningRate">;
/** `width` is the number of units in a layer: the hidden ones, and one for each input. */
type Training = Fit & Walk & Pick<Settings, "batch" | "margin" | "inputs" | "lastLayer"> & { width: number };

/** The paper's ν and T, in one dimension and with no driver. */
const BLANK_PROBLEM: Version["blankProblem"] = {
  dimension: 1,
  nu: 1,
  T: 0.5,
  window: 5,
  driver: "0",
  slices: ["axis"],
};

export const V1: Version = {
  introduces: {},
  blankProblem: BLANK_PROBLEM,
  settings: defaultSettings,
  framesCarryReference: true,
  hasFirstReleaseKeys: true,
  reference: { growsBox: false, findsProducts: false },
  solver: { keepsRoomyBox: true, keepsFirstRounding: true },
};

function defaultSettings(context: Context): Partial<Settings> {
  const { given, analysis, example } = context;
  const choices = choicesFor(context);
  const recipe = followsPaper(context, choices.preset) ? paperRecipe : fromProblem;
  const { width, ...training } = recipe(context, choices);
  if (choices.preset === "published") Object.assign(training, publishedBudget(context));
  if (!methodOf(choices).trains) training.steps = example?.steps ?? exactFitSteps(context, choices);
  const inputs = inputCount(analysis, given.inputs ?? training.inputs);
  return { ...choices, ...training, hidden: hiddenFor(width, inputs, choices) };
}

export const followsPaper = ({ example }: Context, preset: Settings["preset"]): boolean =>
  preset === "published" || (Boolean(example?.paper) && preset === "quick");

function choicesFor(context: Context): Choices {
  const { given, example } = context;
  const preset = given.preset ?? "quick";
  return {
    preset,
    method: given.method ?? (example && !example.paper && preset === "quick" ? "least-squares" : "adam"),
    scheme: given.scheme ?? (followsPaper(context, preset) ? "paper" : "symmetric"),
    network: given.network ?? (preset === "published" ? "paper" : "shared"),
  };
}

/** What is left when the inputs alone would fill the width. Tuned. */
const FEWEST_HIDDEN = { withPaperZ: 2, otherwise: 16 };

function hiddenFor(width: number, inputs: number, { network, scheme }: Choices): number {
  // The paper's Z networks are d·h wide, so h must shrink as d grows.
  return network === "paper" && scheme === "paper"
    ? Math.max(FEWEST_HIDDEN.withPaperZ, Math.floor((width - 1) / inputs))
    : Math.max(FEWEST_HIDDEN.otherwise, width - inputs);
}

/** The authors' code counts 1,024 batches as an epoch. */
const EPOCH = 1024;
/** The budget of the paper's Example 1, for a problem that has none of its own. */
const USUAL_BUDGET = { batch: 4096, epochs: 30 };

function publishedBudget(context: Context): Pick<Settings, "steps" | "batch" | "iterations"> {
  const { batch, epochs } = context.example?.paper ?? USUAL_BUDGET;
  return { steps: paperSteps(context), batch, iterations: epochs * EPOCH };
}

/** M = factor · turning^power, within limits. */
interface StepRule {
  factor: number;
  power: number;
  fewest: number;
  most: number;
}

const stepsBy = ({ factor, power, fewest, most }: StepRule, context: Context): number =>
  clamp(Math.ceil(factor * context.analysis.turning ** power), fewest, most);

/** The paper's scheme loses about turning² / M of the amplitude, so this aims at 1%. The limits are tuned. */
const PAPER_STEPS: StepRule = { factor: 100, power: 2, fewest: 25, most: 200 };

const paperSteps = (context: Context): number =>
  context.example?.paper ? context.example.steps : stepsBy(PAPER_STEPS, context);

/** These powers keep the error constant, since it goes as turning² / M or as turning³ / M². The factors are tuned. */
const EXACT_FIT_STEPS = { paper: { factor: 400, power: 2 }, symmetric: { factor: 50, power: 1.5 } };
/** For one, two and three directions: each one more makes a step far more costly. */
const EXACT_FIT_LIMITS = [
  { fewest: 100, most: 2000 },
  { fewest: 25, most: 100 },
  { fewest: 10, most: 20 },
];

function exactFitSteps(context: Context, { scheme }: Choices): number {
  const limits = EXACT_FIT_LIMITS[(context.analysis.directions ?? 1) - 1];
  return stepsBy({ ...EXACT_FIT_STEPS[scheme], ...limits }, context);
}

/** Above this dimension, points are drawn near the plotted lines and not in a box. */
const MOST_BOX_DIMENSIONS = 2;

// The numbers from here to `paperRecipe` are tuned on the paper's four examples.
const PAPER_NETWORK = { inputs: "axes", lastLayer: "adam", margin: 0.2, width: 32 } as const;
const PAPER_FIT = {
  fewDimensions: { batch: 128, fitIterations: 2000, fitLearningRate: 1e-2 },
  manyDimensions: { batch: 160, fitIterations: 4000, fitLearningRate: 6e-3 },
};
/** Each step leaves a little noise behind, so a long walk, or one in many dimensions, takes the lower rate. */
const PAPER_RATE = { usual: 5e-4, low: 3e-4 };
const LONG_WALK_STEPS = 50;
const PAPER_ITERATIONS = { shortWalk: 150, longWalk: 100 };
/** In many dimensions E_δ is sampled, and its noise sets the error, so the rate is lower still. */
const SYMMETRIC_WALK = {
  fewDimensions: { steps: 12, iterations: 400, learningRate: 1e-3 },
  manyDimensions: { steps: 16, iterations: 250, learningRate: 1.3e-4, margin: 0.6 },
};

/** Plain Adam on every coordinate, as in the paper. */
function paperRecipe(context: Context, { scheme }: Choices): Training {
  const many = context.problem.dimension > MOST_BOX_DIMENSIONS;
  const size = many ? "manyDimensions" : "fewDimensions";
  const common = { ...PAPER_NETWORK, ...PAPER_FIT[size] };
  if (scheme !== "paper") return { ...common, ...SYMMETRIC_WALK[size] };
  const steps = paperSteps(context);
  const long = steps >= LONG_WALK_STEPS;
  return {
    ...common,
    steps,
    iterations: long ? PAPER_ITERATIONS.longWalk : PAPER_ITERATIONS.shortWalk,
    learningRate: long || many ? PAPER_RATE.low : PAPER_RATE.usual,
  };
}

type Size = Pick<Training, "batch" | "width" | "fitIterations">;
/** More wavelengths in the sampled region need more units, and a longer first fit. The sizes are tuned. */
const ONE_INPUT_SIZE: Record<Wavelengths, Size> = {
  few: { batch: 128, width: 48, fitIterations: 3000 },
  several: { batch: 128, width: 64, fitIterations: 4000 },
  many: { batch: 128, width: 96, fitIterations: 6000 },
};
/** Tuned. */
const MORE_INPUTS_SIZE: Size = { batch: 192, width: 64, fitIterations: 4000 };
/** `precise` doubles the steps where the last layer does the work, and otherwise the iterations. */
const PRECISE_EFFORT = 2;
/** A high rate can leave ripples in the features, which a fit hides and the Laplacian does not. */
const FIT_RATE = { usual: 1e-2, low: 3e-3 };

/** Settings from the problem's own frequencies and sizes, with its directions and a solved last layer if it allows them. */
function fromProblem(context: Context, { preset, scheme }: Choices): Training {
  const { given, problem, analysis } = context;
  const reduced = problem.dimension > MOST_BOX_DIMENSIONS && given.inputs !== "axes" && analysis.directions;
  const inputs = reduced || problem.dimension;
  const solved = canSolveLastLayer(scheme, inputs) && given.lastLayer !== "adam";
  const precise = preset === "precise";
  const margin = marginFor(context);
  const wavelengths = crowding(context, margin);
  const sizedFor = precise && wavelengths === "few" ? "several" : wavelengths;
  return {
    inputs: reduced ? "directions" : "axes",
    lastLayer: solved ? "least-squares" : "adam",
    margin,
    ...(inputs === 1 ? ONE_INPUT_SIZE[sizedFor] : MORE_INPUTS_SIZE),
    ...(solved && inputs === 1
      ? lastLayerWalk(context, precise, wavelengths)
      : adamWalk(context, { scheme, inputs, solved, precise })),
  };
}

type Schedule = Walk & Pick<Fit, "fitLearningRate">;

/** Tuned. */
const LAST_LAYER_STEPS: StepRule = { factor: 16, power: 1, fewest: 16, most: 120 };
/** Solving the last layer does nearly all the work, and Adam only has to adapt the features to each step. */
const LAST_LAYER_ITERATIONS = { usual: 30, more: 60 };
/** Lower under `precise`, for the same reason as FIT_RATE. */
const LAST_LAYER_RATE = { usual: 1e-3, precise: 3e-4 };

/** For one input and a solved last layer. */
function lastLayerWalk(context: Context, precise: boolean, wavelengths: Wavelengths): Schedule {
  const few = wavelengths === "few";
  return {
    steps: (precise ? PRECISE_EFFORT : 1) * stepsBy(LAST_LAYER_STEPS, context),
    iterations: precise || !few ? LAST_LAYER_ITERATIONS.more : LAST_LAYER_ITERATIONS.usual,
    learningRate: precise ? LAST_LAYER_RATE.precise : LAST_LAYER_RATE.usual,
    // The first fit to many wavelengths fails at the low rate.
    fitLearningRate: precise && few ? FIT_RATE.low : FIT_RATE.usual,
  };
}

/** Tuned. */
const ADAM_STEPS: StepRule = { factor: 10, power: 1, fewest: 10, most: 40 };
/** A packet is a small detail of a flat region, and takes longer to learn than a wave that fills it. */
const ADAM_ITERATIONS = { easy: 150, hard: 300 };
/** Many inputs with few directions are limited by noise. With many directions there is more to learn. */
const ADAM_RATE = { noisy: 5e-4, paper: 1e-3, fewInputs: 2e-3, manyInputs: 4e-3 };
/** The most directions that the analysis finds. Beyond it the last layer is never solved. */
const FEW_INPUTS = 3;

/** For every other case, in which Adam does most of the work. */
function adamWalk(
  context: Context,
  {
    scheme,
    inputs,
    solved,
    precise,
  }: Pick<Choices, "scheme"> & { inputs: number; solved: boolean; precise: boolean },
): Schedule {
  const manyInputs = inputs > FEW_INPUTS;
  const noisy = manyInputs && context.analysis.directions !== undefined;
  const easy = scheme === "paper" || (solved && reachesEdge(context));
  const symmetricRate = manyInputs ? ADAM_RATE.manyInputs : ADAM_RATE.fewInputs;
  const rate = scheme === "paper" ? ADAM_RATE.paper : symmetricRate;
  return {
    steps: scheme === "paper" ? paperSteps(context) : stepsBy(ADAM_STEPS, context),
    iterations: (precise ? PRECISE_EFFORT : 1) * (easy ? ADAM_ITERATIONS.easy : ADAM_ITERATIONS.hard),
    learningRate: noisy ? ADAM_RATE.noisy : rate,
    fitLearningRate: noisy ? FIT_RATE.low : FIT_RATE.usual,
  };
}
