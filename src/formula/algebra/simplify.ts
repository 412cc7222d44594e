import { add, divide, isZero, minus, multiply, ONE, power, subtract, ZERO } from "./algebra.ts";
import { print } from "../emit/print.ts";
import { binary, isExtreme, isName, type Formula } from "../syntax.ts";
import { hasComponents, mapChildren, memoized } from "../tree.ts";

/** Tidy a formula that was built by substitution, such as exp(i·(T − T)), for people to read. */
export function simplify(formula: Formula): Formula {
  return memoized<Formula>((original, recur) => {
    const node = mapChildren(original, recur);
    if (node.kind === "negate") return minus(node.operand);
    if (node.kind === "call" && isExtreme(node.name) && !hasComponents(node.argument)) return node.argument;
    if (node.kind === "call" && isZero(node.argument)) {
      if (["exp", "cos", "cosh", "sech"].includes(node.name)) return ONE;
      if (["sin", "sinh", "tanh", "abs", "sum"].includes(node.name)) return ZERO;
    }
    if (node.kind !== "binary") return node;
    const { operator, left, right } = node;
    if (operator === "-") return print(left) === print(right) ? ZERO : subtract(left, right);
    if (operator === "*") return isName(left, "i") && isName(right, "i") ? minus(ONE) : multiply(left, right);
    const rule = { "+": add, "/": divide, "^": power }[operator as string];
    return rule ? rule(left, right) : binary(operator, left, right);
  })(formula);
}
