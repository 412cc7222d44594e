// Heat's time step as a plain regression. With c = 1 the *dW term is gone, and both schemes read
//   U_j(x)   = the mean of            U_{j+1} + θΔt f_{j+1}   at x ± δ,   plus (1 − θ) Δt f_j(x)
//   Z_j(x)·δ = half the difference of U_{j+1} + 2θΔt f_{j+1}  at x ± δ
// θ is 0 in the paper's scheme. In the symmetric one it is ½, which makes U and Z right to second order.
import type { Field } from "../../../formula/emit/field.ts";
import { addTimes, copyWave, pointCount, scaleWave, type Points, type Wave } from "../../../formula/wave.ts";
import { withSigns } from "../../scheme/walls.ts";
import type { Phase } from "./phase.ts";

/** A step's values at some points. Only a real problem's driver reads Z. */
export interface Values {
  points: Points;
  U: Wave;
  Z?: ArrayLike<number>;
}

/** `later` is at x + δ and then at x − δ, folded between walls with these signs. */
export function heatTargets(
  f: Field,
  { t, laterShare }: Phase,
  dt: number,
  now: Values,
  later: Values,
  signs?: Float32Array,
): { ofU: Wave; ofSlope: Wave } {
  const count = pointCount(now.points);
  const laterF = laterShare > 0 ? f(later.points, t + dt, later.U, later.Z) : undefined;
  function overSides(span: number, sign: number): Wave {
    const folded = laterF ? addTimes(later.U, laterF, [span, 0]) : later.U;
    const both = signs ? withSigns(folded, signs) : folded;
    return scaleWave(addTimes(copyWave(both, 0, count), copyWave(both, count), [sign, 0]), 0.5);
  }
  return {
    ofU: addTimes(overSides(laterShare * dt, 1), f(now.points, t, now.U, now.Z), [(1 - laterShare) * dt, 0]),
    ofSlope: overSides(2 * laterShare * dt, -1),
  };
}
