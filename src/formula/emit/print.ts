import { isComparison, isPrefix, type Formula } from "../syntax.ts";

export const PRECEDENCE = { comparison: 0, sum: 1, product: 2, sign: 3, power: 4, atom: 5 };

export function precedence(node: Formula): number {
  if (node.kind === "negate") return PRECEDENCE.sign;
  if (node.kind !== "binary" || isPrefix(node.operator)) return PRECEDENCE.atom;
  if (isComparison(node.operator)) return PRECEDENCE.comparison;
  if (node.operator === "^") return PRECEDENCE.power;
  return node.operator === "+" || node.operator === "-" ? PRECEDENCE.sum : PRECEDENCE.product;
}

/** The explicit syntax, which parses back to the same tree. */
export function print(node: Formula): string {
  const above = (child: Formula, level: number): string =>
    precedence(child) > level ? print(child) : `(${print(child)})`;
  switch (node.kind) {
    case "number":
      return String(node.value);
    case "name":
    case "parameter":
      return node.name;
    case "coordinate":
      return `x${node.index + 1}`;
    case "slope":
      return `Z${node.index + 1}`;
    case "negate":
      return `-${above(node.operand, PRECEDENCE.sign)}`;
    case "call":
      return `${node.name}(${print(node.argument)})`;
    case "binary": {
      if (isPrefix(node.operator)) return `${node.operator}(${print(node.left)},${print(node.right)})`;
      const level = precedence(node);
      const chains = level === PRECEDENCE.sum || level === PRECEDENCE.product;
      return above(node.left, chains ? level - 1 : level) + node.operator + above(node.right, level);
    }
  }
}
