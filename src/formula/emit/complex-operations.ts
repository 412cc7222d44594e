import type { Operation, ProgramBuilder } from "./program.ts";
import type { CoreFunction } from "../syntax.ts";

/** The instructions that hold a complex value's real and imaginary parts. */
export type Pair = readonly [re: number, im: number];

export interface ComplexOperations extends Record<CoreFunction, (z: Pair) => Pair> {
  real(value: number): Pair;
  add(z: Pair, w: Pair): Pair;
  subtract(z: Pair, w: Pair): Pair;
  multiply(z: Pair, w: Pair): Pair;
  divide(z: Pair, w: Pair): Pair;
  power(z: Pair, w: Pair): Pair;
  squaredModulus(z: Pair): Pair;
}

const LONGEST_PRODUCT = 64;
const SMALLEST_MODULUS = 1e-30;

/** Complex arithmetic as real instructions. A part that is known to be zero costs nothing. */
export function complexOperations(builder: ProgramBuilder): ComplexOperations {
  const op = (operation: Operation, a: number, b?: number): number => builder.apply(operation, a, b);
  const [zero, one, two, half] = [0, 1, 2, 0.5].map((value) => builder.constant(value));
  const mul = (a: number, b: number): number => op("mul", a, b);
  const neg = (a: number): number => op("neg", a);
  const norm = ([a, b]: Pair): number => op("add", mul(a, a), mul(b, b));
  const modulus = (z: Pair): number => (z[1] === zero ? op("abs", z[0]) : op("sqrt", norm(z)));
  const polar = (r: number, angle: number): Pair => [mul(r, op("cos", angle)), mul(r, op("sin", angle))];
  const cosh = (a: number): number => mul(half, op("add", op("exp", a), op("exp", neg(a))));
  const sinh = (a: number): number => mul(op("tanh", a), cosh(a));
  // sech a = 2e^{−|a|} / (1 + e^{−2|a|}), which cannot overflow.
  const sech = (a: number): number => {
    const decay = op("exp", neg(op("abs", a)));
    return op("div", mul(two, decay), op("add", one, mul(decay, decay)));
  };
  // cosh(a + ib) / cosh a
  const scaledCosh = ([a, b]: Pair): Pair => [op("cos", b), mul(op("tanh", a), op("sin", b))];

  const integerPower = (z: Pair, n: number): Pair => {
    if (n < 0) return complex.divide([one, zero], integerPower(z, -n));
    if (n < 2) return n === 0 ? [one, zero] : z;
    const root = integerPower(z, n >> 1);
    const square = complex.multiply(root, root);
    return n % 2 ? complex.multiply(square, z) : square;
  };

  const complex: ComplexOperations = {
    real: (value) => [builder.constant(value), zero],
    add: ([a, b], [c, d]) => [op("add", a, c), op("add", b, d)],
    subtract: ([a, b], [c, d]) => [op("sub", a, c), op("sub", b, d)],
    multiply: ([a, b], [c, d]) => [op("sub", mul(a, c), mul(b, d)), op("add", mul(a, d), mul(b, c))],
    divide: (z, w) => {
      const [[a, b], scale] = w[1] === zero ? [z, w[0]] : [complex.multiply(z, complex.conj(w)), norm(w)];
      return [op("div", a, scale), op("div", b, scale)];
    },
    power: (z, w) => {
      const n = w[1] === zero ? builder.valueOf(w[0]) : undefined;
      if (n !== undefined && Number.isInteger(n) && Math.abs(n) <= LONGEST_PRODUCT) return integerPower(z, n);
      return complex.exp(complex.multiply(w, complex.log(z)));
    },
    squaredModulus: (z) => [norm(z), zero],
    exp: ([a, b]) => polar(op("exp", a), b),
    log: (z) => [op("log", modulus(z)), op("atan2", z[1], z[0])],
    sqrt: (z) => polar(op("sqrt", modulus(z)), mul(half, op("atan2", z[1], z[0]))),
    sin: ([a, b]) => [mul(op("sin", a), cosh(b)), mul(op("cos", a), sinh(b))],
    cos: ([a, b]) => [mul(op("cos", a), cosh(b)), neg(mul(op("sin", a), sinh(b)))],
    sinh: ([a, b]) => [mul(sinh(a), op("cos", b)), mul(cosh(a), op("sin", b))],
    cosh: ([a, b]) => [mul(cosh(a), op("cos", b)), mul(sinh(a), op("sin", b))],
    tanh: ([a, b]) => complex.divide([mul(op("tanh", a), op("cos", b)), op("sin", b)], scaledCosh([a, b])),
    sech: (z) => complex.divide([sech(z[0]), zero], scaledCosh(z)),
    abs: (z) => [modulus(z), zero],
    sign: (z) =>
      z[1] === zero
        ? [op("sign", z[0]), zero]
        : complex.divide(z, [op("max", modulus(z), builder.constant(SMALLEST_MODULUS)), zero]),
    conj: ([a, b]) => [a, neg(b)],
    re: ([a]) => [a, zero],
    im: ([, b]) => [b, zero],
  };
  return complex;
}
