import { compile } from "./compile.ts";
import { differentiate, type Variable } from "../algebra/differentiate.ts";
import { evaluator } from "./numbers.ts";
import type { Formula } from "../syntax.ts";
import type { Points, Wave } from "../wave.ts";

/** Z is laid out as `points.x` is. Left out, it reads as 0, which suits only a rough survey. */
export type Field = (points: Points, t: number, u?: Wave, Z?: ArrayLike<number>) => Wave;
export type Fields = (points: Points, t: number, u?: Wave, Z?: ArrayLike<number>) => Wave[];

/** Bound formulas as one function of x, t, u and Z. They share what they have in common. */
export function fields(formulas: Formula[]): Fields {
  const evaluate = evaluator(compile(formulas));
  return (points, t, u, Z) => {
    const parts = evaluate(points, t, u, Z);
    return formulas.map((_, n) => ({ re: parts[2 * n], im: parts[2 * n + 1] }));
  };
}

export function field(formula: Formula): Field {
  const evaluate = fields([formula]);
  return (points, t, u, Z) => evaluate(points, t, u, Z)[0];
}

/** The formula, then its derivative in each variable. */
export function withDerivatives(formula: Formula, variables: Variable[]): Formula[] {
  return [formula, ...variables.map((variable) => differentiate(formula, variable))];
}

/** The formula, then the d components of its gradient. */
export function withGradient(formula: Formula, dimension: number): Formula[] {
  return withDerivatives(formula, [...Array(dimension).keys()]);
}
