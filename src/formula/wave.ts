import type { Complex } from "../numerics/complex.ts";
import { dot } from "../numerics/vectors.ts";

export type { Complex };

/** Complex values at a list of points. */
export interface Wave {
  re: Float64Array;
  im: Float64Array;
}

export const emptyWave = (count: number): Wave => ({
  re: new Float64Array(count),
  im: new Float64Array(count),
});
export function waveOf(count: number, valueAt: (p: number) => Complex): Wave {
  const wave = emptyWave(count);
  for (let p = 0; p < count; p++) [wave.re[p], wave.im[p]] = valueAt(p);
  return wave;
}
export const constantWave = (value: number, count: number): Wave => ({
  re: new Float64Array(count).fill(value),
  im: new Float64Array(count),
});
export const copyWave = ({ re, im }: Wave, start?: number, end?: number): Wave => ({
  re: re.slice(start, end),
  im: im.slice(start, end),
});
export const scaleWave = ({ re, im }: Wave, factor: number): Wave => ({
  re: re.map((value) => value * factor),
  im: im.map((value) => value * factor),
});
export const valueAt = ({ re, im }: Wave, index: number): Complex => [re[index], im[index]];
export const modulus = ({ re, im }: Wave): Float64Array => re.map((a, p) => Math.sqrt(a * a + im[p] * im[p]));
export const difference = (a: Wave, b: Wave): Wave => ({
  re: a.re.map((value, p) => value - b.re[p]),
  im: a.im.map((value, p) => value - b.im[p]),
});

/** Σ |u|² */
export const mass = ({ re, im }: Wave): number => dot(re, re) + dot(im, im);

/** max |u|, or NaN if any value is. */
export function peak({ re, im }: Wave): number {
  let largest = 0;
  for (let p = 0; p < re.length; p++) largest = Math.max(largest, re[p] * re[p] + im[p] * im[p]);
  return Math.sqrt(largest);
}

export const distance = (a: Complex, b: Complex): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Points in ℝᵈ, one after another. */
export interface Points {
  dimension: number;
  x: Float64Array | Float32Array;
}

export const pointCount = ({ dimension, x }: Points): number => x.length / dimension;

export function pointsFrom(rows: number[][]): Points {
  const dimension = rows[0].length;
  const x = new Float64Array(rows.length * dimension);
  rows.forEach((row, p) => x.set(row, p * dimension));
  return { dimension, x };
}

export const pointAt = ({ dimension, x }: Points, index: number): number[] => [
  ...x.subarray(index * dimension, (index + 1) * dimension),
];

/** u + factor · f, where each point may have a weight too. */
export function addTimes(u: Wave, f: Wave, [re, im]: Complex, weights?: Float64Array): Wave {
  const sum = emptyWave(u.re.length);
  for (let p = 0; p < u.re.length; p++) {
    const weight = weights ? weights[p] : 1;
    sum.re[p] = u.re[p] + (re * weight * f.re[p] - im * weight * f.im[p]);
    sum.im[p] = u.im[p] + (re * weight * f.im[p] + im * weight * f.re[p]);
  }
  return sum;
}

/** Multiply each value by cos + i sin, in place. */
export function turn(wave: Wave, cos: Float64Array, sin: Float64Array): Wave {
  const { re, im } = wave;
  for (let p = 0; p < re.length; p++) {
    const a = re[p];
    re[p] = a * cos[p] - im[p] * sin[p];
    im[p] = a * sin[p] + im[p] * cos[p];
  }
  return wave;
}
