import { FormulaError } from "../error.ts";
import { parse, readAsVersion1 } from "./parse.ts";

/** Does the text read only thanks to a function or a spelling that format version 1 did not have? */
export function usesLaterSpelling(text: string, dimension: number): boolean {
  const scope = { dimension, allowsU: true };
  try {
    parse(text, scope);
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
  return readAsVersion1(text, scope) === undefined;
}
