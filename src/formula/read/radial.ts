import { isName, parameter, type Formula } from "../syntax.ts";
import { contains } from "../tree.ts";
import { parse } from "./parse.ts";
import { FormulaError } from "../error.ts";

const BARE_X = /\bx\b/;
const BARE_R = /\br\b/;

/** Is r the coordinate of these formulas in one dimension? It is if one has r, none has x, and no parameter is r. */
export function areRadial(texts: (string | undefined)[], parameters: readonly string[]): boolean {
  const given = texts.filter((text) => typeof text === "string");
  if (parameters.includes("r") || given.some((text) => BARE_X.test(text))) return false;
  const formulas = given.map((text) => withRAsParameter(text, [...parameters, "r"]));
  const has = (test: (node: Formula) => boolean): boolean =>
    formulas.some((formula) => formula && contains(formula, test));
  return (
    has((node) => node.kind === "parameter" && node.name === "r") &&
    !has((node) => node.kind === "coordinate" || isName(node, "x"))
  );
}

/** Other unknown names are passed over, so that the fault is later laid on them and not on r. */
function withRAsParameter(text: string, parameters: string[]): Formula | undefined {
  try {
    return parse(text, {
      dimension: 1,
      allowsU: true,
      allowsZ: true,
      allowsStates: true,
      version3: true,
      parameters,
    });
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const name = error.unknownName;
    if (name && !parameters.includes(name)) return withRAsParameter(text, [...parameters, name]);
    return BARE_R.test(text) ? parameter("r") : undefined;
  }
}
