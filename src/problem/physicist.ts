// i ∂ψ/∂τ = −(ν/2) Δψ + Vψ + g|ψ|²ψ with ψ(0) = ψ₀ is the same problem with τ = T − t, G = ψ₀ and
// f = −Vu − g|u|²u. Nothing is conjugated. In this form the formulas' t is the forward time τ.
import { add, divide, isZero, minus, multiply, ONE, ZERO } from "../formula/algebra.ts";
import { print } from "../formula/print.ts";
import { simplify } from "../formula/simplify.ts";
import { binary, call, isName, name, number, type Formula } from "../formula/syntax.ts";
import { mentions, substitute } from "../formula/tree.ts";

export interface Physical<T> {
  initial: T;
  potential: T;
  coupling: T;
}

const U = name("u");
const DENSITY = binary("^", call("abs", U), number(2));
const BACKWARD = binary("-", name("T"), name("t"));

/** t ↔ T − t, which is its own inverse. */
export function reverseTime(formula: Formula): Formula {
  return substitute(formula, (node) => {
    if (node.kind === "binary" && print(node) === print(BACKWARD)) return name("t");
    return isName(node, "t") ? BACKWARD : undefined;
  });
}

export function fromPhysical({ initial, potential, coupling }: Physical<Formula>): {
  terminal: string;
  driver: string;
} {
  const terms = [multiply(potential, U), multiply(multiply(coupling, DENSITY), U)];
  return {
    terminal: print(simplify(reverseTime(initial))),
    driver: print(reverseTime(terms.map(minus).reduce(add))),
  };
}

/** The physicist's form of a problem, if its driver has one. */
export function toPhysical(terminal: Formula, driver: Formula): Physical<string> | undefined {
  const parts = split(driver);
  if (!parts || !isZero(parts.constant ?? ZERO) || parts.density) return undefined;
  const text = (formula: Formula = ZERO): string => print(simplify(reverseTime(formula)));
  return {
    initial: text(terminal),
    potential: text(minus(parts.linear ?? ZERO)),
    coupling: text(minus(parts.cubic ?? ZERO)),
  };
}

/** The coefficients of 1, u, |u|² and |u|²u. */
type Term = "constant" | "linear" | "density" | "cubic";
type Parts = Partial<Record<Term, Formula>>;
const TERMS: Term[] = ["constant", "linear", "density", "cubic"];

function split(node: Formula): Parts | undefined {
  if (!mentions(node, "u")) return { constant: node };
  if (isName(node, "u")) return { linear: ONE };
  if (print(node) === print(DENSITY)) return { density: ONE };
  if (node.kind === "negate") return split(binary("-", ZERO, node.operand));
  if (node.kind !== "binary") return undefined;
  const left = split(node.left);
  const right = split(node.right);
  if (!left || !right) return undefined;

  const parts: Parts = {};
  const gather = (term: Term, value: Formula): void => {
    parts[term] = add(parts[term] ?? ZERO, value);
  };
  const entries = (of: Parts): [number, Formula][] =>
    TERMS.flatMap((term, n) => (of[term] ? [[n, of[term]]] : []));
  if (node.operator === "+" || node.operator === "-") {
    entries(left).forEach(([n, value]) => gather(TERMS[n], value));
    entries(right).forEach(([n, value]) => gather(TERMS[n], node.operator === "-" ? minus(value) : value));
    return parts;
  }
  for (const [m, a] of entries(left)) {
    for (const [n, b] of entries(right)) {
      // A term's index has one bit for u and one for |u|², and neither may occur twice.
      if (node.operator === "*" ? m & n : node.operator !== "/" || n !== 0) return undefined;
      gather(TERMS[m | n], node.operator === "*" ? multiply(a, b) : divide(a, b));
    }
  }
  return parts;
}
