// Rules for the average E over one Brownian increment δ ~ N(0, σ² I).
import type { Points } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";

/** E u(x + δ) ≈ Σₙ weightsₙ u(x + offsetsₙ). The first node is x itself. */
export interface Stencil {
  offsets: number[][];
  weights: number[];
}

/** No increment at all, with which the residual is a plain fit. */
export const stillStencil = (dimension: number): Stencil => ({
  offsets: [range(dimension).map(() => 0)],
  weights: [1],
});

/** Gauss and Hermite's rule in each direction: 0 and ±σ√3, with weights ⅔, ⅙ and ⅙. */
export function threePointStencil(dimension: number, sigma: number): Stencil {
  const signs = range(3 ** dimension).map((n) =>
    range(dimension).map((k) => [0, 1, -1][Math.floor(n / 3 ** k) % 3]),
  );
  return {
    offsets: signs.map((node) => node.map((sign) => sign * sigma * Math.sqrt(3))),
    weights: signs.map((node) => node.reduce((product: number, sign) => product * (sign ? 1 / 6 : 2 / 3), 1)),
  };
}

/**
 * That rule multiplies the mode e^{ikx} by e^{−s}, with this s. For the true average, s = k²σ²/2.
 * It would take still shorter waves for long ones, but networks do not hold those.
 */
export const threePointDecay = (k: number, sigma: number): number =>
  -Math.log(2 / 3 + Math.cos(Math.min(Math.PI, k * sigma * Math.sqrt(3))) / 3);

/** All of the points at the first node, then all at the second, and so on. */
export function atNodes({ offsets }: Stencil, { dimension, x }: Points): Points {
  const all = new Float64Array(offsets.length * x.length);
  offsets.forEach((offset, n) => {
    for (let k = 0; k < x.length; k++) all[n * x.length + k] = x[k] + offset[k % dimension];
  });
  return { dimension, x: all };
}
