import type { Wave } from "../../formula/wave.ts";
import type { Problem } from "../../problem/problem.ts";
import { domainOf } from "../../problem/domain.ts";
import { slopes, slopeStencils } from "../../problem/physics/grid.ts";
import { slicePositions } from "../../problem/slices.ts";

const STENCILS = slopeStencils(6);
/** A higher order would ring at a payoff's kinks. */
const NARROW_STENCILS = slopeStencils(2);

/** The slope of real values at evenly spaced points across the window. */
export function realSlope(values: Float64Array, problem: Problem): Float64Array {
  const { low, high } = domainOf(problem);
  const spacing = (high - low) / (values.length - 1);
  return slopes(values, values.length, 1, NARROW_STENCILS).map((slope) => slope / spacing);
}

/** ∂u/∂s along a drawn slice, by differences. */
export function slopeAlongSlice({ re, im }: Wave, problem: Problem): Wave {
  const s = slicePositions(problem);
  const along = (part: Float64Array): Float64Array =>
    slopes(part, s.length, 1, STENCILS).map((slope) => slope / (s[1] - s[0]));
  return { re: along(re), im: along(im) };
}
