// Y_t = G(X_T) − (1−i) √ν ∫ Z *dW − √ν ∫ Z dW + i ∫ f ds, term by term along each path.
import { field } from "../formula/field.ts";
import {
  difference,
  emptyWave,
  mass,
  pointCount,
  scaleWave,
  type Complex,
  type Wave,
} from "../formula/wave.ts";
import { mean } from "../numerics/vectors.ts";
import type { Equation } from "../problem/equation.ts";
import type { Along, Stations } from "../solver/slopes.ts";
import type { Paths } from "./paths.ts";

/** The paths at time n. Z is dotted with δₙ, with δₙ₋₁ and with the first axis. */
export function stationsAt({ X }: Paths, n: number): Stations {
  const { dimension, x } = X[n];
  const after = X[n + 1] ?? X[n];
  const before = X[n - 1] ?? X[n];
  const directions = [
    x.map((value, k) => after.x[k] - value),
    x.map((value, k) => value - before.x[k]),
    x.map((_, k) => Number(k % dimension === 0)),
  ];
  return { points: X[n], directions };
}

export const TERMS = ["star", "ito", "driver"] as const;
export type Term = (typeof TERMS)[number];

export interface Decomposition {
  paths: Paths;
  along: Along[];
  /** G(X_T) */
  terminal: Wave;
  /** Each term's integral from t up to each time. */
  sums: Record<Term, Wave[]>;
}

/** Over one step, √ν Z dW is Zₙ·δ, and √ν Z *dW is ½ (Zₙ₊₁ − Zₙ)·δ. */
export function decompose(equation: Equation, paths: Paths, along: Along[]): Decomposition {
  const { times, X } = paths;
  const count = pointCount(X[0]);
  const sums = { star: [emptyWave(count)], ito: [emptyWave(count)], driver: [emptyWave(count)] };
  const driver = field(equation.driver);
  // The sum so far + (re + i im) · increment
  const extend = (term: Term, [re, im]: Complex, increment: Wave): void => {
    const sum = sums[term][sums[term].length - 1];
    sums[term].push({
      re: sum.re.map((value, p) => value + re * increment.re[p] - im * increment.im[p]),
      im: sum.im.map((value, p) => value + re * increment.im[p] + im * increment.re[p]),
    });
  };
  for (let n = 0; n + 1 < times.length; n++) {
    extend("star", [-0.5, 0.5], difference(along[n + 1].slopes[1], along[n].slopes[0]));
    extend("ito", [-1, 0], along[n].slopes[0]);
    extend("driver", [0, times[n + 1] - times[n]], driver(X[n], times[n], along[n].Y));
  }
  return { paths, along, sums, terminal: field(equation.terminal)(X[X.length - 1], equation.T) };
}

/** The right-hand side on each path with only some terms on, with its mean and its root-mean-square spread. */
export function rightHandSide(
  { terminal, sums }: Decomposition,
  on: readonly Term[],
): { totals: Wave; mean: Complex; spread: number } {
  const totals = on.reduce(
    (sum, term) => difference(sum, scaleWave(sums[term][sums[term].length - 1], -1)),
    terminal,
  );
  const centre: Complex = [mean(totals.re), mean(totals.im)];
  const spread = Math.sqrt(Math.max(0, mass(totals) / totals.re.length - centre[0] ** 2 - centre[1] ** 2));
  return { totals, mean: centre, spread };
}
