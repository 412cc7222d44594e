// The plane wave e^{ikx}, with k = √2 and ν = 1, when the *dW term is multiplied by λ.
import type { Complex } from "../formula/wave.ts";
import { normal, seedKey } from "../numerics/random.ts";
import { range } from "../numerics/vectors.ts";
import { runningMean } from "./paths.ts";

const WAVENUMBER = Math.SQRT2;

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const plus = (z: Complex, scale: number, w: Complex): Complex => [z[0] + scale * w[0], z[1] + scale * w[1]];
const scaled = (z: Complex, scale: number): Complex => plus([0, 0], scale, z);

/**
 * u(t, 0) after each step of Algorithm 1 with perfect networks. With c = λ(1 − i)/2 and s = k²Δt/2:
 *   U ← e^{−s} (U + 2cs z),   z ← e^{−s} (U − c(1 − 2s) z) / (1 − c)
 */
export function walkWithLambda(lambda: number, dt: number, steps: number): Complex[] {
  const c: Complex = [lambda / 2, -lambda / 2];
  const s = (WAVENUMBER ** 2 * dt) / 2;
  const inverse = scaled([1 - c[0], c[1]], Math.exp(-s) / ((1 - c[0]) ** 2 + c[1] ** 2));
  const values: Complex[] = [[1, 0]];
  for (let n = 0, z = values[0]; n < steps; n++) {
    const U = values[n];
    const cz = times(c, z);
    values.push(scaled(plus(U, 2 * s, cz), Math.exp(-s)));
    z = times(plus(U, 2 * s - 1, cz), inverse);
  }
  return values;
}

/** The other way to a wave: the mean of Re G at the complex points √(1 − λ + iλ) W, a time `elapsed` before T. */
export function imaginaryTimeMean(
  lambda: number,
  elapsed: number,
  count: number,
): { mean: number; error: number } {
  const size = Math.sqrt(Math.hypot(1 - lambda, lambda));
  const angle = Math.atan2(lambda, 1 - lambda) / 2;
  const values = range(count).map((n) => {
    const kW = WAVENUMBER * size * Math.sqrt(elapsed) * normal(seedKey(1), n);
    return Math.exp(-kW * Math.sin(angle)) * Math.cos(kW * Math.cos(angle));
  });
  const { mean, error } = runningMean(values);
  return { mean: mean[count - 1], error: error[count - 1] };
}
