// The contract that every way of taking a step meets. methods.ts lists those that do.
import type { Complex, Points, Wave } from "../formula/wave.ts";
import type { Traits } from "../problem/analysis/traits.ts";
import type { Equation } from "../problem/equation.ts";
import type { Order, SolverRules } from "./settings.ts";
import type { Along, Stations } from "./slopes.ts";
import type { Progress, WalkOptions, Weights } from "./walk.ts";

export interface Cost {
  /** Without a GPU. */
  seconds: number;
  bytes: number;
}

/** All that is known of a method before its code is loaded. */
export interface Method<Name extends string, Settings> {
  /** The value of the setting `method` that chooses it. */
  name: Name;
  /** Where methods share that value, the value of `network` that tells them apart, and that implies it. */
  network?: string;
  /** Its short name on screen. */
  label: string;
  /** Its name as a solver, which says whose it is, and a sentence for someone who is choosing one. */
  title?: string;
  summary?: string;
  /** What its loss is plotted against, if not the iteration. */
  lossAxis?: string;
  /** Can its loss fall as far as double precision allows? */
  deepLoss?: boolean;
  /** Its curve's name in a legend. */
  estimateName: string;
  /** What the status line says of a run that has no backend to name. */
  description: string;
  /** The settings that it reads: the controls to show, and the fields of its cache key. */
  settings: ("method" | Exclude<keyof Settings, "problem" | keyof SolverRules>)[];
  /** Raise it when results change, so that stored ones are not reused. */
  revision: number;
  /** Does it train networks? Then it has losses and weights, and waits for Run. Otherwise it follows a slider. */
  trains: boolean;
  /** Does each of its steps come with an estimate of the error so far? */
  estimatesError?: boolean;
  /** Does each of its steps come with walkers? */
  hasWalkers?: boolean;
  /** Does it draw its points only near what is shown, and know nothing farther off? */
  sampledNearby: boolean;
  /** Does its network grow until it meets the tolerance? */
  grows?: boolean;
  /** How the exact fit repeats its steps, to split its error into time step and training. Absent if it cannot. */
  asExactFit?: { order?: "second"; threePoint?: boolean };
  /** What the network panel draws. */
  picture: "modes" | "gates" | "packets" | "curves";
  /** What to change when its answer is too far off. */
  remedy: string;
  /** What to change when it needs too much memory, if not only the frames take it. */
  memoryRemedy?: string;
  /** Is an M that was set by hand the first suspect, before that remedy? */
  needsChosenSteps?: boolean;
  /** Does its DivergenceError leave the run to say which times are lost, and what to change? */
  needsDivergenceExplained?: boolean;
  /** Why it cannot take a problem, if it cannot. The message names a method that can. */
  objection(traits: Traits): string | undefined;
  /** Settings that this problem does not allow, with what they become and why. */
  corrections?(traits: Traits, settings: Settings): Correction<Settings>[];
  cost(traits: Traits, settings: Settings): Cost;
  /** The M of second order that its trials are likely to choose, if that is far from where they start. */
  likelySteps?(traits: Traits): number;
  /** The place on the loss plot where step j ends. Step M is the first fit to G. */
  iterationAt?(settings: Settings, j: number): number;
  load(): Promise<Solver<Settings>>;
}

export interface Correction<Settings> {
  change: Partial<Settings>;
  warning: string;
}

/** A method's code. It is told the equation, and never an exact solution or an example's name. */
export interface Solver<Settings> {
  /** Measure how many time steps the tolerance needs. `settings.steps` is a first guess. It yields only "working". */
  chooseSteps?(equation: Equation, settings: Settings, shown: Points): AsyncGenerator<Progress, ChosenSteps>;
  /** Walk from T back to 0, and report each step at the shown points. */
  walk(equation: Equation, settings: Settings, shown: Points, options?: WalkOptions): AsyncIterable<Progress>;
  /** U, and Z along the given directions, at any x of finished steps. It yields so that it can be cancelled. */
  evaluate(equation: Equation, settings: Settings, queries: Query[]): AsyncGenerator<void, Along[]>;
  /** The last hidden layer of a finished step. A method with no network has none. */
  units?(equation: Equation, settings: Settings, weights: Weights, points: Points): Units;
  /** The weights before any training. A network that starts with no units or curves has none. */
  untrained?(equation: Equation, settings: Settings): Weights;
  /** Z along each direction, if it has a network of its own. Otherwise Z is the slope of U. */
  learnedSlopes?(equation: Equation, settings: Settings, query: Query): Wave[] | undefined;
  /** For a real problem: U and all of Z, quickly enough to follow thousands of paths. */
  learned?(equation: Equation, settings: Settings): Promise<Learned>;
  /** What a step is trained towards, at the wanted points or at as many of its own. Nothing, if that cannot be told. */
  trainingTargets?(
    equation: Equation,
    settings: Settings,
    step: TrainedStep,
    wanted: Points,
  ): TrainingTargets | undefined;
  /** For a network that learns log u as a sum of curves: those curves. */
  curves?(equation: Equation, settings: Settings, weights: Weights): NamedCurve[];
}

/** Z is laid out as the points are. */
export interface RealSolution {
  U: Float64Array;
  Z: Float64Array;
}

/** A finished step, at points inside the domain. */
export type Learned = (weights: Weights, points: Points) => RealSolution;

/** One term of log u, as a function of one number. */
export interface NamedCurve {
  symbol: "φ" | "ρ";
  /** What it is a function of, in words. */
  of: string;
  s: number[];
  values: Wave;
}

export interface ChosenSteps {
  change: { steps?: number; order?: Order };
  /** What kept the tolerance from being met, if anything did. */
  limit?: string;
}

export interface Query extends Stations {
  j: number;
  /** Step j's, from a method that trains. */
  weights?: Weights;
}

export function keptWeights({ j, weights }: Query): Weights {
  if (!weights) throw new Error(`The network of step ${j} was not kept.`);
  return weights;
}

export interface TrainedStep {
  j: number;
  weights: Weights;
  /** Those of step j + 1, unless that is G. */
  frozen?: Weights;
}

/** The step's residual at each point is the gap between its target and U_j. */
export interface TrainingTargets {
  points: Points;
  targets: Wave;
}

/** U = bias + Σ shares, at the points that were asked for. */
export interface Units {
  bias: Complex;
  shares: Wave[];
  /** For units that are wave packets, where each one is. */
  marks?: Mark[];
  /** For units with real outputs: each share is an output times a weight. There is a gate for each network. */
  layer?: { outputs: Float64Array[]; weights: Complex[]; gates: Float64Array[] };
}

/** One wave packet. Each list has an entry for each direction in which the problem varies, measured from the middle of the window. */
interface Mark {
  /** The same from step to step. */
  id: number;
  position: number[];
  wavenumber: number[];
  width: number[];
  height: number;
}
