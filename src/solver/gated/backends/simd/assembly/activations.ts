// A long formula is split over several loops, since a processor overlaps the turns of a short loop and not of a long one.
import {
  cosineFrom,
  decay,
  halfTurns,
  logOfOnePlus,
  one,
  restOfAngle,
  sigmoidFrom,
  sineFrom,
  tanhFrom,
  zero,
} from "./functions";
import { add, address, mul, mulAdd, sub, VECTOR } from "./vectors";

/** z ← log(1 + e^z). `slopes` is working space, and ends as the derivative if that is wanted. */
export function softplus(z: i32, slopes: i32, count: i32, wantsSlopes: bool): void {
  const end = address(z + count);
  const toSlope = address(slopes) - address(z);
  for (let at = address(z); at < end; at += VECTOR) v128.store(at + toSlope, decay(v128.load(at), 1));
  for (let at = address(z); at < end; at += VECTOR) {
    const value = v128.load(at);
    const e = v128.load(at + toSlope);
    v128.store(at, add(f32x4.pmax(value, zero()), logOfOnePlus(e)));
    if (wantsSlopes) v128.store(at + toSlope, sigmoidFrom(value, e));
  }
}

export function sigmoid(z: i32, count: i32): void {
  for (let at = address(z); at < address(z + count); at += VECTOR)
    v128.store(at, sigmoidFrom(v128.load(at), decay(v128.load(at), 1)));
}

/** z ← tanh z, with working space of the same size. */
export function tanh(z: i32, space: i32, count: i32): void {
  const end = address(z + count);
  const toSpace = address(space) - address(z);
  for (let at = address(z); at < end; at += VECTOR) v128.store(at + toSpace, decay(v128.load(at), 2));
  for (let at = address(z); at < end; at += VECTOR)
    v128.store(at, tanhFrom(v128.load(at), v128.load(at + toSpace)));
}

/** z ← sin z, and its cosine if that is wanted. */
export function sine(z: i32, cosines: i32, count: i32, wantsSlopes: bool): void {
  const end = address(z + count);
  const toCosine = address(cosines) - address(z);
  for (let at = address(z); at < end; at += VECTOR) {
    const value = v128.load(at);
    const turns = halfTurns(value);
    const r = restOfAngle(value, turns);
    v128.store(at, sineFrom(turns, r));
    if (wantsSlopes) v128.store(at + toCosine, cosineFrom(turns, r));
  }
}

/** blend = gate · tanh + (1 − gate) · sine, where the gate is one row. */
export function blend(gate: i32, tanhs: i32, sines: i32, out: i32, width: i32, n: i32): void {
  for (let unit = 0; unit < width * n; unit += n) {
    for (let p: usize = 0; p < address(n); p += VECTOR) {
      const s = v128.load(address(sines + unit) + p);
      const t = v128.load(address(tanhs + unit) + p);
      v128.store(address(out + unit) + p, mulAdd(v128.load(address(gate) + p), sub(t, s), s));
    }
  }
}

/** From the blend's adjoint: those of tanh's and the sine's arguments, in their places, and that of the gate's. */
export function blendBackward(
  gate: i32,
  tanhs: i32,
  sines: i32,
  cosines: i32,
  adjoint: i32,
  ofGate: i32,
  width: i32,
  n: i32,
): void {
  for (let p: usize = 0; p < address(n); p += VECTOR) {
    const g = v128.load(address(gate) + p);
    const rest = sub(one(), g);
    let sum = zero();
    for (let at = p; at < address(width * n); at += address(n)) {
      const ofBlend = v128.load(address(adjoint) + at);
      const t = v128.load(address(tanhs) + at);
      sum = mulAdd(ofBlend, sub(t, v128.load(address(sines) + at)), sum);
      v128.store(address(tanhs) + at, mul(mul(ofBlend, g), sub(one(), mul(t, t))));
      v128.store(address(sines) + at, mul(mul(ofBlend, rest), v128.load(address(cosines) + at)));
    }
    v128.store(address(ofGate) + p, mul(sum, mul(g, rest)));
  }
}
