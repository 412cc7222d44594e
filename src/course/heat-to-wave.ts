// The plane wave e^{ikx}, with k = √2 and ν = 1, when the *dW term is multiplied by λ.
import { plus, scaled, times, type Complex } from "../numerics/complex.ts";
import { normal, seedKey, subKey } from "../numerics/random.ts";
import { range } from "../numerics/vectors.ts";
import { runningMean } from "./paths.ts";

const WAVENUMBER = Math.SQRT2;

/** All that a step needs to know of its increments: the means of cos θ, θ sin θ, θ² cos θ and θ², for θ = kδ. */
type Moments = [number, number, number, number];

function exactMoments(dt: number): Moments {
  const s = (WAVENUMBER ** 2 * dt) / 2;
  const decay = Math.exp(-s);
  return [decay, 2 * s * decay, 2 * s * (1 - 2 * s) * decay, 2 * s];
}

/**
 * u(t, 0) after each step of Algorithm 1, where the networks are the multiples U e^{ikx} and ikz e^{ikx}.
 * With c = λ(1 − i)/2, the loss is least at U ← m₀U + m₁cz and z ← (m₁U − m₂cz) / (m₃(1 − c)).
 * Without sampled moments, the averages are perfect.
 */
export function walkWithLambda(lambda: number, dt: number, steps: number, sampled?: Moments[]): Complex[] {
  const c: Complex = [lambda / 2, -lambda / 2];
  const inverse = scaled([1 - c[0], c[1]], 1 / ((1 - c[0]) ** 2 + c[1] ** 2));
  const values: Complex[] = [[1, 0]];
  for (let n = 0, z = values[0]; n < steps; n++) {
    const [m0, m1, m2, m3] = sampled?.[n] ?? exactMoments(dt);
    const U = values[n];
    const cz = times(c, z);
    values.push(plus(scaled(U, m0), scaled(cz, m1)));
    z = times(plus(scaled(U, m1 / m3), scaled(cz, -m2 / m3)), inverse);
  }
  return values;
}

/** Independent groups of paths, whose spread gives the error bar. */
const GROUPS = 10;

/** For each group and step, the moments over `count` paths in all. They come in mirrored pairs, so odd moments vanish. */
export const sampleMoments = (dt: number, steps: number, count: number): Moments[][] =>
  range(GROUPS).map((group) =>
    range(steps).map((step) => {
      const key = subKey(subKey(seedKey(1), group), step);
      const pairs = count / GROUPS / 2;
      const moments: Moments = [0, 0, 0, 0];
      for (let pair = 0; pair < pairs; pair++) {
        const theta = WAVENUMBER * Math.sqrt(dt) * normal(key, pair);
        moments[0] += Math.cos(theta) / pairs;
        moments[1] += (theta * Math.sin(theta)) / pairs;
        moments[2] += (theta ** 2 * Math.cos(theta)) / pairs;
        moments[3] += theta ** 2 / pairs;
      }
      return moments;
    }),
  );

export interface Estimate {
  mean: number;
  /** Its standard error. */
  error: number;
}

function estimateOf(values: number[]): Estimate {
  const { mean, error } = runningMean(values);
  return { mean: mean[values.length - 1], error: error[values.length - 1] };
}

/** Re u(t, 0) after each step, from real paths. */
export function realPathMeans(lambda: number, dt: number, groups: Moments[][]): Estimate[] {
  const walks = groups.map((moments) => walkWithLambda(lambda, dt, moments.length, moments));
  return walks[0].map((_, n) => estimateOf(walks.map((walk) => walk[n][0])));
}

/** u(t, 0) = exp(−(1 − λ + iλ)(T − t)) */
export const exactWithLambda = (lambda: number, elapsed: number): Complex =>
  scaled([Math.cos(lambda * elapsed), -Math.sin(lambda * elapsed)], Math.exp((lambda - 1) * elapsed));

/** The other way to a wave: the mean of Re G at the complex points √(1 − λ + iλ) W, a time `elapsed` before T. */
export function imaginaryTimeMean(lambda: number, elapsed: number, count: number): Estimate {
  const size = Math.sqrt(Math.hypot(1 - lambda, lambda));
  const angle = Math.atan2(lambda, 1 - lambda) / 2;
  const values = range(count).map((n) => {
    const kW = WAVENUMBER * size * Math.sqrt(elapsed) * normal(seedKey(1), n);
    return Math.exp(-kW * Math.sin(angle)) * Math.cos(kW * Math.cos(angle));
  });
  return estimateOf(values);
}
