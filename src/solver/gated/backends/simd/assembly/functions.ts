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

/** c₀ + c₁x + … + c₅x⁵, in pairs, so that the products need not wait for each other. */
function quintic(c: usize, x: v128): v128 {
  const square = mul(x, x);
  const high = mulAdd(mulAdd(entry(c, 5), x, entry(c, 4)), square, mulAdd(entry(c, 3), x, entry(c, 2)));
  return mulAdd(high, square, mulAdd(entry(c, 1), x, entry(c, 0)));
}

/** e⁻⁴⁰ is nothing beside 1, and its square is still an ordinary float. */
const EXP = memory.data<f32>([-40, Math.LOG2E as f32, -Math.LN2 as f32]);
const EXP_SERIES = memory.data<f32>([1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720]);

/** e^−|x| = 2ᵏ eʳ, with |r| ≤ ½ log 2. */
export function decay(x: v128): v128 {
  const exponent = f32x4.pmax(v128.or(x, signBit()), entry(EXP, 0));
  const rounded = mulAdd(exponent, entry(EXP, 1), entry(ROUNDERS, 1));
  const r = mulAdd(sub(rounded, entry(ROUNDERS, 1)), entry(EXP, 2), exponent);
  return mul(mulAdd(quintic(EXP_SERIES, r), r, one()), i32x4.shl(rounded, 23));
}

const LOG_SERIES = memory.data<f32>([2, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9, 2.0 / 11]);

/** log(1 + y) = 2 atanh(y / (2 + y)), for −½ ≤ y ≤ 1. */
export function logOfOnePlus(y: v128): v128 {
  const s = f32x4.div(y, add(y, two()));
  return mul(quintic(LOG_SERIES, mul(s, s)), s);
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
// prettier-ignore
const SINE_SERIES = memory.data<f32>([1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 39916800]);
// prettier-ignore
const COSINE_SERIES = memory.data<f32>([-1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320, -1.0 / 3628800, 1.0 / 479001600]);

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
  return v128.xor(mul(quintic(SINE_SERIES, mul(r, r)), r), i32x4.shl(turns, 31));
}

export function cosineFrom(turns: v128, r: v128): v128 {
  const square = mul(r, r);
  return v128.xor(mulAdd(quintic(COSINE_SERIES, square), square, one()), i32x4.shl(turns, 31));
}
