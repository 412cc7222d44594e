// L = ∂f/∂u at u = 0, which is minus the potential.
import { divide, multiply, subtract, ZERO } from "../../formula/algebra/algebra.ts";
import { differentiate } from "../../formula/algebra/differentiate.ts";
import { isComparison, isName, name, number, type Formula } from "../../formula/syntax.ts";
import { contains, mentions, nodesOf, readsSlopes, substitute, variesWithX } from "../../formula/tree.ts";

/** ∂f/∂u = (∂f/∂Re u − i ∂f/∂Im u)/2 */
export const slopeInU = (driver: Formula): Formula =>
  divide(
    subtract(differentiate(driver, "re u"), multiply(name("i"), differentiate(driver, "im u"))),
    number(2),
  );

export const linearPart = (driver: Formula): Formula =>
  substitute(slopeInU(driver), (node) => (isName(node, "u") ? ZERO : undefined));

/** Is f, by its form, a function of t and x times u? */
export const isLinear = (driver: Formula): boolean => !readsSlopes(driver) && isTimesU(driver);

function isTimesU(node: Formula): boolean {
  if (isName(node, "u") || (node.kind === "number" && node.value === 0)) return true;
  if (node.kind === "negate") return isTimesU(node.operand);
  if (node.kind !== "binary") return false;
  const { operator, left, right } = node;
  if (operator === "+" || operator === "-") return isTimesU(left) && isTimesU(right);
  if ((operator === "*" || operator === "/") && isTimesU(left) && !mentions(right, "u")) return true;
  return operator === "*" && isTimesU(right) && !mentions(left, "u");
}

const isSwitch = (node: Formula): boolean =>
  (node.kind === "binary" && isComparison(node.operator)) ||
  (node.kind === "call" && (node.name === "sign" || node.name === "floor"));

export const hasSwitch = (formula: Formula): boolean => contains(formula, isSwitch);

/** The comparisons, signs and floors in a formula that depend on x. It can jump only where one of them does. */
export const switchesInSpace = (formula: Formula): Formula[] =>
  nodesOf(formula).filter(isSwitch).filter(variesWithX);
