// Elementary functions of four numbers at once, to about 10⁻⁷. Each passes NaN on, and is finite for every finite argument.
import { add, entry, mul, mulAdd, sub } from "./vectors";

const UNITS = memory.data<f32>([0, 1, 2, 0.5, -0.0]);
export function zero(): v128 {
  return f32x4.splat(0);
}
export function one(): v128 {
  return entry(UNITS, 1);
}
export function two(): v128 {
  return entry(UNITS, 2);
}
export function half(): v128 {
  return entry(UNITS, 3);
}
export function signBit(): v128 {
  return entry(UNITS, 4);
}

/** Adding 1.5 × 2²³ rounds a number, and leaves it as an integer in the lowest bits. The 127 is an exponent's bias. */
const ROUNDERS = memory.data<f32>([12582912, 12582912 + 127]);

/** c₀ + c₁x + c₂x² + c₃x³ and so on, in pairs, so that the products need not wait for each other. */
function pair(c: usize, n: i32, x: v128): v128 {
  return mulAdd(entry(c, n + 1), x, entry(c, n));
}
function cubic(c: usize, x: v128): v128 {
  return mulAdd(pair(c, 2, x), mul(x, x), pair(c, 0, x));
}
function quartic(c: usize, x: v128): v128 {
  return mulAdd(mulAdd(entry(c, 4), mul(x, x), pair(c, 2, x)), mul(x, x), pair(c, 0, x));
}
function quintic(c: usize, x: v128): v128 {
  return mulAdd(mulAdd(pair(c, 4, x), mul(x, x), pair(c, 2, x)), mul(x, x), pair(c, 0, x));
}

// `npm run fit:series` gives these.
const POWER_SERIES = memory.data<f32>([
  1.000000075, 0.6931472067, 0.2402210736, 0.05550327214, 0.009676037098, 0.001340043216,
]);
const LOG_SERIES = memory.data<f32>([1.999998498, 0.6668443236, 0.394378817, 0.3500508315]);
const SINE_SERIES = memory.data<f32>([
  0.9999999765, -0.1666664759, 0.008332899223, -0.0001980086531, 0.000002590430032,
]);
const COSINE_SERIES = memory.data<f32>([
  0.9999999532, -0.4999990506, 0.04166357893, -0.001385366693, 0.00002315317415,
]);

/** 2⁻⁵⁸ is nothing beside 1, and its square is still an ordinary float. */
const EXP = memory.data<f32>([-58, Math.LOG2E as f32, (2 * Math.LOG2E) as f32]);

/** e^−|x| or e^−2|x|, as 2ᵏ 2ʳ with |r| ≤ ½. */
export function decay(x: v128, rate: i32): v128 {
  const exponent = f32x4.pmax(mul(v128.or(x, signBit()), entry(EXP, rate)), entry(EXP, 0));
  const rounded = add(exponent, entry(ROUNDERS, 1));
  const r = sub(exponent, sub(rounded, entry(ROUNDERS, 1)));
  return mul(quintic(POWER_SERIES, r), i32x4.shl(rounded, 23));
}

/** log(1 + y) = 2 atanh(y / (2 + y)), for −½ ≤ y ≤ 1. */
export function logOfOnePlus(y: v128): v128 {
  const s = f32x4.div(y, add(y, two()));
  return mul(cubic(LOG_SERIES, mul(s, s)), s);
}

const LOG = memory.data<f32>([Math.SQRT1_2 as f32, Math.LN2 as f32]);

/** For a positive x = 2ᵏ m, with m within √2 of 1. */
export function log(x: v128): v128 {
  const k = i32x4.shr_s(i32x4.sub(x, entry(LOG, 0)), 23);
  const m = i32x4.sub(x, i32x4.shl(k, 23));
  return mulAdd(f32x4.convert_i32x4_s(k), entry(LOG, 1), logOfOnePlus(sub(m, one())));
}

/** tanh x, given e = e^−2|x|. */
export function tanhFrom(x: v128, e: v128): v128 {
  return v128.or(f32x4.div(sub(one(), e), add(one(), e)), v128.and(x, signBit()));
}

/** 1 / (1 + e^−x), given e = e^−|x|. */
export function sigmoidFrom(x: v128, e: v128): v128 {
  return f32x4.div(v128.bitselect(e, one(), i32x4.shr_s(x, 31)), add(one(), e));
}

/** 1/π, and then −π in two parts, the first so short that its multiples are exact. Then the bounds of r: a little over π/2. */
const PI = memory.data<f32>([(1 / Math.PI) as f32, -3.140625, (3.140625 - Math.PI) as f32, 1.6, -1.6]);

/** The k of x = kπ + r, as ROUNDERS leaves it. */
export function halfTurns(x: v128): v128 {
  return mulAdd(x, entry(PI, 0), entry(ROUNDERS, 0));
}

/** That r. Past 10⁵ the angle is lost to rounding, so r is only kept in range. */
export function restOfAngle(x: v128, turns: v128): v128 {
  const k = sub(turns, entry(ROUNDERS, 0));
  return f32x4.pmax(
    f32x4.pmin(mulAdd(k, entry(PI, 2), mulAdd(k, entry(PI, 1), x)), entry(PI, 3)),
    entry(PI, 4),
  );
}

export function sineFrom(turns: v128, r: v128): v128 {
  return v128.xor(mul(quartic(SINE_SERIES, mul(r, r)), r), i32x4.shl(turns, 31));
}

export function cosineFrom(turns: v128, r: v128): v128 {
  return v128.xor(quartic(COSINE_SERIES, mul(r, r)), i32x4.shl(turns, 31));
}
