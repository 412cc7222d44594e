import type { Points } from "../formula/wave.ts";
import { normal, seedKey, subKey } from "../numerics/random.ts";

/** Paths of X = x + √ν (W_s − W_t), all seen at the same times. */
export interface Paths {
  times: number[];
  /** At each time, a point for each path. */
  X: Points[];
}

export function drawPaths(start: number[], times: number[], nu: number, count: number, seed: number): Paths {
  const dimension = start.length;
  const X = [{ dimension, x: new Float64Array(count * dimension).map((_, n) => start[n % dimension]) }];
  for (let n = 1; n < times.length; n++) {
    const key = subKey(seedKey(seed), n);
    const sigma = Math.sqrt(nu * (times[n] - times[n - 1]));
    X.push({ dimension, x: X[n - 1].x.map((x, k) => x + sigma * normal(key, k)) });
  }
  return { times, X };
}

export const evenTimes = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, n) => from + ((to - from) * n) / steps);

/** The first coordinate of one path. */
export const pathOf = ({ X }: Paths, path: number): number[] =>
  X.map(({ dimension, x }) => x[path * dimension]);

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
