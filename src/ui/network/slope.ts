import type { Wave } from "../../formula/wave.ts";
import type { Problem } from "../../problem/problem.ts";
import { slopes, slopeStencils } from "../../problem/physics/grid.ts";
import { slicePositions } from "../../problem/slices.ts";

const STENCILS = slopeStencils(6);

/** ∂u/∂s along a drawn slice, by differences. */
export function slopeAlongSlice({ re, im }: Wave, problem: Problem): Wave {
  const s = slicePositions(problem);
  const along = (part: Float64Array): Float64Array =>
    slopes(part, s.length, 1, STENCILS).map((slope) => slope / (s[1] - s[0]));
  return { re: along(re), im: along(im) };
}
