import { pointsFrom, type Points, type Wave } from "../../formula/wave.ts";
import { normal, seedKey, subKey, uniform } from "../../numerics/random.ts";
import { range } from "../../numerics/vectors.ts";
import { halfWidths, type Equation } from "../equation.ts";

/**
 * Fixed, scattered points where the solution matters, for sizing a problem up. They lie in the shown
 * box if d ≤ 2. Above that they lie round the slices, from very near to as far as paths wander.
 */
export function surveyPoints(equation: Equation, count: number): Points {
  const { dimension, ends, nu, T } = equation;
  const box = halfWidths(equation);
  return pointsFrom(
    range(count).map((p) => {
      const key = subKey(seedKey(0), p);
      const along = (2 * (p + uniform(key, 0))) / count - 1;
      if (dimension <= 2) return box.map((half, k) => half * (k === 0 ? along : 2 * uniform(key, k) - 1));
      const spread = Math.sqrt(nu * T) * uniform(key, 1) ** 2;
      return ends[p % ends.length].map((end, k) => end * along + spread * normal(key, k + 1));
    }),
  );
}

/** Fixed, scattered values of u, of about the given size, to try a driver on. */
export function surveyValues(amplitude: number, count: number): Wave {
  const part = (n: number): Float64Array =>
    new Float64Array(count).map((_, p) => amplitude * normal(seedKey(n), p));
  return { re: part(1), im: part(2) };
}
