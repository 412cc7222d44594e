import { FormulaError } from "../error.ts";
import { faultOfName } from "./parameter-names.ts";
import type { Formula } from "../syntax.ts";
import type { Token } from "./tokenize.ts";

/** What a formula may refer to. */
export interface Scope {
  dimension: number;
  allowsU: boolean;
  /** Declared names, each of which passes `faultOfName`. They win over any other reading of their letters. */
  parameters?: readonly string[];
  /** Never read as format version 1 does, where an undeclared `E0` is e·0. Any parameter implies it. */
  strict?: boolean;
}

/** One attempt to read a text. */
export interface Reading extends Scope {
  /** Are the spellings that came after format version 1 known? */
  later: boolean;
  /** What each parameter and each leading assignment stands for. */
  declared: ReadonlyMap<string, Formula>;
  /** Where in the text to begin. */
  start: number;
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
    const name = spelling.replace(/[{}\s]/g, "");
    const power = /^x[2-4]$/.test(spelling) && dimension === 1 ? ` For a power, write x^${spelling[1]}.` : "";
    const message = `There is no ${spelling} when d = ${dimension}. Use ${coordinates}.${power}`;
    if (token.index >= 0 || faultOfName(name)) throw new FormulaError(message, token);
    throw new FormulaError(`${message} If it is a constant, declare it under parameters.`, token, [], name);
  }
  if (token.kind !== "name") return;
  if (token.name === "u" && !allowsU) throw new FormulaError("Only the driver f may use u.", token);
  if (token.name === "x" && dimension > 1 && !insideSum) {
    throw new FormulaError(`A bare x has no meaning when d = ${dimension}. Use ${coordinates}.`, token);
  }
}
