import { leadingAssignments } from "./assignments.ts";
import { FormulaError, NeedsVersion3, overlap, type Span } from "../error.ts";
import { faultOfName } from "./parameter-names.ts";
import { Parser } from "./parser.ts";
import { print } from "../emit/print.ts";
import type { Reading, Scope } from "./scope.ts";
import { derivativeError, derivativesAmong, strayDerivatives } from "./stray-derivatives.ts";
import { name as builtIn, parameter, type Formula } from "../syntax.ts";
import type { Token } from "./tokenize.ts";
import { children, memoized } from "../tree.ts";

export const LONGEST_FORMULA = 2000;

/** A leading definition, or the formula proper. */
export interface Part {
  tokens: Token[];
  reading: Reading;
}

interface Parsed {
  formula: Formula;
  parts: Part[];
}

/** Read a formula as people write it, or throw a FormulaError that says where and why not. */
export const parse = (text: string, scope: Scope): Formula => parseInParts(text, scope).formula;

/** The formula, with the tokens that it was read from. */
export function parseInParts(text: string, scope: Scope): Parsed {
  if (text.length > LONGEST_FORMULA) {
    throw new FormulaError(`The formula has ${text.length} characters, and the limit is 2,000.`, {
      start: LONGEST_FORMULA,
      end: text.length,
    });
  }
  const mayBeVersion1 = !scope.strict && !scope.version3 && !scope.allowsZ && !scope.parameters?.length;
  return (mayBeVersion1 ? readAsVersion1(text, scope) : undefined) ?? readWithAssignments(text, scope);
}

/** What format version 1 makes of the text, if it accepts it. There `E0` is e·0, and `im - x` is Im(−x). */
export function readAsVersion1(text: string, scope: Scope): Parsed | undefined {
  const reading = { ...scope, later: false, declared: new Map(), start: 0 };
  return unlessRefused(() => {
    const parser = new Parser(text, reading);
    return { formula: parser.whole(), parts: [{ tokens: parser.tokens, reading }] };
  });
}

function readWithAssignments(text: string, scope: Scope): Parsed {
  const parameters = new Map((scope.parameters ?? []).map((name) => [name, parameter(name)]));
  const declared = new Map(parameters);
  if (scope.radial) declared.set("r", builtIn("x"));
  const { assignments, start } = leadingAssignments(text);
  const parts: Part[] = [];
  const read = (span: Span): Formula => {
    const reading = { ...scope, later: true, declared: new Map(declared), start: span.start };
    const { formula, tokens } = readPart(text, span.end, reading);
    if (scope.version3) refuseProducts(text, tokens, reading);
    parts.push({ tokens, reading });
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
  return { formula: read({ start, end: text.length }), parts };
}

/** Read the text up to `end`. An offer must still be a whole formula, so it gets the rest back. */
function readPart(text: string, end: number, reading: Reading): { formula: Formula; tokens: Token[] } {
  try {
    const parser = new Parser(text.slice(0, end), reading);
    return { formula: parser.whole(), tokens: parser.tokens };
  } catch (error) {
    if (!(error instanceof FormulaError) || error instanceof NeedsVersion3) throw error;
    const derivatives = strayDerivatives(text.slice(0, end), reading);
    const derivative = derivatives.find((span) => overlap(span, error.span));
    if (derivative) throw derivativeError(text, derivative, reading);
    const offers = error.offers.map((offer) => offer + text.slice(end));
    throw new FormulaError(error.message, error.span, offers, error.unknownName);
  }
}

/** What looks like a derivative may not be read as a product, unless it starts with a declared name, as Dx(u) may. */
function refuseProducts(text: string, tokens: Token[], reading: Reading): void {
  const derivative = derivativesAmong(tokens, text, reading).find(
    ({ start, end }) => !reading.declared.has(/^\w*/.exec(text.slice(start, end))?.[0] ?? ""),
  );
  if (derivative) throw derivativeError(text, derivative, reading, true);
}

export function unlessRefused<Result>(read: () => Result): Result | undefined {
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
