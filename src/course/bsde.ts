// Y_t = G(X_T) − (1−c) √ν ∫ Z *dW − √ν ∫ Z dW + c ∫ f ds, term by term along each path.
import { field } from "../formula/emit/field.ts";
import {
  addTimes,
  difference,
  emptyWave,
  mass,
  pointCount,
  scaleWave,
  type Complex,
  type Wave,
} from "../formula/wave.ts";
import { scaled } from "../numerics/complex.ts";
import { mean } from "../numerics/vectors.ts";
import type { Equation } from "../problem/equation.ts";
import type { Problem } from "../problem/problem.ts";
import { asPosed } from "../problem/slices.ts";
import { endWeights } from "../solver/scheme/coefficient.ts";
import { foldStations, type Along, type Stations } from "../solver/slopes.ts";
import { ofSurvivors, type Paths } from "./paths.ts";

/** About the length of a path's step. Directions are that long, whatever the units of x. */
export const stepLength = ({ nu }: Equation, { times }: Paths): number =>
  Math.sqrt(nu * (times[1] - times[0]));

/** The paths at time n. Z is dotted with δₙ, with δₙ₋₁ and with a step along the first axis. */
export function stationsAt(equation: Equation, paths: Paths, n: number): Stations {
  const { unfolded, domain } = paths;
  const { dimension, x } = unfolded[n];
  const after = unfolded[n + 1] ?? unfolded[n];
  const before = unfolded[n - 1] ?? unfolded[n];
  const increments = [x.map((value, k) => after.x[k] - value), x.map((value, k) => value - before.x[k])];
  const { points, directions } = foldStations(domain, { points: unfolded[n], directions: increments });
  const axis = x.map((_, k) => (k % dimension === 0 ? stepLength(equation, paths) : 0));
  return { points, directions: [...directions, axis] };
}

export const TERMS = ["star", "ito", "driver"] as const;
export type Term = (typeof TERMS)[number];

export interface Decomposition {
  paths: Paths;
  /** The last of each `slopes` is the first component of Z. */
  along: Along[];
  /** G(X_T), or 0 for a path that was killed. */
  terminal: Wave;
  /** Each term's integral from t up to each time. */
  sums: Record<Term, Wave[]>;
}

/** Over one step, √ν Z dW is Zₙ·δ, and √ν Z *dW is ½ (Zₙ₊₁ − Zₙ)·δ. A driver that reads Z needs all of it, at each time. */
export function decompose(
  equation: Equation,
  paths: Paths,
  atStations: Along[],
  Z?: Float64Array[],
): Decomposition {
  const { times, X } = paths;
  const along = atStations.map(({ Y, slopes: [ahead, behind, axis] }, n) => ({
    Y: ofSurvivors(paths, n, Y),
    slopes: [ahead, behind, ofSurvivors(paths, n, scaleWave(axis, 1 / stepLength(equation, paths)))],
  }));
  const count = pointCount(X[0]);
  const sums = { star: [emptyWave(count)], ito: [emptyWave(count)], driver: [emptyWave(count)] };
  const driver = field(equation.driver);
  const extend = (term: Term, factor: Complex, increment: Wave): void =>
    void sums[term].push(addTimes(sums[term][sums[term].length - 1], increment, factor));
  for (let n = 0; n + 1 < times.length; n++) {
    extend(
      "star",
      scaled(endWeights(equation.c).b, -1),
      difference(along[n + 1].slopes[1], along[n].slopes[0]),
    );
    extend("ito", [-1, 0], along[n].slopes[0]);
    extend(
      "driver",
      scaled(equation.c, times[n + 1] - times[n]),
      ofSurvivors(paths, n, driver(X[n], times[n], along[n].Y, Z?.[n])),
    );
  }
  return { paths, along, sums, terminal: terminalValues(equation, paths) };
}

export function terminalValues({ terminal, T }: Equation, paths: Paths): Wave {
  const last = paths.X.length - 1;
  return ofSurvivors(paths, last, field(terminal)(paths.X[last], T));
}

/** The terms for the problem's own u. With ν < 0 they were found for ū, and their conjugates have 1 + i for 1 − i. */
export function termsAsPosed(
  { paths, along, terminal, sums }: Decomposition,
  problem: Problem,
): Decomposition {
  const posed = (wave: Wave): Wave => asPosed(wave, problem);
  return {
    paths,
    along: along.map(({ Y, slopes }) => ({ Y: posed(Y), slopes: slopes.map(posed) })),
    terminal: posed(terminal),
    sums: { star: sums.star.map(posed), ito: sums.ito.map(posed), driver: sums.driver.map(posed) },
  };
}

/** The right-hand side on each path with only some terms on, with its mean and its root-mean-square spread. */
export function rightHandSide(
  { terminal, sums }: Decomposition,
  on: readonly Term[],
): { totals: Wave; mean: Complex; spread: number } {
  const totals = on.reduce((sum, term) => addTimes(sum, sums[term][sums[term].length - 1], [1, 0]), terminal);
  const centre: Complex = [mean(totals.re), mean(totals.im)];
  const spread = Math.sqrt(Math.max(0, mass(totals) / totals.re.length - centre[0] ** 2 - centre[1] ** 2));
  return { totals, mean: centre, spread };
}
