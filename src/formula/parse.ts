import { leadingAssignments } from "./assignments.ts";
import { FormulaError, type Span } from "./error.ts";
import { faultOfName } from "./parameter-names.ts";
import { Parser } from "./parser.ts";
import { print } from "./print.ts";
import type { Scope } from "./scope.ts";
import { parameter, type Formula } from "./syntax.ts";
import { children, memoized } from "./tree.ts";

export const LONGEST_FORMULA = 2000;

/** Read a formula as people write it, or throw a FormulaError that says where and why not. */
export function parse(text: string, scope: Scope): Formula {
  if (text.length > LONGEST_FORMULA) {
    throw new FormulaError(`The formula has ${text.length} characters, and the limit is 2,000.`, {
      start: LONGEST_FORMULA,
      end: text.length,
    });
  }
  const mayBeVersion1 = !scope.strict && !scope.parameters?.length;
  return (mayBeVersion1 ? readAsVersion1(text, scope) : undefined) ?? readWithAssignments(text, scope);
}

/** What format version 1 makes of the text, if it accepts it. There `E0` is e·0, and `im - x` is Im(−x). */
export function readAsVersion1(text: string, scope: Scope): Formula | undefined {
  return unlessRefused(() =>
    new Parser(text, { ...scope, later: false, declared: new Map(), start: 0 }).whole(),
  );
}

function readWithAssignments(text: string, scope: Scope): Formula {
  const parameters = new Map((scope.parameters ?? []).map((name) => [name, parameter(name)]));
  const declared = new Map(parameters);
  const { assignments, start } = leadingAssignments(text);
  const read = (span: Span): Formula => {
    const reading = { ...scope, later: true, declared, start: span.start };
    const formula = readPart(text, span.end, (part) => new Parser(part, reading).whole());
    if (assignments.length === 0) return formula;
    const plain = { ...reading, declared: parameters, start: 0 };
    const written = nodeCount(formula) <= LONGEST_FORMULA ? print(formula) : undefined;
    if (
      written &&
      written.length <= LONGEST_FORMULA &&
      unlessRefused(() => new Parser(written, plain).whole())
    ) {
      return formula;
    }
    throw new FormulaError(
      "With its definitions written out, the formula passes the limit of 2,000 characters or 64 levels.",
      span,
    );
  };
  for (const { name, target, value } of assignments) {
    const fault = faultOfName(name);
    if (fault) throw new FormulaError(fault, target);
    declared.set(name, read(value));
  }
  return read({ start, end: text.length });
}

/** Read the text up to `end`. An offer must still be a whole formula, so it gets the rest back. */
function readPart(text: string, end: number, read: (part: string) => Formula): Formula {
  try {
    return read(text.slice(0, end));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const offers = error.offers.map((offer) => offer + text.slice(end));
    throw new FormulaError(error.message, error.span, offers, error.unknownName);
  }
}

function unlessRefused(read: () => Formula): Formula | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** Shared parts count each time that they appear. */
function nodeCount(formula: Formula): number {
  return memoized<number>((node, recur) => children(node).reduce((sum, child) => sum + recur(child), 1))(
    formula,
  );
}
