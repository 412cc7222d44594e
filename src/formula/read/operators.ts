import { ZERO } from "../algebra/algebra.ts";
import { ambiguity, FormulaError } from "../error.ts";
import { binary, call, isComparison, isName, literal, negate, number, type Formula } from "../syntax.ts";
import { barsOfOr } from "./bars.ts";
import { PiecewiseReader } from "./piecewise.ts";
import type { Reading } from "./scope.ts";
import { FACTORIAL } from "./textbook-words.ts";
import { raised } from "./vectors.ts";
import type { Word } from "./word.ts";

export const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}", "|": "|", "⌊": "⌋" };

/** The part of the parser that reads operators, with one method for each level of precedence from loosest to tightest. */
export abstract class OperatorReader extends PiecewiseReader {
  protected readonly scope: Reading;

  constructor(text: string, scope: Reading) {
    super(text, scope);
    this.scope = scope;
  }

  protected abstract primary(): Formula;

  /** "Or" holds where the sum of its conditions is positive. */
  protected disjunction(): Formula {
    let formula = this.conjunction();
    while (this.barsOfOr() > 0) {
      this.position += this.barsOfOr();
      formula = binary(">", binary("+", formula, this.conjunction()), ZERO);
    }
    return formula;
  }

  private barsOfOr(): number {
    return this.scope.later && !this.insideBars ? barsOfOr(this.tokens, this.position) : 0;
  }

  /** Conditions are 1 or 0, so "and" is their product. */
  private conjunction(): Formula {
    let formula = this.comparison();
    while (this.accept("&")) formula = binary("*", formula, this.comparison());
    return formula;
  }

  /** a < x < b means (a < x)(x < b). */
  private comparison(): Formula {
    let left = this.sum();
    let chain: Formula | undefined;
    for (let operator = this.symbol; isComparison(operator); operator = this.symbol) {
      this.take();
      const right = this.sum();
      const link = binary(operator, left, right);
      left = right;
      chain = chain ? binary("*", chain, link) : link;
    }
    return chain ?? left;
  }

  private sum(): Formula {
    let formula = this.product();
    for (let operator = this.accept("+", "-"); operator; operator = this.accept("+", "-"))
      formula = binary(operator, formula, this.product());
    return formula;
  }

  protected product(): Formula {
    const { start } = this.next;
    let formula = this.signed();
    for (;;) {
      const numerator = this.since(start);
      const operator = this.accept("*", "/", "%");
      if (!operator && !this.startsFactor()) return formula;
      if (!operator && this.next.kind === "number" && this.previous.kind === "number") {
        throw new FormulaError("Two numbers have no operator between them.", {
          ...this.previous,
          end: this.next.end,
        });
      }
      const operand = this.next.start;
      formula = binary(operator === "%" ? "mod" : (operator ?? "*"), formula, this.signed());
      if (operator && operator !== "*" && this.startsFactor()) {
        const a = this.source(numerator);
        const b = this.source(this.since(operand));
        const c = this.skipFactors();
        const readings =
          operator === "%"
            ? [`mod(${a}, ${b})*${c}`, `mod(${a}, ${join(b, c)})`]
            : [`${a === "1" ? c : `${a}*${c}`}/${b}`, `${a}/(${join(b, c)})`];
        throw ambiguity(this.text, this.since(start), readings);
      }
    }
  }

  protected signed(): Formula {
    const sign = this.accept("+", "-");
    if (!sign) return this.power();
    const operand = this.nested("operators", () => this.signed());
    return sign === "-" ? negate(operand) : operand;
  }

  protected power(): Formula {
    const { start } = this.next;
    let base = this.primary();
    for (;;) {
      const postfix = this.accept("conj", "re", "im");
      if (postfix) base = call(postfix, base);
      else if (this.accept("!")) base = this.built(FACTORIAL, [base], start);
      else if (this.next.kind === "superscript") base = raised(base, this.exponent());
      else break;
    }
    if (this.symbol !== "^") return base;

    const baseSpan = this.since(start);
    const exponentStart = this.next.end;
    const exponent = this.exponent();
    // |u|^2u and e^x sin x read one way only, but e^ix and e^2x do not.
    const bracketed = this.previous.kind === "symbol";
    const plainPower = literal(exponent) !== undefined && !isName(base, "e") && base.kind !== "number";
    // So does 2^n n!.
    const after = this.tokens[this.position + 1];
    const startsFactorial = after?.kind === "symbol" && after.symbol === "!";
    const setApart =
      this.next.start > this.previous.end &&
      (this.startsFunction() || startsFactorial || literal(exponent) !== undefined);
    if (this.startsFactor() && !bracketed && !plainPower && !setApart) {
      const a = this.source(baseSpan);
      const b = this.source(this.since(exponentStart));
      const c = this.skipFactors();
      throw ambiguity(this.text, this.since(start), [`${a}^(${join(b, c)})`, `(${a}^${b})${c}`]);
    }
    return raised(base, exponent);
  }

  private exponent(): Formula {
    const token = this.take();
    return token.kind === "superscript" ? number(token.value) : this.nested("operators", () => this.signed());
  }

  protected built(word: Word & { kind: "function" }, args: Formula[], start: number): Formula {
    const fault = word.fault?.(...args);
    if (fault) throw new FormulaError(fault, this.since(start));
    return word.build(...args);
  }

  private startsFunction(): boolean {
    return this.next.kind === "function" || (this.next.kind === "name" && this.next.name === "e");
  }

  /** Does a factor follow with no operator before it? */
  protected startsFactor(): boolean {
    if (this.next.kind !== "symbol") return this.next.kind !== "end" && this.next.kind !== "superscript";
    if (this.symbol === "|") return !this.insideBars && this.barsOfOr() === 0;
    return this.symbol in CLOSING || this.symbol === "frac";
  }

  private skipFactors(): string {
    const { start } = this.next;
    while (this.startsFactor()) this.power();
    return this.source(this.since(start));
  }
}

/** Two factors side by side, with a space only where they would run together. */
const join = (a: string, b: string): string =>
  /^[\d.]/.test(b) ? `${a}*${b}` : a + (a.length > 1 && /[a-z]$/i.test(a) ? " " : "") + b;
