// Multiplies formulas out, by identities alone. What is missing from the result is missing at every x, t and u,
// which no number of sampled values could show.
import { field } from "../../../formula/emit/field.ts";
import { add, multiply } from "../../../formula/algebra/algebra.ts";
import { call, isExtreme, name, number, type Formula, type FunctionName } from "../../../formula/syntax.ts";
import { memoized } from "../../../formula/tree.ts";
import { valueAt, type Complex } from "../../../formula/wave.ts";
import { times } from "../../../numerics/complex.ts";
import { collect, constant, differenceOf, scale, sumOf, valueOf } from "./terms.ts";
import type { Atom, Term, Terms } from "./terms.ts";

/** A product of two sums with more terms than this stays in its brackets. The square of 48 terms is under it. */
const MOST_TERMS = 2500;
const HIGHEST_POWER = 8;
/** Functions whose arguments agree to this many digits are the same atom. */
const DIGITS = 13;

const ONE = constant([1, 0]);
const CONSTANTS: Record<string, Complex> = { i: [0, 1], e: [Math.E, 0], pi: [Math.PI, 0] };
const REAL = ["x", "slope", "t", "negative", "abs", "floor"];
/** conj f(z) = f(conj z) */
const MIRRORED = [
  "exp",
  "bracket",
  "inverse",
  "sign",
  "tanh",
  "sech",
  "tan",
  "erf",
  "erfc",
  "normcdf",
  "airy",
  "airyprime",
  "hermite",
];
/** f(z) = a e^{kz} + b e^{−kz} */
// prettier-ignore
const WAVES: Partial<Record<FunctionName, Record<"k" | "a" | "b", Complex>>> = {
  cos: { k: [0, 1], a: [0.5, 0], b: [0.5, 0] },
  sin: { k: [0, 1], a: [0, -0.5], b: [0, 0.5] },
  cosh: { k: [1, 0], a: [0.5, 0], b: [0.5, 0] },
  sinh: { k: [1, 0], a: [0.5, 0], b: [-0.5, 0] },
};

const isExponential = (atom: Atom): boolean => atom.name === "exp";
const alone = (atom: Atom): Terms => collect([{ coefficient: [1, 0], atoms: [atom] }]);
const reciprocal = ([re, im]: Complex): Complex => {
  const size = Math.hypot(re, im);
  return [re / size / size, -im / size / size];
};

function evaluated(called: FunctionName, [re, im]: Complex): Terms {
  const formula = call(called, add(number(re), multiply(number(im), name("i"))));
  return constant(valueAt(field(formula)({ dimension: 1, x: new Float64Array(1) }, 0), 0));
}

const spelling = (sum: Terms): string =>
  [...sum]
    .map(
      ([key, { coefficient }]) =>
        `${key}:${coefficient.map((part) => part && part.toPrecision(DIGITS)).join()}`,
    )
    .sort()
    .join(" ");

/** Only sums from the same expander can be compared. */
export class Expander {
  private readonly atoms = new Map<string, Atom>();
  private readonly conjugates = new Map<Atom, Terms>();

  /** Takes a bound formula. */
  readonly expand = memoized<Terms>((node, recur) => {
    switch (node.kind) {
      case "number":
        return constant([node.value, 0]);
      case "coordinate":
        return this.atom("x", [], node.index);
      case "slope":
        // It has no `index`, since reading Z1 does not make a formula vary along x1.
        return this.atom("slope", [constant([node.index + 1, 0])]);
      case "name":
      case "parameter":
        return node.name in CONSTANTS ? constant(CONSTANTS[node.name]) : this.atom(node.name, []);
      case "negate":
        return scale(recur(node.operand), [-1, 0]);
      case "call":
        return this.apply(node.name, recur(node.argument));
      case "binary":
        return this.operate(node, recur(node.left), recur(node.right));
    }
  });

  private atom(called: string, inner: Terms[], index?: number): Terms {
    const key = [called, index, ...inner.map(spelling)].join("|");
    const atom = this.atoms.get(key) ?? { id: this.atoms.size, name: called, inner, index };
    this.atoms.set(key, atom);
    return alone(atom);
  }

  private operate({ operator }: Formula & { kind: "binary" }, a: Terms, b: Terms): Terms {
    switch (operator) {
      case "+":
        return sumOf(a, b);
      case "-":
        return differenceOf(a, b);
      case "*":
        return this.product(a, b);
      case "/":
        return this.product(a, this.inverse(b));
      case "^":
        return this.power(a, b);
      case "min":
      case "max":
        return this.extreme(operator, [a, b]);
      case "hermite":
      case "mod":
        return this.atom(operator, [a, b]);
      case "<":
        return this.less(a, b);
      case ">":
        return this.less(b, a);
      case "<=":
        return differenceOf(ONE, this.less(b, a));
      case ">=":
        return differenceOf(ONE, this.less(a, b));
    }
  }

