// The symmetric step as a regression that can be drawn.
import { field } from "../../formula/emit/field.ts";
import { copyWave, difference, pointCount, type Points, type Wave } from "../../formula/wave.ts";
import type { Equation } from "../../problem/equation.ts";
import { knownSide, nodeFactors, symmetricResidual } from "./residual.ts";
import { foldPoints, withSigns } from "./walls.ts";

/** U_j at time t, and U_{j+1} at t + Δt. */
export interface StepPair {
  t: number;
  dt: number;
  now(points: Points): Wave;
  next(points: Points): Wave;
}

/**
 * The step is implicit, so r = 0 is rearranged to leave U_j(x) alone on one side. The target is the other:
 *   b W(x) + a E W(x+δ) − b [E V(x+δ) − V(x)] + ½ cΔt f(t_j, U_j),   which is U_j(x) − r(x).
 */
export function symmetricTargets(equation: Equation, pair: StepPair, nodes: Points, weights: number[]): Wave {
  const { t, dt, now, next } = pair;
  const { points, signs } = foldPoints(equation.domain, nodes);
  const f = field(equation.driver);
  const U = now(points);
  const later = next(points);
  const W = withSigns(knownSide(equation.c, later, f(points, t + dt, later), dt), signs);
  const driver = withSigns(f(points, t, U), signs);
  const r = symmetricResidual(equation.c, nodeFactors(weights), W, withSigns(U, signs), driver, dt);
  return difference(copyWave(U, 0, pointCount(nodes) / weights.length), r);
}
