// The commonest steps of a formula, on rows of doubles. Such a row takes the room of 2n floats.
import { address, VECTOR } from "./vectors";

export function widen(to: i32, from: i32, n: i32): void {
  for (let p: usize = 0; p < address(n); p += VECTOR / 2)
    v128.store(address(to) + 2 * p, f64x2.promote_low_f32x4(v128.load64_zero(address(from) + p)));
}

export function narrow(to: i32, from: i32, n: i32): void {
  for (let p: usize = 0; p < address(n); p += VECTOR / 2)
    v128.store64_lane(address(to) + p, f32x4.demote_f64x2_zero(v128.load(address(from) + 2 * p)), 0);
}

/** `operation` is a place in the list ARITHMETIC of formulas.ts. */
export function operateOnDoubles(operation: i32, to: i32, a: i32, b: i32, n: i32): void {
  for (let p: usize = 0; p < address(2 * n); p += VECTOR) {
    const x = v128.load(address(a) + p);
    const y = v128.load(address(b) + p);
    const at = address(to) + p;
    if (operation === 0) v128.store(at, f64x2.mul(x, y));
    else if (operation === 1) v128.store(at, f64x2.add(x, y));
    else if (operation === 2) v128.store(at, f64x2.sub(x, y));
    else if (operation === 3) v128.store(at, f64x2.div(x, y));
    else if (operation === 4) v128.store(at, f64x2.max(x, y));
    else if (operation === 5) v128.store(at, f64x2.neg(x));
    else v128.store(at, f64x2.sqrt(x));
  }
}
