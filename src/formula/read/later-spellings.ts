import { FormulaError, NeedsVersion3 } from "../error.ts";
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

/** Every spelling of version 3 holds one of these, so most formulas need not be parsed. */
const MAY_BE_VERSION_3 = /state|min|max|norm|ndtr|Phi|Φ|hermite|ai|factorial|mod|remainder|floor|[!%⌊]/i;

/** The spelling of version 3 that the text needs, in words. An unknown name is passed over, since an example may declare it. */
export function version3Spelling(text: string, dimension: number, parameters: string[]): string | undefined {
  if (!MAY_BE_VERSION_3.test(text)) return undefined;
  try {
    parse(text, { dimension, allowsU: true, parameters });
    return undefined;
  } catch (error) {
    if (error instanceof NeedsVersion3) return error.what;
    if (!(error instanceof FormulaError)) throw error;
    const name = error.unknownName;
    return name && !parameters.includes(name)
      ? version3Spelling(text, dimension, [...parameters, name])
      : undefined;
  }
}
