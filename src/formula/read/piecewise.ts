import { ZERO } from "../algebra/algebra.ts";
import { FormulaError } from "../error.ts";
import { isCoordinate, isName, type Formula } from "../syntax.ts";
import { TokenStream } from "./token-stream.ts";
import type { Token } from "./tokenize.ts";
import { choose } from "./vocabulary.ts";

/** The part of the parser that reads `np.piecewise` and Mathematica's `CDF`, whose arguments are not all formulas. */
export abstract class PiecewiseReader extends TokenStream {
  protected insideBars = false;

  protected abstract disjunction(): Formula;

  /** NumPy's piecewise(x, [conditions], [values]). The last true condition wins, and a spare value is the default. */
  protected piecewise(token: Token): Formula {
    const expect = (symbol: string): void => {
      if (this.accept(symbol)) return;
      throw new FormulaError("Write piecewise(x, [conditions], [values]).", this.since(token.start));
    };
    const list = (item: () => Formula): Formula[] => {
      expect(",");
      if (!this.accept("[")) return [item()];
      const items = [item()];
      while (this.accept(",") && this.symbol !== "]") items.push(item());
      expect("]");
      return items;
    };
    return this.nested("brackets", () => {
      expect("(");
      const outer = this.insideBars;
      this.insideBars = false;
      const subject = this.disjunction();
      const conditions = list(() => this.disjunction());
      const values = list(() => this.piece(subject));
      this.insideBars = outer;
      expect(")");
      if (values.length !== conditions.length && values.length !== conditions.length + 1) {
        throw new FormulaError(
          "piecewise takes a value for each condition, and at most one more.",
          this.since(token.start),
        );
      }
      const otherwise = values[conditions.length] ?? ZERO;
      return conditions.reduce((rest, condition, n) => choose(condition, values[n], rest), otherwise);
    });
  }

  /** CDF[NormalDistribution[mean, deviation], x]. The token runs up to the mean's bracket, or past an empty one. */
  protected distribution(token: Token & { kind: "function" }): Formula {
    const expect = (symbol: string): void => {
      if (this.accept(symbol)) return;
      throw new FormulaError("Write CDF[NormalDistribution[mean, deviation], x].", this.since(token.start));
    };
    const before = (symbol: string): Formula => {
      const formula = this.nested("brackets", () => this.disjunction());
      expect(symbol);
      return formula;
    };
    const moments = this.accept("[") ? [before(","), before("]")] : [];
    expect(",");
    return token.build(before("]"), ...moments);
  }

  /** One of the values of `piecewise`: a formula, `lambda x: …`, or the name of a function. */
  private piece(subject: Formula): Formula {
    const token = this.next;
    const after = this.tokens[this.position + 1];
    if (token.kind === "function" && token.fewest === 1 && /^[,\]]$/.test(this.source(after))) {
      this.take();
      return token.build(subject);
    }
    if (this.accept("lambda") && !isName(subject, "x") && !isCoordinate(0)(subject)) {
      throw new FormulaError("With lambda, the first argument of piecewise must be x.", token);
    }
    return this.disjunction();
  }
}
