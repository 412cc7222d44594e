import { FormulaError } from "../error.ts";
import { faultOfName } from "./parameter-names.ts";
import type { Scope } from "./scope.ts";
import type { Token } from "./tokenize.ts";

/** Refuse a name or a coordinate that has no meaning where it stands. */
export function checkScope(
  token: Token,
  spelling: string,
  { dimension, allowsU }: Scope,
  insideSum: boolean,
): void {
  const coordinates = dimension === 1 ? "x" : `x1 … x${dimension}, or sum(x)`;
  if (token.kind === "coordinate" && !(token.index >= 0 && token.index < dimension)) {
    const name = spelling.replace(/[{}\s]/g, "");
    const power = /^x[2-4]$/.test(spelling) && dimension === 1 ? ` For a power, write x^${spelling[1]}.` : "";
    const message = `There is no ${spelling} when d = ${dimension}. Use ${coordinates}.${power}`;
    if (token.index >= 0 || faultOfName(name)) throw new FormulaError(message, token);
    throw new FormulaError(`${message} If it is a constant, declare it under parameters.`, token, [], name);
  }
  const slopes = dimension === 1 ? "Z" : `Z1 … Z${dimension}, or sum(Z^2)`;
  if (token.kind === "slope" && !(token.index >= 0 && token.index < dimension)) {
    throw new FormulaError(`There is no ${spelling} when d = ${dimension}. Use ${slopes}.`, token);
  }
  if (token.kind !== "name") return;
  if (token.name === "Z" && dimension > 1 && !insideSum) {
    throw new FormulaError(`A bare ${spelling} has no meaning when d = ${dimension}. Use ${slopes}.`, token);
  }
  if (token.name === "u" && !allowsU) throw new FormulaError("Only the driver f may use u.", token);
  if (token.name === "x" && dimension > 1 && !insideSum) {
    throw new FormulaError(`A bare x has no meaning when d = ${dimension}. Use ${coordinates}.`, token);
  }
}
