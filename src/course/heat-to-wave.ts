// The example "heat-to-wave": the bump G = exp(−x²/2 + ikx) under ∂ₜu + c Δu/2 = 0, where c = 1 − λ + iλ.
import type { Experiment } from "../experiment/experiment.ts";
import { exponential, logarithm, minus, over, plus, scaled, times } from "../numerics/complex.ts";
import type { Complex } from "../numerics/complex.ts";
import { normal, seedKey } from "../numerics/random.ts";
import { range } from "../numerics/vectors.ts";
import { estimateOf, type Estimate } from "./paths.ts";

const WAVENUMBER = 1.5;
const T = 1;
export const BUMP_WINDOW = 5;

const SOLVERS = {
  fit: { method: "least-squares" },
  network: { method: "adam", network: "shared" },
} as const;
export type BumpSolver = keyof typeof SOLVERS;

export const bumpRun = (lambda: number, solver: BumpSolver): Experiment => ({
  version: 3,
  example: "heat-to-wave",
  problem: { parameters: { lambda } },
  ...SOLVERS[solver],
});

/** log G, at a point that may be complex. */
const exponent = (z: Complex): Complex => times(z, minus([0, WAVENUMBER], scaled(z, 0.5)));

export const bump = (z: Complex): Complex => exponential(exponent(z));

/** u(0, x) = exp((log G − cTk²/2) / (1 + cT)) / √(1 + cT) */
export function exactBump(lambda: number, x: number): Complex {
  const cT = scaled([1 - lambda, lambda], T);
  const widening = plus([1, 0], cT);
  const power = over(minus(exponent([x, 0]), scaled(cT, WAVENUMBER ** 2 / 2)), widening);
  return exponential(minus(power, scaled(logarithm(widening), 0.5)));
}

/** The other way to a wave: |u(0, x)| from the mean of G at the complex points x + √c W. */
export function imaginaryTimeMeans(lambda: number, places: number[], count: number): Estimate[] {
  const root = exponential(scaled(logarithm([1 - lambda, lambda]), 0.5));
  const moves = range(count).map((n) => scaled(root, Math.sqrt(T) * normal(seedKey(1), n)));
  return places.map((x) => {
    const values = moves.map((move) => bump(plus([x, 0], move)));
    const [re, im] = [0, 1].map((part) => estimateOf(values.map((value) => value[part])));
    return { mean: Math.hypot(re.mean, im.mean), error: Math.hypot(re.error, im.error) };
  });
}
