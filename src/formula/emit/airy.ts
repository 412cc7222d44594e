// Airy's Ai and Ai′ of a complex argument, in the operations that every backend has. See DLMF 9.4 and 9.7.
import { range } from "../../numerics/vectors.ts";
import type { ComplexOperations, Pair } from "./complex-operations.ts";
import type { ProgramBuilder } from "./program.ts";

/** Beyond this |z| the asymptotic series is good to 1e-7, and within it the power series keeps four digits in single precision. */
const RADIUS = 5;
const POWER_TERMS = 18;
const ASYMPTOTIC_TERMS = 14;
/** Ai(0) and Ai′(0) */
const AT_ZERO = [0.3550280538878172, -0.2588194037928068];

/** From Ai″ = z Ai, the coefficient of zⁿ is that of zⁿ⁻³ over n(n − 1). */
const taylor = (n: number): number => (n < 3 ? (AT_ZERO[n] ?? 0) : taylor(n - 3) / (n * (n - 1)));

const asymptotic = (k: number): number =>
  k === 0 ? 1 : (asymptotic(k - 1) * (6 * k - 5) * (6 * k - 1)) / (72 * k);

/** Ai(z) for order 0, and Ai′(z) for order 1. Each series gets a harmless argument where it is not used. */
export function airy(builder: ProgramBuilder, complex: ComplexOperations, z: Pair, order: 0 | 1): Pair {
  const { real, add, subtract, multiply, divide } = complex;
  const [one, zero] = real(1);
  const scale = (factor: number, w: Pair): Pair => multiply(real(factor), w);
  const only = (condition: number, w: Pair): Pair => multiply([condition, zero], w);
  const not = (condition: number): number => builder.apply("sub", one, condition);
  const either = (condition: number, yes: Pair, no: Pair): Pair =>
    add(only(condition, yes), only(not(condition), no));
  const polynomial = (coefficients: number[], w: Pair): Pair =>
    coefficients.reduceRight((sum, c) => add(real(c), multiply(w, sum)), real(0));

  const [size] = complex.abs(z);
  const near = builder.apply("less", size, builder.constant(RADIUS));
  const s = scale(1 / RADIUS, only(near, z));
  const cube = complex.power(s, real(3));
  const [first, second] = (order === 0 ? [0, 1] : [0, 2]).map((lowest) => {
    const powers = range(POWER_TERMS).map((k) => lowest + 3 * k);
    const coefficients = powers.map((n) => (n + 1) ** order * taylor(n + order) * RADIUS ** n);
    return multiply(complex.power(s, real(lowest)), polynomial(coefficients, cube));
  });

  // Ai oscillates where |arg z| > 2π/3, and there the series is in p = −z.
  const left = builder.apply("less", scale(2, z)[0], builder.apply("neg", size));
  const p: Pair =
    z[1] === zero
      ? [builder.apply("max", size, builder.constant(RADIUS)), zero]
      : either(near, real(RADIUS), either(left, scale(-1, z), z));
  const root = complex.sqrt(p);
  const zeta = scale(2 / 3, multiply(p, root));
  const inverse = divide(real(1), zeta);
  const terms = range(ASYMPTOTIC_TERMS).map((k) => asymptotic(k) * ((1 + 6 * k) / (1 - 6 * k)) ** order);
  const decaying = scale(order === 0 ? 0.5 : -0.5, polynomial(terms, scale(-1, inverse)));
  const square = scale(-1, multiply(inverse, inverse));
  const [even, odd] = [0, 1].map((parity) =>
    polynomial(
      terms.filter((_, k) => k % 2 === parity),
      square,
    ),
  );
  const phase = subtract(only(left, zeta), real(Math.PI / 4 + (order * Math.PI) / 2));
  const waving = add(
    multiply(complex.cos(phase), even),
    multiply(complex.sin(phase), multiply(inverse, odd)),
  );
  const far = (order === 0 ? divide : multiply)(either(left, waving, decaying), complex.sqrt(root));
  // The decay is a factor of the whole, so that it can cancel a growing one beside it.
  const decay = complex.exp(scale(-1, only(not(near), only(not(left), zeta))));
  return multiply(decay, either(near, add(first, second), scale(1 / Math.sqrt(Math.PI), far)));
}
