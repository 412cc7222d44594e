import { FormulaError, type Span } from "../error.ts";
import type { Reading } from "./scope.ts";
import { tokenize, type Token } from "./tokenize.ts";

const DEEPEST_NESTING = 64;

/** A cursor over a formula's tokens, with the faults that concern position and not grammar. */
export class TokenStream {
  protected readonly text: string;
  readonly tokens: Token[];
  protected position = 0;
  private readonly depth = { brackets: 0, operators: 0 };

  constructor(text: string, reading: Reading) {
    this.text = text;
    this.tokens = tokenize(text, reading);
  }

  protected get next(): Token {
    return this.tokens[this.position];
  }

  protected get previous(): Token {
    return this.tokens[Math.max(0, this.position - 1)];
  }

  /** The next token's symbol, or "" if it is something else. */
  protected get symbol(): string {
    return this.next.kind === "symbol" ? this.next.symbol : "";
  }

  protected take(): Token {
    const token = this.tokens[this.position];
    this.position++;
    return token;
  }

  protected accept<Choice extends string>(...choices: Choice[]): Choice | undefined {
    const found = choices.find((choice) => choice === this.symbol);
    if (found) this.take();
    return found;
  }

  protected since(start: number): Span {
    return { start, end: this.previous.end };
  }

  protected source({ start, end }: Span): string {
    return this.text.slice(start, end).trim();
  }

  protected nested<T>(kind: keyof typeof this.depth, read: () => T): T {
    this.depth[kind]++;
    if (this.depth[kind] > DEEPEST_NESTING) {
      throw new FormulaError(
        `The formula is nested too deep: the limit is ${DEEPEST_NESTING}.`,
        this.previous,
      );
    }
    const result = read();
    this.depth[kind]--;
    return result;
  }

  protected missing(): FormulaError {
    const side = this.position === 0 ? "before" : "after";
    return new FormulaError(`Something is missing ${side} ${this.source(this.previous)}`, this.previous);
  }

  protected unexpected(): FormulaError {
    const found = this.source(this.next);
    const cause = /^[)\]}]$/.test(found) ? "closes a bracket that was never opened" : "is not expected here";
    return new FormulaError(`“${found}” ${cause}.`, this.next);
  }
}
