import { differentiate } from "../../formula/algebra/differentiate.ts";
import { field } from "../../formula/emit/field.ts";
import type { Formula } from "../../formula/syntax.ts";
import { difference, peak, pointsFrom, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { halfWidthOf, isOpen, positionsIn } from "../domain.ts";
import type { Equation } from "../equation.ts";

const POINTS_ALONG_A_WALL = 33;

/**
 * How far a wave is from meeting the boundary condition, in units of u. A slope counts as the change that it makes
 * over 1/k, or over the half-width if that is shorter.
 */
export function boundaryGap(
  { dimension, domain }: Equation,
  wave: Formula,
  t: number,
  wavenumber: number,
): number {
  if (isOpen(domain)) return 0;
  const along = dimension === 1 ? [0] : positionsIn(domain, POINTS_ALONG_A_WALL);
  const length = Math.min(halfWidthOf(domain), 1 / wavenumber);
  const gaps = range(dimension).map((k) => {
    const onWalls = (formula: Formula): Wave[] =>
      [domain.low, domain.high].map((end) =>
        field(formula)(pointsFrom(along.map((s) => range(dimension).map((n) => (n === k ? end : s)))), t),
      );
    if (domain.boundary === "dirichlet") return Math.max(...onWalls(wave).map(peak));
    const slopes = onWalls(differentiate(wave, k));
    if (domain.boundary === "neumann") return length * (Math.max(...slopes.map(peak)) || 0);
    const [first, last] = onWalls(wave);
    return Math.max(peak(difference(first, last)), length * (peak(difference(slopes[0], slopes[1])) || 0));
  });
  return Math.max(...gaps);
}
