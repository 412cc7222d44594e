import { Matrix, solve } from "ml-matrix";

/** Six terms reach 1e-7, which is the rounding of single precision. */
const TERMS = 6;
/** From 16 nodes on, more of them do not change the digits that are kept. */
const NODES = 64;
/** A few more than single precision holds. */
const DIGITS = 10;

/** The cₙ for which y Σₙ cₙ y²ⁿ is nearest to sin(2πy), in least squares at the Chebyshev nodes of [−½, ½]. */
export function fitSine(): number[] {
  const nodes = Array.from({ length: NODES }, (_, k) => Math.cos((Math.PI * (k + 0.5)) / NODES) / 2);
  const powers = nodes.map((y) => Array.from({ length: TERMS }, (_, n) => y ** (2 * n + 1)));
  const sines = nodes.map((y) => Math.sin(2 * Math.PI * y));
  return solve(new Matrix(powers), Matrix.columnVector(sines))
    .to1DArray()
    .map((c) => Number(c.toPrecision(DIGITS)));
}
