// x and Z as whole vectors.
import { binary, call, isName, literal, number, type Formula } from "../syntax.ts";
import { hasComponents } from "../tree.ts";

const isVector = (node: Formula): boolean => isName(node, "x") || isName(node, "Z");

/** Each length that was read, with its square. The square needs no root, which has no derivative at 0. */
const SQUARES = new WeakMap<Formula, Formula>();

export function lengthOf(body: Formula): Formula {
  if (!hasComponents(body)) return call("abs", body);
  const square = call("sum", binary("^", isVector(body) ? body : call("abs", body), number(2)));
  const length = call("sqrt", square);
  SQUARES.set(length, square);
  return length;
}

export const isLength = (formula: Formula): boolean => SQUARES.has(formula);

export const raised = (base: Formula, exponent: Formula): Formula =>
  (literal(exponent) === 2 ? SQUARES.get(base) : undefined) ?? binary("^", base, exponent);
