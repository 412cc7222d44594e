// Kac's example: paths of Brownian motion, each weighted by exp(−∫ V ds) for V = r + x²/2, with G = 1.
import { range } from "../numerics/vectors.ts";
import { drawPaths, estimateOf, evenTimes, pathOf, type Estimate } from "./paths.ts";

export const KAC_TIMES = evenTimes(0, 1.5, 40);
const DT = KAC_TIMES[1];
const T = KAC_TIMES[KAC_TIMES.length - 1];

/** Paths from 0. Moved by x, they serve every start. */
export function brownianPaths(count: number): number[][] {
  const paths = drawPaths([0], KAC_TIMES, 1, count, 1);
  return range(count).map((path) => pathOf(paths, path));
}

/** The weight of the path x + W so far, at each time, by the trapezoid rule. */
export function weightsAlong(W: number[], x: number, rate: number): number[] {
  const potential = (n: number): number => rate + (x + W[n]) ** 2 / 2;
  const weights = [1];
  for (let n = 1; n < W.length; n++)
    weights.push(weights[n - 1] * Math.exp((-DT * (potential(n - 1) + potential(n))) / 2));
  return weights;
}

export const meanWeight = (paths: number[][], x: number, rate: number): Estimate =>
  estimateOf(paths.map((W) => weightsAlong(W, x, rate)[W.length - 1]));

/** u(0, x) = e^{−rT} exp(−x² tanh T / 2) / √cosh T */
export const kacFormula = (x: number, rate: number): number =>
  Math.exp(-rate * T - (x ** 2 * Math.tanh(T)) / 2) / Math.sqrt(Math.cosh(T));
