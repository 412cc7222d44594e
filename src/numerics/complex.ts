export type Complex = [re: number, im: number];

export const plus = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];
export const scaled = (a: Complex, factor: number): Complex => [factor * a[0], factor * a[1]];
export const conjugate = ([re, im]: Complex): Complex => [re, -im];
export const times = (a: Complex, b: Complex): Complex => [
  a[0] * b[0] - a[1] * b[1],
  a[0] * b[1] + a[1] * b[0],
];
export const over = (a: Complex, b: Complex): Complex =>
  scaled(times(a, conjugate(b)), 1 / (b[0] ** 2 + b[1] ** 2));
export const exponential = ([re, im]: Complex): Complex => scaled([Math.cos(im), Math.sin(im)], Math.exp(re));
export const logarithm = ([re, im]: Complex): Complex => [Math.log(Math.hypot(re, im)), Math.atan2(im, re)];

/** Many complex numbers. */
export interface Parts {
  re: Float64Array;
  im: Float64Array;
}
