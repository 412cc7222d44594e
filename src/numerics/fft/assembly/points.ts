// Work at each point of a wave, two points at a time. Every place is an address in bytes.

export function productRe(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin));
}

export function productIm(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f64x2.add(f64x2.mul(re, sin), f64x2.mul(im, cos));
}

function power(re: v128, im: v128): v128 {
  return f64x2.add(f64x2.mul(re, re), f64x2.mul(im, im));
}

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function multiply(re: usize, im: usize, byRe: usize, byIm: usize, count: usize): void {
  for (let p: usize = 0; p < 8 * count; p += 16) {
    const a = v128.load(re + p);
    const b = v128.load(im + p);
    const c = v128.load(byRe + p);
    const d = v128.load(byIm + p);
    v128.store(re + p, productRe(a, b, c, d));
    v128.store(im + p, productIm(a, b, c, d));
  }
}

/** Adds |u|² to the sum of its column, and writes the sum of each row. */
export function sumPowers(
  re: usize,
  im: usize,
  rows: usize,
  n: usize,
  ofColumns: usize,
  ofRows: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const first = 8 * row * n;
    let sum = f64x2.splat(0);
    for (let p: usize = 0; p < 8 * n; p += 16) {
      const here = power(v128.load(re + first + p), v128.load(im + first + p));
      v128.store(ofColumns + p, f64x2.add(v128.load(ofColumns + p), here));
      sum = f64x2.add(sum, here);
    }
    store<f64>(ofRows + 8 * row, total(sum));
  }
}

/** Multiplies u by `kept`, and gives the share of |u|² that lay where that is under 1. */
export function absorb(re: usize, im: usize, kept: usize, count: usize): f64 {
  let outside = f64x2.splat(0);
  let all = f64x2.splat(0);
  for (let p: usize = 0; p < 8 * count; p += 16) {
    const a = v128.load(re + p);
    const b = v128.load(im + p);
    const factor = v128.load(kept + p);
    const here = power(a, b);
    all = f64x2.add(all, here);
    outside = f64x2.add(outside, v128.and(here, f64x2.lt(factor, f64x2.splat(1))));
    v128.store(re + p, f64x2.mul(a, factor));
    v128.store(im + p, f64x2.mul(b, factor));
  }
  return total(outside) / total(all);
}
