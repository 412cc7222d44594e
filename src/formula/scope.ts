import { FormulaError } from "./error.ts";
import type { Token } from "./tokenize.ts";

/** What a formula may refer to. */
export interface Scope {
  dimension: number;
  allowsU: boolean;
}

/** Refuse a name or a coordinate that has no meaning where it stands. */
export function checkScope(
  token: Token,
  spelling: string,
  { dimension, allowsU }: Scope,
  insideSum: boolean,
): void {
  const coordinates = dimension === 1 ? "x" : `x1 … x${dimension}, or sum(x)`;
  if (token.kind === "coordinate" && !(token.index >= 0 && token.index < dimension)) {
    throw new FormulaError(`There is no ${spelling} when d = ${dimension}. Use ${coordinates}.`, token);
  }
  if (token.kind !== "name") return;
  if (token.name === "u" && !allowsU) throw new FormulaError("Only the driver f may use u.", token);
  if (token.name === "x" && dimension > 1 && !insideSum) {
    throw new FormulaError(`A bare x has no meaning when d = ${dimension}. Use ${coordinates}.`, token);
  }
}
