// Constructors that drop zeros and ones, so that derived formulas stay short enough to read.
import { binary, literal, negate, number, type Extreme, type Formula } from "../syntax.ts";

export const ZERO = number(0);
export const ONE = number(1);

export const isZero = (formula: Formula): boolean => literal(formula) === 0;

export function minus(a: Formula): Formula {
  if (isZero(a)) return ZERO;
  return a.kind === "negate" ? a.operand : negate(a);
}

export function add(a: Formula, b: Formula): Formula {
  const p = literal(a);
  const q = literal(b);
  if (p !== undefined && q !== undefined) return number(p + q);
  if (p === 0) return b;
  if (q === 0) return a;
  return b.kind === "negate" ? binary("-", a, b.operand) : binary("+", a, b);
}

export const subtract = (a: Formula, b: Formula): Formula => add(a, minus(b));

export function multiply(a: Formula, b: Formula): Formula {
  const p = literal(a);
  const q = literal(b);
  if (p === 0 || q === 0) return ZERO;
  if (p !== undefined && q !== undefined) return number(p * q);
  if (a.kind === "negate") return minus(multiply(a.operand, b));
  if (b.kind === "negate") return minus(multiply(a, b.operand));
  if (p === 1) return b;
  if (q === 1) return a;
  return q === undefined ? binary("*", a, b) : binary("*", b, a);
}

export function divide(a: Formula, b: Formula): Formula {
  if (isZero(a) || literal(b) === 1) return a;
  return a.kind === "negate" ? minus(divide(a.operand, b)) : binary("/", a, b);
}

export function power(base: Formula, exponent: Formula): Formula {
  if (isZero(exponent)) return ONE;
  return literal(exponent) === 1 ? base : binary("^", base, exponent);
}

/** A balanced sum, which keeps the tree shallow in 256 dimensions. */
export function total(terms: Formula[]): Formula {
  if (terms.length < 2) return terms[0] ?? ZERO;
  const half = Math.ceil(terms.length / 2);
  return add(total(terms.slice(0, half)), total(terms.slice(half)));
}

/** The least or the greatest of some values, as a balanced tree of pairs. */
export function extreme(which: Extreme, values: Formula[]): Formula {
  if (values.length < 2) return values[0];
  const half = Math.ceil(values.length / 2);
  return binary(which, extreme(which, values.slice(0, half)), extreme(which, values.slice(half)));
}

/** A balanced product, in which one factor's derivative touches only log₂ d multiplications. */
export function product(factors: Formula[]): Formula {
  if (factors.length < 2) return factors[0] ?? ONE;
  const half = Math.ceil(factors.length / 2);
  return multiply(product(factors.slice(0, half)), product(factors.slice(half)));
}
