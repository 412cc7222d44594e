import { add, divide, isZero, minus, multiply, ONE, power, subtract, ZERO } from "./algebra.ts";
import { DEFINITIONS, isDefined } from "./definitions.ts";
import {
  binary,
  call,
  coordinate,
  isExtreme,
  isName,
  isReduction,
  name,
  number,
  reduces,
  type CoreFunction,
  type Formula,
  type TextbookFunction,
} from "../syntax.ts";
import { atComponent, memoized } from "../tree.ts";

/** A real variable: time, Re u, Im u, a coordinate's index, or a component of Z. */
export type Variable = "t" | "re u" | "im u" | number | { slope: number };

const CHAIN_RULES: Record<CoreFunction | TextbookFunction, (z: Formula, dz: Formula) => Formula> = {
  exp: (z, dz) => multiply(dz, call("exp", z)),
  log: (z, dz) => divide(dz, z),
  sqrt: (z, dz) => divide(dz, multiply(number(2), call("sqrt", z))),
  sin: (z, dz) => multiply(dz, call("cos", z)),
  cos: (z, dz) => minus(multiply(dz, call("sin", z))),
  sinh: (z, dz) => multiply(dz, call("cosh", z)),
  cosh: (z, dz) => multiply(dz, call("sinh", z)),
  tanh: (z, dz) => multiply(dz, power(call("sech", z), number(2))),
  sech: (z, dz) => minus(multiply(multiply(dz, call("sech", z)), call("tanh", z))),
  airy: (z, dz) => multiply(dz, call("airyprime", z)),
  airyprime: (z, dz) => multiply(multiply(dz, z), call("airy", z)),
  floor: () => ZERO,
  factorial: () => ZERO,
  // The rest are not analytic, but the variable is real. sign(z) = z/|z|, and 0 at 0.
  abs: (z, dz) => call("re", multiply(call("conj", call("sign", z)), dz)),
  sign: (z, dz) => multiply(multiply(name("i"), call("sign", z)), call("im", divide(dz, z))),
  conj: (_, dz) => call("conj", dz),
  re: (_, dz) => call("re", dz),
  im: (_, dz) => call("im", dz),
};

/** ∂formula/∂variable. A jump, such as that of `x < 1`, contributes nothing. */
export function differentiate(formula: Formula, variable: Variable): Formula {
  const slopeIndex = typeof variable === "object" ? variable.slope : undefined;
  const index = typeof variable === "number" ? variable : slopeIndex;
  const vector = slopeIndex === undefined ? "x" : "Z";
  return derive(formula, (node, recur) => {
    if (node.kind === "slope") return node.index === slopeIndex ? ONE : ZERO;
    if (node.kind === "coordinate") return node.index === variable ? ONE : ZERO;
    if (isName(node, "t")) return variable === "t" ? ONE : ZERO;
    if (isName(node, "u")) return variable === "re u" ? ONE : variable === "im u" ? name("i") : ZERO;
    if (node.kind !== "call" || !isReduction(node)) return undefined;
    // ∂ⱼ Σₖ g(xₖ, x) = g′(xⱼ, x) + Σₖ ∂ⱼg(xₖ, x). In the other reductions, each term has a weight.
    const weight = weightIn(node);
    const shared = multiply(recur(node.argument), weight);
    const own =
      index !== undefined
        ? atComponent(multiply(ownDerivative(node.argument, vector), weight), coordinate(index))
        : ZERO;
    return add(own, isZero(shared) ? ZERO : call("sum", shared));
  });
}

/** How much a reduction changes with one of its terms. Terms that tie for an extreme share it equally. */
function weightIn(reduction: Formula & { kind: "call" }): Formula {
  if (reduction.name === "prod") return otherFactors(reduction.argument);
  if (!isExtreme(reduction.name)) return ONE;
  const attains = binary(reduction.name === "min" ? "<=" : ">=", reduction.argument, reduction);
  return divide(attains, call("sum", attains));
}

/**
 * The product of g over every component but x. A factor that is 0 counts as 1, so that it can be divided out,
 * and the result is 0 if another factor is. At such a point, mixed second derivatives need a bound formula.
 */
function otherFactors(g: Formula): Formula {
  const vanishes = binary("<=", call("abs", g), ZERO);
  const nonZero = add(g, vanishes);
  return multiply(binary("<=", call("sum", vanishes), vanishes), divide(call("prod", nonZero), nonZero));
}

/** erf′ z = 2e^{−z²}/√π */
function erfSlope(z: Formula): Formula {
  return divide(multiply(number(2), call("exp", minus(power(z, number(2))))), call("sqrt", name("pi")));
}

/** The derivative of a sum's body in its own component. */
function ownDerivative(body: Formula, vector: "x" | "Z"): Formula {
  return derive(body, (node) => (isName(node, vector) ? ONE : isReduction(node) ? ZERO : undefined));
}

type Seed = (node: Formula, recur: (child: Formula) => Formula) => Formula | undefined;

function derive(formula: Formula, seed: Seed): Formula {
  return memoized<Formula>((node, d) => {
    const seeded = seed(node, d);
    if (seeded) return seeded;
    if (node.kind === "negate") return minus(d(node.operand));
    if (node.kind === "binary") return deriveBinary(node, d(node.left), d(node.right));
    if (node.kind !== "call" || reduces(node.name)) return ZERO;
    if (node.name === "state") throw new Error("A state must be bound before it is differentiated.");
    if (isZero(d(node.argument))) return ZERO;
    if (node.name === "erf") return multiply(d(node.argument), erfSlope(node.argument));
    if (node.name === "erfc") return minus(multiply(d(node.argument), erfSlope(node.argument)));
    if (isDefined(node.name)) return d(DEFINITIONS[node.name](node.argument));
    return CHAIN_RULES[node.name](node.argument, d(node.argument));
  })(formula);
}

function deriveBinary(node: Formula & { kind: "binary" }, da: Formula, db: Formula): Formula {
  const { left: a, right: b } = node;
  switch (node.operator) {
    case "+":
      return add(da, db);
    case "-":
      return subtract(da, db);
    case "*":
      return add(multiply(da, b), multiply(a, db));
    case "/":
      return divide(subtract(da, multiply(node, db)), b);
    case "^":
      return add(
        multiply(multiply(b, power(a, subtract(b, ONE))), da),
        multiply(multiply(db, isName(a, "e") ? ONE : call("log", a)), node),
      );
    case "hermite":
      return multiply(multiply(multiply(number(2), a), binary("hermite", subtract(a, ONE), b)), db);
    case "mod":
      return subtract(da, multiply(db, call("floor", divide(a, b))));
    case "min":
    case "max": {
      const second = node.operator === "min" ? binary("<", b, a) : binary("<", a, b);
      return add(multiply(subtract(ONE, second), da), multiply(second, db));
    }
    default:
      return ZERO;
  }
}
