import { remembered } from "../../numerics/remembered.ts";
import type { Problem } from "../problem.ts";
import { potentialAt } from "./potential-profile.ts";

/** Second differences below this share of |V| are rounding errors. */
const ROUNDING = 1e-9;

/**
 * Is there something along x₁ for a wave to get past: a hump, a step or the edge of a well?
 * Each bends V downward somewhere, which a level floor, a slope and a bowl do not.
 */
export const hasBarrier = remembered((problem: Problem): boolean => {
  const { slices, plane } = potentialAt(problem, problem.T / 2);
  const V = (plane ?? slices[0]).re;
  const side = plane ? Math.sqrt(V.length) : V.length;
  return V.some((value, p) => {
    if (p % side === 0 || p % side === side - 1) return false;
    return V[p - 1] - 2 * value + V[p + 1] < -ROUNDING * (Math.abs(V[p - 1]) + Math.abs(V[p + 1]));
  });
});
