// The whole of Z along paths, for a driver that reads it. A solver gives Z only along directions.
import { pointCount, pointsFrom, type Points } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { reduce } from "../problem/analysis/directions.ts";
import type { Equation } from "../problem/equation.ts";
import type { Along, Stations } from "../solver/slopes.ts";
import { stepLength } from "./bsde.ts";
import type { Paths } from "./paths.ts";

/** Given stations at each of a run's knots, the run's answers there. */
type Ask = (atKnots: Stations[]) => AsyncGenerator<void, Along[]>;

/** Orthonormal directions that span Z: the few along which u varies, or else the axes. */
function basisOf(equation: Equation): number[][] {
  const all = range(equation.dimension);
  const axes = pointsFrom(all.map((k) => all.map((other) => Number(other === k))));
  const { dimension, x } = reduce(equation)?.toReduced(axes) ?? axes;
  return range(dimension).map((r) => all.map((k) => x[k * dimension + r]));
}

/** Z at each of the paths' times. It takes up to d directions, so it is read only at the knots, and is linear between them. */
export async function* slopesAlong(
  equation: Equation,
  paths: Paths,
  substeps: number,
  ask: Ask,
): AsyncGenerator<void, Float64Array[]> {
  const { dimension } = equation;
  const basis = basisOf(equation);
  const length = stepLength(equation, paths);
  const directions = basis.map((unit) => paths.X[0].x.map((_, k) => length * unit[k % dimension]));
  const knots = paths.X.filter((_, n) => n % substeps === 0);
  const answers = yield* ask(knots.map((points) => ({ points, directions })));

  function assemble(points: Points, { slopes }: Along): Float64Array {
    const Z = new Float64Array(points.x.length);
    basis.forEach((unit, r) => {
      for (let p = 0; p < pointCount(points); p++)
        for (let k = 0; k < dimension; k++) Z[p * dimension + k] += (slopes[r].re[p] * unit[k]) / length;
    });
    return Z;
  }
  const atKnots = knots.map((points, knot) => assemble(points, answers[knot]));
  return paths.times.map((_, n) => {
    const knot = Math.floor(n / substeps);
    const past = n / substeps - knot;
    if (past === 0) return atKnots[knot];
    return atKnots[knot].map((value, k) => value + past * (atKnots[knot + 1][k] - value));
  });
}
