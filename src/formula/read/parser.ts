import { hasSeveralArguments } from "./bars.ts";
import { ambiguity, FormulaError, NeedsVersion3 } from "../error.ts";
import { binary, call, coordinate, isExtreme, literal, name, negate, number, slope } from "../syntax.ts";
import type { Extreme, Formula } from "../syntax.ts";
import { checkScope } from "./check-scope.ts";
import { CLOSING, OperatorReader } from "./operators.ts";
import type { Token } from "./tokenize.ts";
import { hasComponents } from "../tree.ts";
import { isLength, lengthOf, raised } from "./vectors.ts";
import { hasLetteredAxes } from "./vocabulary.ts";

/** Recursive descent. This part reads what stands between operators: numbers, names, brackets and functions. */
export class Parser extends OperatorReader {
  private sums = 0;

  whole(): Formula {
    if (this.tokens.length === 1) throw new FormulaError("The formula is empty.", this.next);
    const formula = this.disjunction();
    if (this.next.kind !== "end") throw this.unexpected();
    return formula;
  }

  protected primary(): Formula {
    if (this.acceptLengthOfZ()) return lengthOf(name("Z"));
    if (this.symbol in CLOSING) return this.bracketed(1)[0];
    if (this.accept("frac"))
      return this.nested("operators", () => binary("/", this.primary(), this.primary()));
    const token = this.next;
    if (token.kind === "symbol" || token.kind === "superscript" || token.kind === "end") throw this.missing();
    this.take();
    if (token.kind === "declared") return token.value;
    if (token.kind === "function") {
      if (this.isJuliaUnit(token)) return name("i");
      if (this.source(token).startsWith("CDF")) return this.distribution(token);
      return token.name === "piecewise" ? this.piecewise(token) : this.application(token);
    }
    if (token.kind === "number") {
      return token.imaginary ? binary("*", number(token.value), name("i")) : number(token.value);
    }
    const spelling = this.source(token);
    const { later, dimension, declared } = this.scope;
    const xIsFirst = later && hasLetteredAxes(dimension) && this.sums === 0;
    if (xIsFirst && /^x$/i.test(spelling)) return coordinate(0);
    if (xIsFirst && token.kind === "name" && token.alongX) return slope(0);
    checkScope(token, spelling, this.scope, this.sums > 0);
    if (token.kind === "coordinate") return coordinate(token.index);
    if (token.kind === "slope") return slope(token.index);
    // Printed as Z, the slope would read back as the parameter.
    if (token.name === "Z" && declared.has("Z") && this.sums === 0) return slope(0);
    // Printed as e, Euler's number would read back as the parameter.
    return token.name === "e" && declared.has("e") ? call("exp", number(1)) : name(token.name);
  }

  /** Outside a sum, |Z| is the length of the whole vector. */
  private acceptLengthOfZ(): boolean {
    if (this.symbol !== "|" || this.sums > 0 || this.scope.dimension === 1) return false;
    const [inside, bar] = this.tokens.slice(this.position + 1);
    const isWhole = inside.kind === "name" && inside.name === "Z" && !inside.alongX;
    if (!isWhole || bar.kind !== "symbol" || bar.symbol !== "|") return false;
    this.position += 3;
    return true;
  }

  /** `im` is the imaginary unit where no argument follows it. */
  private isJuliaUnit(token: Token): boolean {
    if (!this.scope.later || this.source(token) !== "im") return false;
    return !this.startsFactor();
  }

  private bracketed(count: number): Formula[] {
    const opening = this.symbol;
    const before = this.previous;
    const token = this.take();
    const outer = this.insideBars;
    this.insideBars = opening === "|";
    const items = this.nested("brackets", () => {
      const read = [this.disjunction()];
      while (read.length < count && this.accept(",")) read.push(this.disjunction());
      return read;
    });
    this.insideBars = outer;
    if (!this.accept(CLOSING[opening])) {
      if (this.symbol === "," && (before.kind === "name" || before.kind === "declared")) {
        const message = `${this.source(before)} is not a function, so it takes no arguments. Write it alone.`;
        throw new FormulaError(message, { start: before.start, end: this.next.end });
      }
      if (this.symbol === ",") throw this.unexpected();
      throw new FormulaError(`The bracket “${opening}” is not closed.`, token);
    }
    if (opening === "⌊") return [call("floor", items[0])];
    return opening === "|" && !isLength(items[0]) ? [call("abs", items[0])] : items;
  }

