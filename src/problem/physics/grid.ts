// Integrals and slopes of values at evenly spaced points across the window.
import { range } from "../../numerics/vectors.ts";

/** ∫ from `from` to the last point, of the straight lines through the values. Lengths are in grid spacings. */
export function integralFrom(values: ArrayLike<number>, from = 0): number {
  let sum = 0;
  for (let p = Math.max(0, Math.floor(from)); p < values.length - 1; p++) {
    const skipped = Math.max(0, from - p);
    const start = values[p] + skipped * (values[p + 1] - values[p]);
    sum += ((1 - skipped) * (start + values[p + 1])) / 2;
  }
  return sum;
}

/** Row i gives the slope, at node i, of the polynomial through the nodes 0, …, order. */
export function slopeStencils(order: number): number[][] {
  const nodes = range(order + 1);
  const products = nodes.map((j) => nodes.reduce((product, k) => (k === j ? product : product * (j - k)), 1));
  const ownWeight = (i: number): number => nodes.reduce((sum, k) => (k === i ? sum : sum + 1 / (i - k)), 0);
  return nodes.map((i) => nodes.map((j) => (i === j ? ownWeight(i) : products[i] / products[j] / (i - j))));
}

/** The slope per grid spacing at every point, along lines of `side` points that are `stride` apart in the list. */
export function slopes(
  values: Float64Array,
  side: number,
  stride: number,
  stencils: number[][],
): Float64Array {
  const order = stencils.length - 1;
  const found = new Float64Array(values.length);
  for (let along = 0; along < side; along++) {
    // Centred, except near an end.
    const node = Math.max(Math.min(along, order / 2), along + order + 1 - side);
    const weights = stencils[node];
    for (let first = along * stride; first < values.length; first += side * stride) {
      for (let p = first; p < first + stride; p++) {
        let slope = 0;
        for (let j = 0; j <= order; j++) slope += weights[j] * values[p + (j - node) * stride];
        found[p] = slope;
      }
    }
  }
  return found;
}
