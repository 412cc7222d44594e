// The linear forms that a formula names, such as sum(x) or x1 − x2.
import { field } from "../../formula/emit/field.ts";
import type { Formula } from "../../formula/syntax.ts";
import { children, memoized, mentions, variesWithX } from "../../formula/tree.ts";
import { axisVector, dot, norm, range } from "../../numerics/vectors.ts";
import { SIZE } from "./tuning.ts";

/** A real number, if the formula is one. */
function constantOf(node: Formula): number | undefined {
  if (variesWithX(node) || mentions(node, "t") || mentions(node, "u")) return undefined;
  const { re, im } = field(node)({ dimension: 1, x: new Float64Array(1) }, 0);
  return im[0] === 0 ? re[0] : undefined;
}

/** As unit vectors, with no two parallel. A lone coordinate is not listed. */
export function namedForms(formulas: Formula[], dimension: number): number[][] {
  const found: number[][] = [];
  function note(vector: number[] | undefined): void {
    if (!vector || vector.filter((part) => part !== 0).length < 2) return;
    const unit = vector.map((part) => part / norm(vector));
    if (found.every((other) => Math.abs(dot(other, unit)) < 1 - SIZE.rounding)) found.push(unit);
  }
  const scaled = (vector: number[] | undefined, factor: number | undefined): number[] | undefined =>
    factor === undefined ? undefined : vector?.map((part) => part * factor);

  /** The v for which a node is v·x plus something that does not depend on x. */
  function combine(node: Formula, parts: (number[] | undefined)[]): number[] | undefined {
    if (node.kind === "coordinate") return axisVector(dimension, node.index);
    if (parts.every((part) => part?.every((value) => value === 0))) return range(dimension).map(() => 0);
    const [left, right] = parts;
    if (node.kind === "negate") return scaled(left, -1);
    if (node.kind !== "binary" || !left || !right) return undefined;
    if (node.operator === "+") return left.map((value, k) => value + right[k]);
    if (node.operator === "-") return left.map((value, k) => value - right[k]);
    if (node.operator === "/") return scaled(left, 1 / (constantOf(node.right) ?? NaN) || undefined);
    if (node.operator !== "*") return undefined;
    return scaled(left, constantOf(node.right)) ?? scaled(right, constantOf(node.left));
  }

  const formOf = memoized<number[] | undefined>((node, recur) => {
    const parts = children(node).map(recur);
    const form = combine(node, parts);
    if (!form) parts.forEach(note);
    return form;
  });
  formulas.forEach((formula) => note(formOf(formula)));
  return found;
}
