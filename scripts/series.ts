// The polynomials that stand in for elementary functions. Each has the fewest terms that reach single precision, 1e-7.
import { Matrix, solve } from "ml-matrix";

/** From 16 nodes on, more of them do not change the digits that are kept. */
const NODES = 64;
/** A few more than single precision holds. */
const DIGITS = 10;

/** The cₙ for which Σₙ cₙ y^powersₙ is nearest to f, in least squares at the Chebyshev nodes of [−reach, reach]. */
function fit(f: (y: number) => number, reach: number, powers: number[]): number[] {
  const nodes = Array.from({ length: NODES }, (_, k) => reach * Math.cos((Math.PI * (k + 0.5)) / NODES));
  return solve(
    new Matrix(nodes.map((y) => powers.map((power) => y ** power))),
    Matrix.columnVector(nodes.map(f)),
  )
    .to1DArray()
    .map((c) => Number(c.toPrecision(DIGITS)));
}

/** For the shaders, in numerics/sine.ts. */
export const fitSine = (): number[] => fit((y) => Math.sin(2 * Math.PI * y), 1 / 2, [1, 3, 5, 7, 9, 11]);

/** For the CPU's kernels, in assembly/functions.ts. */
export const fitKernelSeries = (): Record<string, number[]> => ({
  POWER_SERIES: fit((y) => 2 ** y, 1 / 2, [0, 1, 2, 3, 4, 5]),
  LOG_SERIES: fit((y) => 2 * Math.atanh(y), 1 / 3, [1, 3, 5, 7]),
  SINE_SERIES: fit(Math.sin, Math.PI / 2, [1, 3, 5, 7, 9]),
  COSINE_SERIES: fit(Math.cos, Math.PI / 2, [0, 2, 4, 6, 8]),
});
