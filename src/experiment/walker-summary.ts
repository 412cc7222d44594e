// What a frame keeps of the points that follow |u|²: enough to draw, and small enough to save.
import { children, memoized } from "../formula/tree.ts";
import { pointAt, type Points } from "../formula/wave.ts";
import { toDigits } from "../numerics/rounding.ts";
import { mean, range } from "../numerics/vectors.ts";
import { domainOf, middleOf } from "../problem/domain.ts";
import { parsedFormula } from "../problem/formulas.ts";
import { equationKeys, type Problem } from "../problem/problem.ts";

export const BINS = 24;
/** The bins reach this many widths to each side of the mean. */
const BIN_REACH = 4;

/** How one coordinate is spread. */
export interface Spread {
  mean: number;
  /** The standard deviation. */
  width: number;
  /** The share of the values in each bin. */
  shares: number[];
}

export interface WalkerSummary {
  /** One for each group of `alikeCoordinates`. */
  spreads: Spread[];
  /** The coordinates of the first walker. */
  beads: number[];
}

/** Coordinates that no formula names enter only through `sum` and `prod`, so they are alike. Each other one stands alone. */
export function alikeCoordinates(problem: Problem): number[][] {
  const named = new Set<number>();
  const visit = memoized<void>((node, recur) => {
    if (node.kind === "coordinate") named.add(node.index);
    children(node).forEach(recur);
  });
  for (const key of equationKeys(problem)) visit(parsedFormula(problem, key));
  const all = range(problem.dimension);
  const alone = all.filter((k) => named.has(k)).map((k) => [k]);
  return [...alone, all.filter((k) => !named.has(k))].filter((group) => group.length > 0);
}

/** Far finer than a few hundred walkers can tell. */
const rounded = (value: number): number => toDigits(value, 5);

function spreadOf(values: number[]): Spread {
  const centre = mean(values);
  const width = Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
  const counts = range(BINS).fill(0);
  for (const value of values) {
    const bin = Math.floor((BINS / 2) * (1 + (value - centre) / (BIN_REACH * width)));
    if (bin >= 0 && bin < BINS) counts[bin]++;
  }
  return {
    mean: rounded(centre),
    width: rounded(width),
    shares: counts.map((count) => rounded(count / values.length)),
  };
}

/** `walkers` are measured from the middle of the window, and the summary is in the problem's own x. */
export function summariseWalkers(walkers: Points, problem: Problem): WalkerSummary {
  const { dimension, x } = walkers;
  const middle = middleOf(domainOf(problem));
  const valuesOf = (k: number): number[] =>
    range(x.length / dimension).map((p) => middle + x[p * dimension + k]);
  return {
    spreads: alikeCoordinates(problem).map((group) => spreadOf(group.flatMap(valuesOf))),
    beads: pointAt(walkers, 0).map((value) => rounded(middle + value)),
  };
}

/** The probability density at the middle of each bin. */
export function densityOf({ mean: centre, width, shares }: Spread): { x: number[]; density: number[] } {
  const bin = (2 * BIN_REACH * width) / BINS;
  return {
    x: shares.map((_, n) => centre + (n + 0.5 - BINS / 2) * bin),
    density: shares.map((share) => share / bin),
  };
}
