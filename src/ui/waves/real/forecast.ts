// A rough idea of a real solution that has no reference. It sets the axes before the run, and is never drawn.
import { field } from "../../../formula/emit/field.ts";
import { pointsFrom, type Points } from "../../../formula/wave.ts";
import { normal, seedKey } from "../../../numerics/random.ts";
import { across, range } from "../../../numerics/vectors.ts";
import { halfWidthOf } from "../../../problem/domain.ts";
import { toEquation, type Equation } from "../../../problem/equation.ts";
import type { Problem } from "../../../problem/problem.ts";
import { slicePoint } from "../../../problem/slices.ts";

const POINTS = 9;
const PAIRS_OF_PATHS = 24;
/** The shares of T that are left to go. */
const TIMES_LEFT = [1, 0.5, 0.25];
const EULER_STEPS = 16;
/** Euler's rule is unstable where halving its step changes more than this share of the answer. */
const UNSTABLE = 0.25;

/** u′ = f(t, x, u) at each point by itself, with no Z. */
function driven({ driver, T }: Equation, points: Points, start: Float64Array, left: number): Float64Array {
  const f = field(driver);
  const im = new Float64Array(start.length);
  const [rough, fine] = [EULER_STEPS, 2 * EULER_STEPS].map((steps) =>
    range(steps).reduce((re, n) => {
      const rate = f(points, T - (n * left) / steps, { re, im }).re;
      return re.map((u, p) => u + (left / steps) * rate[p]);
    }, start),
  );
  return fine.map((u, p) => (Math.abs(u - rough[p]) <= UNSTABLE * Math.abs(u) ? u : start[p]));
}

/** The mean of G over a few paths, then driven by f: at evenly spaced points of a slice, for each of a few times. */
export function forecast(problem: Problem, slice: number): Float64Array[] {
  const equation = toEquation(problem);
  const { dimension, nu, T, domain } = equation;
  const G = field(equation.terminal);
  const moves = range(PAIRS_OF_PATHS)
    .map((n) => range(dimension).map((k) => normal(seedKey(n), k)))
    .flatMap((move) => [move, move.map((w) => -w)]);
  const starts = across(halfWidthOf(domain), POINTS).map((s) =>
    slicePoint(problem.slices[slice], dimension, s),
  );
  return TIMES_LEFT.map((share) => {
    const spread = Math.sqrt(nu * share * T);
    const means = Float64Array.from(starts, (start) => {
      const ends = pointsFrom(moves.map((move) => start.map((x, k) => x + spread * move[k])));
      return G(ends, T).re.reduce((sum, value) => sum + value) / moves.length;
    });
    if (domain.boundary === "dirichlet") means.fill(0, 0, 1).fill(0, -1);
    return driven(equation, pointsFrom(starts), means, share * T);
  });
}
