import { add, divide, multiply, ONE, power, subtract, total } from "./algebra.ts";
import { call, name, negate, number, type DefinedFunction, type Formula } from "../syntax.ts";

const I = name("i");
const TWO = number(2);
const log = (z: Formula): Formula => call("log", z);
const sqrt = (z: Formula): Formula => call("sqrt", z);
const asinh = (z: Formula): Formula => log(add(z, sqrt(add(power(z, TWO), ONE))));
const atanh = (z: Formula): Formula => divide(subtract(log(add(ONE, z)), log(subtract(ONE, z))), TWO);
const asin = (z: Formula): Formula =>
  multiply(negate(I), log(add(multiply(I, z), sqrt(subtract(ONE, power(z, TWO))))));

/** The step h = π/5 leaves an error of e^{−π²/h²} ≈ 1e-11, and a ninth node would add less than that. */
const ERF_STEP = Math.PI / 5;
const ERF_NODES = Array.from({ length: 8 }, (_, k) => (k + 0.5) * ERF_STEP);

// The midpoint rule on erfc z = (z/π) e^{−z²} ∫ e^{−s²}/(s² + z²) ds, corrected for the poles at s = ±iz
// (Matta and Reichel, 1971): erf z = tanh(πz/h) − (2hz/π) e^{−z²} Σₖ e^{−sₖ²}/(sₖ² + z²).
const erfPoles = (z: Formula): Formula => call("tanh", multiply(number(Math.PI / ERF_STEP), z));
function erfQuadrature(z: Formula): Formula {
  const square = power(z, TWO);
  const terms = ERF_NODES.map((s) =>
    divide(number(((2 * ERF_STEP) / Math.PI) * Math.exp(-s * s)), add(number(s * s), square)),
  );
  return multiply(multiply(z, call("exp", negate(square))), total(terms));
}

/** Principal values, in terms of the core functions. */
export const DEFINITIONS: Record<DefinedFunction, (z: Formula) => Formula> = {
  tan: (z) => divide(call("sin", z), call("cos", z)),
  cot: (z) => divide(call("cos", z), call("sin", z)),
  sec: (z) => divide(ONE, call("cos", z)),
  csc: (z) => divide(ONE, call("sin", z)),
  coth: (z) => divide(ONE, call("tanh", z)),
  csch: (z) => divide(ONE, call("sinh", z)),
  asin,
  acos: (z) => subtract(divide(name("pi"), TWO), asin(z)),
  atan: (z) => multiply(negate(I), atanh(multiply(I, z))),
  asinh,
  acosh: (z) => log(add(z, multiply(sqrt(add(z, ONE)), sqrt(subtract(z, ONE))))),
  atanh,
  arg: (z) => call("im", log(z)),
  log2: (z) => divide(log(z), log(TWO)),
  log10: (z) => divide(log(z), log(number(10))),
  erf: (z) => subtract(erfPoles(z), erfQuadrature(z)),
  erfc: (z) => add(subtract(ONE, erfPoles(z)), erfQuadrature(z)),
  normcdf: (z) => divide(call("erfc", divide(negate(z), number(Math.SQRT2))), TWO),
};

/** mod(a, b), which has the sign of b, as in NumPy, MATLAB and Mathematica. */
export const remainder = (a: Formula, b: Formula): Formula =>
  subtract(a, multiply(b, call("floor", divide(a, b))));

export const isDefined = (name: string): name is DefinedFunction => Object.hasOwn(DEFINITIONS, name);
