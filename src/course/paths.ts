import type { Points, Wave } from "../formula/wave.ts";
import { normal, seedKey, subKey, uniform } from "../numerics/random.ts";
import { fold, type Domain } from "../problem/domain.ts";

/** Paths of X = x + √ν (W_s − W_t), all seen at the same times. */
export interface Paths {
  times: number[];
  /** At each time, a point for each path. Between walls it is inside them. */
  X: Points[];
  /** The same before they are wrapped or reflected, so that their differences are the increments δ. */
  unfolded: Points[];
  /** For each path, the number of times that it is alive for. A killed path then stays on its wall. */
  lives: number[];
  domain: Domain;
}

/** Each coordinate has its own block of draws, so that it is the same however many paths and coordinates there are. */
const MOST_PATHS = 2 ** 20;

const EVERYWHERE: Domain = { low: -Infinity, high: Infinity, boundary: "open" };

/** A periodic boundary wraps a path round, a Neumann wall reflects it, and a Dirichlet wall kills it. */
export function drawPaths(
  start: number[],
  times: number[],
  nu: number,
  count: number,
  seed: number,
  domain = EVERYWHERE,
): Paths {
  const dimension = start.length;
  const unfolded = [
    { dimension, x: new Float64Array(count * dimension).map((_, n) => start[n % dimension]) },
  ];
  const lives = Array.from({ length: count }, () => times.length);
  for (let n = 1; n < times.length; n++) {
    const key = subKey(seedKey(seed), n);
    const sigma = Math.sqrt(nu * (times[n] - times[n - 1]));
    const moved = unfolded[n - 1].x.map((from, k) => {
      const path = Math.floor(k / dimension);
      if (lives[path] < n) return from;
      const draw = path + MOST_PATHS * (k % dimension);
      const to = from + sigma * normal(key, draw);
      if (domain.boundary !== "dirichlet") return to;
      const wall = wallTouched(domain, from, to, sigma, uniform(subKey(key, -1), draw));
      if (wall !== undefined) lives[path] = n;
      return wall ?? to;
    });
    unfolded.push({ dimension, x: moved });
  }
  const X = unfolded.map(({ x }) => ({ dimension, x: x.map((value) => fold(domain, value).x) }));
  return { times, X, unfolded, lives, domain };
}

/** Between two times, a path that is a and then b from a wall has touched it with probability exp(−2ab/σ²). */
function wallTouched(
  { low, high }: Domain,
  from: number,
  to: number,
  sigma: number,
  draw: number,
): number | undefined {
  const chance = (wall: number): number => Math.exp((-2 * (from - wall) * (to - wall)) / sigma ** 2);
  if (to <= low || to >= high) return to <= low ? low : high;
  if (draw < chance(low)) return low;
  return 1 - draw <= chance(high) ? high : undefined;
}

/** A value for each path at time n, with 0 for those that have been killed. */
export function ofSurvivors({ lives }: Paths, n: number, { re, im }: Wave): Wave {
  const kept = (value: number, path: number): number => (n < lives[path] ? value : 0);
  return { re: re.map(kept), im: im.map(kept) };
}

export const evenTimes = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, n) => from + ((to - from) * n) / steps);

/** The first coordinate of one path. */
export const pathOf = ({ X }: Paths, path: number): number[] =>
  X.map(({ dimension, x }) => x[path * dimension]);

/** One path's first coordinate as a line to draw. It meets each wall that it reaches, and has a gap where it wraps. */
export function curveOf(
  { times, unfolded, lives, domain }: Paths,
  path: number,
): [times: number[], x: number[]] {
  const { low, high, boundary } = domain;
  const free = unfolded.slice(0, lives[path] + 1).map(({ dimension, x }) => x[path * dimension]);
  const folds = boundary === "periodic" || boundary === "neumann";
  // The line is tiled with copies of the domain, of which copy 0 is the domain itself.
  const copyOf = (x: number): number =>
    folds && (x < low || x > high) ? Math.floor((x - low) / (high - low)) : 0;
  const corners: [time: number, x: number][] = [[times[0], free[0]]];
  for (let n = 1; n < free.length; n++) {
    const way = Math.sign(free[n] - free[n - 1]);
    for (let copy = copyOf(free[n - 1]); copy !== copyOf(free[n]); copy += way) {
      const crossing = low + (way > 0 ? copy + 1 : copy) * (high - low);
      const time =
        times[n - 1] + ((times[n] - times[n - 1]) * (crossing - free[n - 1])) / (free[n] - free[n - 1]);
      const [leaves, enters] = way > 0 ? [high, low] : [low, high];
      if (boundary === "periodic") corners.push([time, leaves], [time, NaN], [time, enters]);
      else corners.push([time, copy % 2 === 0 ? leaves : enters]);
    }
    corners.push([times[n], fold(domain, free[n]).x]);
  }
  return [corners.map(([time]) => time), corners.map(([, x]) => x)];
}

export interface RunningMean {
  /** Entry n is over the first n + 1 values. */
  mean: number[];
  /** The standard error of that mean. */
  error: number[];
}

export function runningMean(values: ArrayLike<number>): RunningMean {
  const running: RunningMean = { mean: [], error: [] };
  // Welford's update
  for (let n = 0, mean = 0, squares = 0; n < values.length; n++) {
    const step = values[n] - mean;
    mean += step / (n + 1);
    squares += step * (values[n] - mean);
    running.mean.push(mean);
    running.error.push(n === 0 ? 0 : Math.sqrt(squares / n / (n + 1)));
  }
  return running;
}

export interface Estimate {
  mean: number;
  /** Its standard error. */
  error: number;
}

export function estimateOf(values: number[]): Estimate {
  const { mean, error } = runningMean(values);
  return { mean: mean[values.length - 1], error: error[values.length - 1] };
}
