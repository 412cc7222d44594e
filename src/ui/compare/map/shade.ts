// A cell's colour. The scale is fixed, so that a colour does not change as other cells come in.
import { TRUST_LIMIT } from "../../../experiment/results.ts";
import { clamp } from "../../../numerics/vectors.ts";

/** The errors at the scale's good end, its colourless middle and its bad end. */
export const SHADE_MARKS = [TRUST_LIMIT / 10, TRUST_LIMIT, 1];

export function shadeOf(error: number): string {
  const [good, middle, bad] = SHADE_MARKS;
  const [end, colour] = error < middle ? [good, "--map-good"] : [bad, "--map-bad"];
  const share = clamp(Math.log(error / middle) / Math.log(end / middle), 0, 1);
  return `color-mix(in srgb, var(${colour}) ${Math.round(100 * share)}%, var(--map-middle))`;
}