  /** The same values give the same atom, however they are ordered and paired. */
  private extreme(which: string, values: Terms[]): Terms {
    const flat = values.flatMap((value) => {
      const [term] = value.values();
      const isAlone = value.size === 1 && term.atoms.length === 1 && term.coefficient.join() === "1,0";
      return isAlone && term.atoms[0].name === which ? term.atoms[0].inner : [value];
    });
    const bySpelling = new Map(flat.map((value) => [spelling(value), value]));
    return this.atom(
      which,
      [...bySpelling].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value),
    );
  }

  private less(a: Terms, b: Terms): Terms {
    const gap = differenceOf(a, b);
    const value = valueOf(gap);
    return value ? constant([Number(value[0] < 0), 0]) : this.atom("negative", [gap]);
  }

  private product(a: Terms, b: Terms): Terms {
    if (Math.min(a.size, b.size) > 1 && a.size * b.size > MOST_TERMS)
      return this.product(this.atom("bracket", [a]), this.atom("bracket", [b]));
    return collect([...a.values()].flatMap((p) => [...b.values()].flatMap((q) => this.joined(p, q))));
  }

  /** e^a e^b = e^{a + b}, so a term has at most one exponential. */
  private joined(p: Term, q: Term): Term[] {
    const coefficient = times(p.coefficient, q.coefficient);
    const atoms = [...p.atoms, ...q.atoms].sort((a, b) => a.id - b.id);
    const exponents = atoms.filter(isExponential).map(({ inner }) => inner[0]);
    if (exponents.length < 2) return [{ coefficient, atoms }];
    const rest = { coefficient, atoms: atoms.filter((atom) => !isExponential(atom)) };
    return [...this.apply("exp", sumOf(...exponents)).values()].flatMap((term) => this.joined(rest, term));
  }

  private inverse(sum: Terms): Terms {
    const [term] = sum.values();
    if (sum.size !== 1) return this.atom("inverse", [sum]);
    return term.atoms
      .map((atom) =>
        isExponential(atom)
          ? this.apply("exp", scale(atom.inner[0], [-1, 0]))
          : this.atom("inverse", [alone(atom)]),
      )
      .reduce((a, b) => this.product(a, b), constant(reciprocal(term.coefficient)));
  }

  private power(base: Terms, exponent: Terms): Terms {
    const [n, imaginary] = valueOf(exponent) ?? [NaN, NaN];
    if (imaginary === 0 && Number.isInteger(n) && Math.abs(n) <= HIGHEST_POWER) {
      const factor = n < 0 ? this.inverse(base) : base;
      return new Array<Terms>(Math.abs(n)).fill(factor).reduce((a, b) => this.product(a, b), ONE);
    }
    if (base.size === 0) return n > 0 ? base : this.atom("power", [base, exponent]);
    return this.apply("exp", this.product(exponent, this.apply("log", base)));
  }

  private apply(called: FunctionName, z: Terms): Terms {
    const value = valueOf(z);
    if (value) return evaluated(called, value);
    const wave = WAVES[called];
    if (wave) {
      const turned = scale(z, wave.k);
      const back = scale(turned, [-1, 0]);
      return sumOf(scale(this.apply("exp", turned), wave.a), scale(this.apply("exp", back), wave.b));
    }
    if (called === "conj") return this.conjugate(z);
    if (called === "re") return scale(sumOf(z, this.conjugate(z)), [0.5, 0]);
    if (called === "im") return scale(differenceOf(z, this.conjugate(z)), [0, -0.5]);
    if (called === "abs" || called === "sech") return this.even(called, z);
    return this.atom(called, [z]);
  }

  /** f(z) and f(−z) become the same atom. |c e^z| = |c| e^{Re z} */
  private even(called: "abs" | "sech", z: Terms): Terms {
    const [{ coefficient, atoms }] = z.values();
    if (called === "abs" && z.size === 1 && atoms.every(isExponential))
      return scale(this.apply("exp", this.apply("re", atoms[0].inner[0])), [Math.hypot(...coefficient), 0]);
    const opposite = scale(z, [-1, 0]);
    return this.atom(called, [spelling(z) < spelling(opposite) ? z : opposite]);
  }

  private conjugate(sum: Terms): Terms {
    return sumOf(
      ...[...sum.values()].map(({ coefficient: [re, im], atoms }) =>
        atoms.reduce((product, atom) => this.product(product, this.conjugateOf(atom)), constant([re, -im])),
      ),
    );
  }

  private conjugateOf(atom: Atom): Terms {
    if (REAL.includes(atom.name)) return alone(atom);
    if (atom.name === "conj") return atom.inner[0];
    if (isExtreme(atom.name))
      return this.extreme(
        atom.name,
        atom.inner.map((value) => this.conjugate(value)),
      );
    const conjugate =
      this.conjugates.get(atom) ??
      (MIRRORED.includes(atom.name)
        ? this.atom(
            atom.name,
            atom.inner.map((value) => this.conjugate(value)),
          )
        : this.atom("conj", [alone(atom)]));
    this.conjugates.set(atom, conjugate);
    return conjugate;
  }
}
