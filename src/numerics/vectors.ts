type Vector = ArrayLike<number>;

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export function mean(values: Vector): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum / values.length;
}

export const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

/** The unit vector along coordinate k. */
export const axisVector = (dimension: number, k: number): number[] =>
  range(dimension).map((n) => Number(n === k));

/** The first place of the smallest value, or −1 if there is none or any is NaN. */
export const indexOfLeast = (values: number[]): number => values.indexOf(Math.min(...values));

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** `count` evenly spaced values from −halfWidth to halfWidth. */
export const across = (halfWidth: number, count: number): number[] =>
  range(count).map((k) => (halfWidth * (2 * k - count + 1)) / (count - 1));
