// One hidden unit: c exp(b₁y₁ + A₁₁y₁² + b₂y₂ + A₁₂y₁y₂ + A₂₂y₂²), with y = (x − centre) / width and every weight complex.
// Along one direction, y₂ is 0 and only the first three weights count.
import { exponential, times, type Complex } from "../../numerics/complex.ts";
import { clamp } from "../../numerics/vectors.ts";
import { SHAPE } from "./tuning.ts";

/** Where Re of each weight is kept. Im follows it. */
export const C = 0;
export const B1 = 2;
export const A11 = 4;
export const B2 = 6;
export const A12 = 8;
export const A22 = 10;
export const WEIGHTS = 12;

export interface Packet {
  /** Kept for life, so that a picture can follow it from step to step. */
  id: number;
  centre: number[];
  width: number[];
  weights: Float64Array;
  /** How fast log c, b and A changed in the last step, from which the next is guessed. */
  drift: Float64Array;
}

export const weightOf = (weights: Float64Array, at: number): Complex => [weights[at], weights[at + 1]];

/** A round packet of height c, with a wavenumber along each direction. */
export function newPacket(
  id: number,
  c: Complex,
  centre: number[],
  width: number,
  wavenumber: number[],
): Packet {
  const weights = new Float64Array(WEIGHTS);
  weights.set([...c, 0, wavenumber[0] * width, -0.5]);
  if (centre.length === 2) weights.set([0, wavenumber[1] * width, 0, 0, -0.5], B2);
  return {
    id,
    centre: [centre[0], centre[1] ?? 0],
    width: [width, width],
    weights,
    drift: new Float64Array(WEIGHTS),
  };
}

export const copyPacket = ({ id, centre, width, weights, drift }: Packet): Packet => ({
  id,
  centre: [...centre],
  width: [...width],
  weights: weights.slice(),
  drift: drift.slice(),
});

/** The real (0) or imaginary (1) part of the exponent. */
export const exponentAt = (w: Float64Array, part: number, y1: number, y2: number): number =>
  y1 * (w[B1 + part] + w[A11 + part] * y1 + w[A12 + part] * y2) + y2 * (w[B2 + part] + w[A22 + part] * y2);

/** Where the modulus is greatest, in y. Along a direction with less than the `least` curvature, that much is assumed. */
export function peakOf(w: Float64Array, least1: number, least2: number): [number, number] {
  const a = Math.max(-2 * w[A11], least1);
  const b = -w[A12];
  const c = Math.max(-2 * w[A22], least2);
  const determinant = a * c - b * b;
  return [(c * w[B1] - b * w[B2]) / determinant, (a * w[B2] - b * w[B1]) / determinant];
}

/** What a unit's shape must keep to, along each direction. */
export interface ShapeLimits {
  dimension: number;
  /** The gaps between the grid's points. */
  spacings: number[];
  /** Infinite where the wave goes on past the edge, so that one unit can be a plane wave. */
  widest: number[];
  /** The most that a unit's own centre and width may be. */
  reach: number[];
}

/** No unit may grow away from its centre without end, nor be too narrow or too fast for the points to see. */
export function keepInShape(
  { weights: w, width }: Packet,
  { dimension, spacings, widest, reach }: ShapeLimits,
): void {
  for (let k = 0; k < dimension; k++) {
    const b = k === 0 ? B1 : B2;
    const A = k === 0 ? A11 : A22;
    const step = spacings[k] / width[k];
    w[A] = clamp(w[A], -0.5 / (SHAPE.narrowest * step) ** 2, -0.5 * (width[k] / widest[k]) ** 2);
    w[b + 1] = clamp(w[b + 1], -SHAPE.fastestAtCentre / step, SHAPE.fastestAtCentre / step);
    const fastest = SHAPE.fastestInTails / step;
    const tails = SHAPE.tails / Math.max(Math.sqrt(-2 * w[A]), width[k] / reach[k]);
    const chirp = (fastest - Math.abs(w[b + 1])) / (2 * tails);
    w[A + 1] = clamp(w[A + 1], -chirp, chirp);
    if (dimension === 2) w[A12 + 1] = clamp(w[A12 + 1], -fastest, fastest);
  }
  const most = 2 * SHAPE.mostTilt * Math.sqrt(w[A11] * w[A22]);
  w[A12] = clamp(w[A12], -most, most);
}

/** Write the same unit about its own peak and width, so that damping treats all units alike. */
export function recentre({ weights: w, centre, width }: Packet, { dimension, reach }: ShapeLimits): void {
  const least = [0, 1].map((k) => (k < dimension ? (width[k] / reach[k]) ** 2 : 1));
  const [y1, y2] = peakOf(w, least[0], least[1]).map((y, k) =>
    k < dimension ? (clamp(centre[k] + y * width[k], -reach[k], reach[k]) - centre[k]) / width[k] : 0,
  );
  const s1 = Math.max(-2 * w[A11], least[0]) ** -0.5;
  const s2 = Math.max(-2 * w[A22], least[1]) ** -0.5;
  w.set(times(weightOf(w, C), exponential([exponentAt(w, 0, y1, y2), exponentAt(w, 1, y1, y2)])), C);
  for (const part of [0, 1]) {
    w[B1 + part] = s1 * (w[B1 + part] + 2 * w[A11 + part] * y1 + w[A12 + part] * y2);
    w[B2 + part] = s2 * (w[B2 + part] + 2 * w[A22 + part] * y2 + w[A12 + part] * y1);
    w[A11 + part] *= s1 * s1;
    w[A12 + part] *= s1 * s2;
    w[A22 + part] *= s2 * s2;
  }
  centre[0] += y1 * width[0];
  centre[1] += y2 * width[1];
  width[0] *= s1;
  width[1] *= s2;
}
