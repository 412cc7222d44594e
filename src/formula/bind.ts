import { total } from "./algebra.ts";
import { coordinate, number, type Formula } from "./syntax.ts";
import { atComponent, mapChildren, memoized } from "./tree.ts";

export interface Parameters {
  dimension: number;
  nu: number;
  T: number;
}

/** Put in d, ν and T, and write out every sum. What is left depends on t, u and x1 … xd only. */
export function bind(formula: Formula, { dimension, nu, T }: Parameters): Formula {
  const values: Record<string, Formula> = { d: number(dimension), nu: number(nu), T: number(T) };
  const coordinates = Array.from({ length: dimension }, (_, k) => coordinate(k));
  return memoized<Formula>((node, recur) => {
    if (node.kind === "name") return node.name === "x" ? coordinates[0] : (values[node.name] ?? node);
    if (node.kind !== "call" || node.name !== "sum") return mapChildren(node, recur);
    return total(coordinates.map((x) => recur(atComponent(node.argument, x))));
  })(formula);
}
