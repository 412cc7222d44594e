import { drawPaths, evenTimes, pathOf } from "./paths.ts";

export const FINEST = 4096;

/** One Brownian path on [0, 1]. Coarser grids look at the same path. */
export const brownianPath = (seed: number): number[] =>
  pathOf(drawPaths([0], evenTimes(0, 1, FINEST), 1, 1, seed), 0);

/** The running sums for ∫ W dW on a grid of `steps`: W at each step's left end (Itô), or averaged over its two ends (Stratonovich). */
export function stochasticSums(
  path: number[],
  steps: number,
): { W: number[]; left: number[]; trapezoid: number[] } {
  const W = path.filter((_, n) => n % (FINEST / steps) === 0);
  const left = [0];
  const trapezoid = [0];
  for (let n = 0; n < steps; n++) {
    const dW = W[n + 1] - W[n];
    left.push(left[n] + W[n] * dW);
    trapezoid.push(trapezoid[n] + ((W[n] + W[n + 1]) / 2) * dW);
  }
  return { W, left, trapezoid };
}
