import { add, divide, isZero, minus, multiply, ONE, subtract } from "../formula/algebra/algebra.ts";
import { differentiate } from "../formula/algebra/differentiate.ts";
import { literal, name, number, type Formula } from "../formula/syntax.ts";

const I = name("i");

/** −rate/c, where c = 1 − λ + iλ. Its two ends are written plainly. */
function overMinusC(rate: Formula, lambda: Formula): Formula {
  if (literal(lambda) === 1) return multiply(I, rate);
  return minus(isZero(lambda) ? rate : divide(rate, add(subtract(ONE, lambda), multiply(lambda, I))));
}

/** −∂ₜu/c − (ν/2) Δu, which the driver must equal along a solution u. */
export function neededDriver(
  u: Formula,
  { lambda, nu, laplacian }: Record<"lambda" | "nu" | "laplacian", Formula>,
): Formula {
  return subtract(overMinusC(differentiate(u, "t"), lambda), multiply(divide(nu, number(2)), laplacian));
}
