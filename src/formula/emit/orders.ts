// Functions of a whole number n, which is a constant by the time that a formula is compiled.
import { range } from "../../numerics/vectors.ts";
import { isOrder } from "../syntax.ts";
import type { ComplexOperations, Pair } from "./complex-operations.ts";

export const factorial = (n: number): number =>
  isOrder("factorial", n) ? range(n).reduce((product, k) => product * (k + 1), 1) : NaN;

/** Hₖ₊₁ = 2z Hₖ − 2k Hₖ₋₁. The derivatives of H₀ name negative orders, which are 0. */
export function hermite({ real, multiply, subtract }: ComplexOperations, n: number, z: Pair): Pair {
  if (!isOrder("hermite", n)) return real(n < 0 ? 0 : NaN);
  const twice = multiply(real(2), z);
  let previous = real(0);
  let current = real(1);
  for (let k = 0; k < n; k++) {
    [previous, current] = [current, subtract(multiply(twice, current), multiply(real(2 * k), previous))];
  }
  return current;
}
