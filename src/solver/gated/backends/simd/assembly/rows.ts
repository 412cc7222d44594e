// The arithmetic from which losses.ts builds its residuals, and Adam. A complex row is a row of Re and then one of Im.
import { zero } from "./functions";
import { add, address, mul, mulAdd, sub, VECTOR } from "./vectors";

/** sum += (re + i im) z, for complex rows. */
export function addTimes(sum: i32, re: f32, im: f32, z: i32, n: i32): void {
  const row = address(n);
  const a = f32x4.splat(re);
  const b = f32x4.splat(im);
  for (let p: usize = 0; p < row; p += VECTOR) {
    const to = address(sum) + p;
    const zRe = v128.load(address(z) + p);
    const zIm = v128.load(address(z) + p + row);
    v128.store(to, add(v128.load(to), sub(mul(a, zRe), mul(b, zIm))));
    v128.store(to + row, add(v128.load(to + row), mulAdd(a, zIm, mul(b, zRe))));
  }
}

/** out[p] = Σₖ a[k][p] b[k][p] */
export function dotRows(out: i32, a: i32, b: i32, rows: i32, n: i32): void {
  for (let p: usize = 0; p < address(n); p += 2 * VECTOR) {
    let first = zero();
    let second = zero();
    for (let at = p; at < address(rows * n); at += address(n)) {
      first = mulAdd(v128.load(address(a) + at), v128.load(address(b) + at), first);
      second = mulAdd(v128.load(address(a) + at, 16), v128.load(address(b) + at, 16), second);
    }
    v128.store(address(out) + p, first);
    v128.store(address(out) + p, second, 16);
  }
}

/** out[k][p] = a[k][p] by[p] */
export function scaleRows(out: i32, a: i32, by: i32, rows: i32, n: i32): void {
  for (let k = 0; k < rows * n; k += n) {
    for (let p: usize = 0; p < address(n); p += VECTOR)
      v128.store(address(out + k) + p, mul(v128.load(address(a + k) + p), v128.load(address(by) + p)));
  }
}

/** m ← β₁ m + (1 − β₁) g,   v ← β₂ v + (1 − β₂) g²,   w ← w − rate · m / (√v + ε). v follows m. */
export function adam(
  weights: i32,
  gradient: i32,
  moments: i32,
  count: i32,
  beta1: f64,
  beta2: f64,
  rate: f32,
  epsilon: f32,
): void {
  const keep1 = f32x4.splat(beta1 as f32);
  const keep2 = f32x4.splat(beta2 as f32);
  const take1 = f32x4.splat((1 - beta1) as f32);
  const take2 = f32x4.splat((1 - beta2) as f32);
  for (let at: usize = 0; at < address(count); at += VECTOR) {
    const g = v128.load(address(gradient) + at);
    const m = mulAdd(v128.load(address(moments) + at), keep1, mul(g, take1));
    const v = mulAdd(v128.load(address(moments + count) + at), keep2, mul(mul(g, g), take2));
    v128.store(address(moments) + at, m);
    v128.store(address(moments + count) + at, v);
    const change = f32x4.div(mul(m, f32x4.splat(rate)), add(f32x4.sqrt(v), f32x4.splat(epsilon)));
    v128.store(address(weights) + at, sub(v128.load(address(weights) + at), change));
  }
}