  private application(token: Token & { kind: "function" }): Formula {
    const exponent =
      this.symbol === "^" || this.next.kind === "superscript" ? this.functionPower() : undefined;
    const degree = this.source(token) === "\\sqrt" && this.symbol === "[" ? this.bracketed(1)[0] : undefined;
    const argumentStart = this.next.start;
    const extreme = this.extremeOverCoordinates(token);
    const summing = extreme || ["sum", "mean", "prod", "norm"].includes(token.name) ? 1 : 0;
    this.sums += summing;
    // A sigma takes the whole product after it, where sum(…) takes only its brackets.
    const sigma = /^(\\sum|Σ|∑|\\prod|∏)/.test(this.source(token));
    const args =
      !sigma && ["(", "[", "{"].includes(this.symbol)
        ? this.bracketed(token.most)
        : [this.nested("operators", () => (sigma ? this.product() : this.bareArgument(token)))];
    this.sums -= summing;
    if (args.length === 1) this.addSciPyArgument(token, args);

    const span = this.since(token.start);
    if (token.name === "state" && !this.scope.allowsStates)
      throw new FormulaError("Only initial may use state(n).", span);
    const usual = `${token.name} takes ${token.fewest} arguments.`;
    if (args.length < token.fewest && !(extreme && hasComponents(args[0])))
      throw new FormulaError(usual, span);
    if (extreme && !this.scope.version3)
      throw new NeedsVersion3(`${token.name} over the coordinates`, span, ` Otherwise ${usual}`);
    if (exponent && literal(exponent) === -1) {
      const argument = this.source(this.since(argumentStart)).replace(/^(?![([{]).*/s, "($&)");
      const inverse = /^(sin|cos|tan)h?$/.test(token.name)
        ? `a${token.name}${argument}`
        : "the inverse by name";
      throw ambiguity(this.text, span, [inverse, `(1/${token.name}${argument})`]);
    }
    const value = degree
      ? binary("^", args[0], binary("/", number(1), degree))
      : extreme
        ? call(extreme, args[0])
        : this.built(token, args, token.start);
    return exponent ? raised(value, exponent) : value;
  }

  /** SciPy writes hermite(n)(x) and airy(x)[0]. */
  private addSciPyArgument({ name }: Token & { kind: "function" }, args: Formula[]): void {
    if (name === "hermite" && this.symbol === "(") args.push(...this.bracketed(1));
    const isIndex = /^\[\s*\d\s*\]/.test(this.text.slice(this.next.start));
    if (name === "airy" && isIndex) args.unshift(...this.bracketed(1));
  }

  /** With one argument, min and max run over the coordinates. That must be known before the argument is read. */
  private extremeOverCoordinates(token: Token & { kind: "function" }): Extreme | undefined {
    const which = token.name.slice(0, 3);
    if (!isExtreme(which)) return undefined;
    return hasSeveralArguments(this.tokens, this.position) ? undefined : which;
  }

  /** The 2 of sech^2(x). */
  private functionPower(): Formula {
    const token = this.take();
    if (token.kind === "superscript") return number(token.value);
    return this.nested("operators", () => (this.accept("-") ? negate(this.primary()) : this.primary()));
  }

  /** sin 2x cos x is sin(2x) cos(x), while √2 x and \bar u u take one factor only. */
  private bareArgument(token: Token & { kind: "function" }): Formula {
    if (token.name === "sqrt" || token.name === "conj") return this.primary();
    const { start } = this.next;
    let argument = this.signed();
    const continues = (next: Token): boolean =>
      next.kind === "coordinate" ||
      next.kind === "slope" ||
      next.kind === "declared" ||
      (next.kind === "name" && next.name !== "e" && next.name !== "u");
    while (continues(this.next)) argument = binary("*", argument, this.power());
    if (this.symbol !== "/" && this.symbol !== "(") return argument;

    const inside = this.source(this.since(start));
    const restStart = this.next.start;
    this.accept("/");
    this.signed();
    const rest = this.source(this.since(restStart));
    throw ambiguity(this.text, this.since(token.start), [
      `${token.name}(${inside}${rest})`,
      `${token.name}(${inside})${rest}`,
    ]);
  }
}
