/** Where a fault lies in the text as it was typed: [start, end). */
export interface Span {
  start: number;
  end: number;
}

export class FormulaError extends Error {
  readonly span: Span;
  /** Whole formulas that the writer may have meant. */
  readonly offers: string[];

  /** A name that has no value, and could be declared as a parameter. */
  readonly unknownName?: string;

  constructor(message: string, { start, end }: Span, offers: string[] = [], unknownName?: string) {
    super(message);
    this.name = "FormulaError";
    this.span = { start, end };
    this.offers = offers;
    this.unknownName = unknownName;
  }
}

/** An error that offers each reading in place of the text at `span`. */
export function ambiguity(text: string, span: Span, readings: string[]): FormulaError {
  return new FormulaError(
    `“${text.slice(span.start, span.end)}” is ambiguous. Write ${readings.join(" or ")}.`,
    span,
    readings.map((reading) => replaceSpan(text, span, reading)),
  );
}

export function replaceSpan(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

export const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** A spelling that format version 3 added, in a formula of an earlier version. */
export class NeedsVersion3 extends FormulaError {
  /** What it is, in words that can start a sentence. */
  readonly what: string;

  constructor(what: string, span: Span, otherwise = "") {
    super(`${what} needs version 3 of the format.${otherwise}`, span);
    this.what = what;
  }
}
