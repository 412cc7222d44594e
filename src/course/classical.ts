// The classical picture of a real problem: G at the ends of many paths, and Y along a few of them.
import type { Wave } from "../formula/wave.ts";
import { clamp, range } from "../numerics/vectors.ts";
import type { Equation } from "../problem/equation.ts";
import { terminalValues, type Decomposition } from "./bsde.ts";
import { drawPaths, evenTimes, pathOf, type Paths } from "./paths.ts";

/** Enough for a histogram to have a shape. Only their ends are needed, so they are cheap. */
const ENDS = 1000;
/** The chance of touching a wall within a step is worked out for one wall at a time, so steps must be short. */
const STEPS_BETWEEN_WALLS = 24;
/** The paths that are drawn. More would hide what is under them. */
export const DRAWN = 16;

export interface Classical {
  /** G at each path's end, or 0 if it was killed. The drawn paths come first. */
  ends: number[];
  /** The least and the greatest G that paths from t = 0 bring back, for an axis that holds still as t moves. */
  span: [number, number];
  times: number[];
  /** Along each drawn path, where it is known. */
  Y: number[][];
}

function endsFrom(equation: Equation, t: number, x: number[], count: number, seed: number): Float64Array {
  const { T, nu, domain } = equation;
  const steps = domain.boundary === "dirichlet" ? STEPS_BETWEEN_WALLS : 1;
  return terminalValues(equation, drawPaths(x, evenTimes(t, T, steps), nu, count, seed, domain)).re;
}

/** `seed` drew the given paths. Others join them for the histogram. */
export function classicalOf(
  equation: Equation,
  { paths, along }: Pick<Decomposition, "paths"> & Partial<Decomposition>,
  seed: number,
): Classical {
  const { times, X, lives } = paths;
  const x = [...X[0].x.subarray(0, equation.dimension)];
  const others = (t: number): Float64Array => endsFrom(equation, t, x, ENDS - lives.length, seed + 1);
  const fromStart = others(times[0]);
  const widest = (times[0] === 0 ? fromStart : others(0)).filter(Number.isFinite);
  return {
    ends: [...terminalValues(equation, paths).re, ...fromStart],
    span: [Math.min(...widest), Math.max(...widest)],
    times,
    Y: along ? range(Math.min(DRAWN, lives.length)).map((path) => along.map(({ Y }) => Y.re[path])) : [],
  };
}

function between(valueAt: (index: number) => number, last: number, share: number): number {
  const before = clamp(Math.floor(share * last), 0, last - 1);
  const past = share * last - before;
  return (1 - past) * valueAt(before) + past * valueAt(before + 1);
}

/** Y along paths in one dimension, read off curves of u at even times from 0 to T. Beyond the window it is not a number. */
export function readOffCurves(curves: Wave[], paths: Paths, ends: number[]): number[][] {
  const { times, lives, domain } = paths;
  const T = times[times.length - 1];
  return lives.map((life, path) =>
    pathOf(paths, path).map((x, n) => {
      if (n >= life || n === times.length - 1) return ends[path];
      if (x < domain.low || x > domain.high) return NaN;
      const across = (x - domain.low) / (domain.high - domain.low);
      const onCurve = (k: number): number => between((p) => curves[k].re[p], curves[k].re.length - 1, across);
      return between(onCurve, curves.length - 1, times[n] / T);
    }),
  );
}

/** How many values fall in each of some equal bins from low to high. */
export function histogram(values: Iterable<number>, [low, high]: [number, number], bins: number): number[] {
  const counts = range(bins).map(() => 0);
  for (const value of values)
    if (value >= low && value <= high)
      counts[Math.min(bins - 1, Math.floor((bins * (value - low)) / (high - low)))]++;
  return counts;
}

/** An axis that holds all the finite values, with some room, even if they are all equal. */
export function spanOf(values: number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [-1, 1];
  const low = finite.reduce((a, b) => Math.min(a, b));
  const high = finite.reduce((a, b) => Math.max(a, b));
  const room = Math.max(0.04 * (high - low), 1e-3 * Math.max(-low, high)) || 1;
  return [low - room, high + room];
}
