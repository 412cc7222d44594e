import { extreme, product, total } from "./algebra.ts";
import { remainder } from "./definitions.ts";
import { coordinate, isExtreme, isName, isReduction, number, slope, type Formula } from "../syntax.ts";
import { atComponent, mapChildren, memoized } from "../tree.ts";

export interface Parameters {
  dimension: number;
  nu: number;
  T: number;
  /** The value of each declared parameter. */
  values?: ReadonlyMap<string, number>;
}

/** Put in d, ν, T and the parameters, and write out mod and the reductions. What is left depends on t, u, x1 … xd and Z1 … Zd only. */
export function bind(formula: Formula, { dimension, nu, T, values }: Parameters): Formula {
  const constants: Record<string, Formula> = { d: number(dimension), nu: number(nu), T: number(T) };
  const coordinates = Array.from({ length: dimension }, (_, k) => coordinate(k));
  return memoized<Formula>((node, recur) => {
    if (isName(node, "Z")) return slope(0);
    if (node.kind === "name") return node.name === "x" ? coordinates[0] : (constants[node.name] ?? node);
    if (node.kind === "parameter") {
      const value = values?.get(node.name);
      if (value === undefined) throw new Error(`The parameter ${node.name} was given no value.`);
      return number(value);
    }
    if (node.kind === "binary" && node.operator === "mod")
      return remainder(recur(node.left), recur(node.right));
    if (node.kind !== "call" || !isReduction(node)) return mapChildren(node, recur);
    const parts = coordinates.map((x) => recur(atComponent(node.argument, x)));
    if (isExtreme(node.name)) return extreme(node.name, parts);
    return node.name === "sum" ? total(parts) : product(parts);
  })(formula);
}
