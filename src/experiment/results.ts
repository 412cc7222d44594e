import { difference, distance, mass, peak, type Complex, type Wave } from "../formula/wave.ts";
import type { SliceName } from "../problem/problem.ts";
import type { ReferenceKind } from "../problem/reference/reference.ts";
import { middleValue, type Curves } from "../problem/slices.ts";
import type { LossPoint } from "../solver/losses.ts";
import type { Placement, Weights } from "../solver/walk.ts";
import type { FullExperiment } from "./experiment.ts";
import type { WalkerSummary } from "./walker-summary.ts";

export type { LossPoint };
export { exactPercent, percent } from "../numerics/percent.ts";

/** One finished time step. Step M is G itself. */
export interface Frame {
  j: number;
  /** On the problem's own clock. */
  t: number;
  estimate: Curves;
  reference?: Curves;
  weights?: Weights;
  /** The relative error so far, as the solver estimates it with no reference. */
  estimatedError?: number;
  walkers?: WalkerSummary;
}

/** Past this relative error, measured or estimated, a run is not to be trusted. */
export const TRUST_LIMIT = 0.05;

export const isUntrusted = ({ estimatedError = 0 }: Pick<Frame, "estimatedError">): boolean =>
  estimatedError > TRUST_LIMIT;

export interface Origin {
  estimate: Complex;
  exact: Complex | null;
  /** A split-step value, where there is no exact one. */
  numerical?: Complex;
  /** Null where u is nearly zero, or where there is nothing to compare with. */
  relativeError: number | null;
  absoluteError: number | null;
}

export interface Verdict {
  level: "good" | "fair" | "poor" | "unchecked";
  summary: string;
}

/** Relative L² distances over the slices at t = 0. */
export interface ErrorBudget {
  /** The exact fit from the true solution. */
  timeStep: number;
  /** The network from the exact fit. */
  training: number;
  advice: string;
}

/** The estimate at the end of the walk against the means of fresh paths. Errors are relative, in L², on the worst slice. */
export interface PathCheck {
  paths: number;
  /** The points that they set out from. */
  starts: number;
  /** The estimate from the means. */
  gap: number;
  /** The means' standard error. */
  noise: number;
  /** How far errors in U and Z could move the means, through the part of f that is not linear. */
  bias: number;
  /** The error is unlikely to be larger. */
  bound: number;
  /** In the middle of the window. */
  middle: { mean: number; standardError: number };
}

/** What a run gives: see docs/formats.md. */
export interface Results {
  version: number;
  experiment: FullExperiment;
  /** "cpu" is plain double precision. */
  backend: Placement["backend"];
  adapter?: string;
  /** The time steps alone. */
  seconds: number;
  /** All that a person waits for: choosing M, the time steps and the checks. Older results lack it. */
  totalSeconds?: number;
  /** The first fit to G was an earlier run's, so `seconds` leaves it out. */
  fitReused?: true;
  /** What that fit took when it was made. */
  savedSeconds?: number;
  origin: Origin;
  slices: { name: SliceName; s: number[]; re: number[]; im: number[]; relativeError: number | null }[];
  reference: ReferenceKind | null;
  verdict: Verdict;
  /** The relative error at the end of the walk, as the solver or fresh paths estimate it with no reference. */
  estimatedError?: number;
  /** The time, on the problem's own clock, of the first step whose estimate is over 5%. */
  untrustedFrom?: number;
  errorBudget?: ErrorBudget;
  pathCheck?: PathCheck;
  warnings: string[];
  losses: LossPoint[];
}

export const waitOf = ({ totalSeconds, seconds }: Results): number => totalSeconds ?? seconds;

/** ‖û − u‖ / ‖u‖, or the root mean square of û where u is zero throughout. */
export function relativeError(estimate: Wave, reference: Wave): number {
  return Math.sqrt(mass(difference(estimate, reference)) / (mass(reference) || reference.re.length));
}

/** The largest relative error over the slices and the plane. */
export function worstError(estimate: Curves, reference: Curves): number {
  const errors = estimate.slices.map((slice, n) => relativeError(slice, reference.slices[n]));
  if (!estimate.plane || !reference.plane) return Math.max(...errors);
  // A slice along a nodal line has no size of its own to be measured against.
  const size = peak(reference.plane);
  const measurable = errors.filter((_, n) => peak(reference.slices[n]) > 1e-6 * size);
  return Math.max(...measurable, relativeError(estimate.plane, reference.plane));
}

/** Below this share of the slice's peak, u(t, 0) is too small to divide by. */
const NEARLY_ZERO = 0.02;

export function originOf({ estimate: curves, reference }: Frame, kind: ReferenceKind | null): Origin {
  const estimate = middleValue(curves.slices[0]);
  if (!reference) return { estimate, exact: null, relativeError: null, absoluteError: null };
  const value = middleValue(reference.slices[0]);
  const absoluteError = distance(estimate, value);
  const size = Math.hypot(...value);
  const scale = Math.max(...[...reference.slices, reference.plane ?? reference.slices[0]].map(peak));
  return {
    estimate,
    ...(kind === "exact" ? { exact: value } : { exact: null, numerical: value }),
    relativeError: size > NEARLY_ZERO * scale ? absoluteError / size : null,
    absoluteError,
  };
}
