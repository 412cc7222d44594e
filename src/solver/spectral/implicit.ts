import { fields, withDerivatives } from "../../formula/field.ts";
import type { Formula } from "../../formula/syntax.ts";
import { copyWave, peak, type Wave } from "../../formula/wave.ts";
import type { PeriodicBox } from "../../problem/periodic-box.ts";
import { DivergenceError } from "../walk.ts";

const MOST_ITERATIONS = 30;
/** Newton's method squares the error, so a correction this small leaves a negligible one. */
const TOLERANCE = 1e-7;

/**
 * Solves U − i · weight · f(t, x, U) = known at every point, by Newton's method on (Re U, Im U).
 * Fixed-point iteration would diverge once weight · |∂f/∂u| > 1.
 */
export function implicitSolver(
  driver: Formula,
  { points, fade }: PeriodicBox,
): (known: Wave, t: number, weight: number) => Wave {
  const evaluate = fields(withDerivatives(driver, ["re u", "im u"]));
  return (known, t, weight) => {
    const U = copyWave(known);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const [f, byRe, byIm] = evaluate(points, t, U);
      let largest = 0;
      for (let p = 0; p < fade.length; p++) {
        const w = weight * fade[p];
        const re = U.re[p] + w * f.im[p] - known.re[p];
        const im = U.im[p] - w * f.re[p] - known.im[p];
        // The Jacobian [a b; c d]. A power such as |u|^½ has no derivative at 0.
        const a = 1 + w * (byRe.im[p] || 0);
        const b = w * (byIm.im[p] || 0);
        const c = -w * (byRe.re[p] || 0);
        const d = 1 - w * (byIm.re[p] || 0);
        const dRe = (d * re - b * im) / (a * d - b * c);
        const dIm = (a * im - c * re) / (a * d - b * c);
        U.re[p] -= dRe;
        U.im[p] -= dIm;
        largest = Math.max(largest, Math.abs(dRe) + Math.abs(dIm));
      }
      if (!Number.isFinite(largest)) break;
      if (largest <= TOLERANCE * peak(U)) return U;
    }
    throw new DivergenceError(
      `Newton's method could not solve the step at t = ${Number(t.toPrecision(3))}. Raise the time steps M.`,
    );
  };
}
