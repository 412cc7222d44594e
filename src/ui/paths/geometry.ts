// Where things are in the paths' figure, in CSS pixels.
import { clamp } from "../../numerics/vectors.ts";
import { domainOf, endsOf } from "../../problem/domain.ts";
import { showsReal } from "../../problem/physics/classical.ts";
import { isForward, type Problem } from "../../problem/problem.ts";
import { formatNumber } from "../labels.ts";
import type { Surface } from "../plots/drawing.ts";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The means take this share of the width, within limits in text sizes that keep their key legible. */
const MEANS_WIDTH = { share: 0.33, least: 12, most: 20 };
/** A real problem's values take more, which includes room for their axis, in text sizes. */
const VALUES = { share: 0.52, axis: 3.2 };
/** The width of a digit, in text sizes. */
const DIGIT = 0.6;
const GAP = 10;

export function boxesOf(
  { width, height, textSize }: Pick<Surface, "width" | "height" | "textSize">,
  problem: Problem,
): { map: Box; means: Box } {
  const digits = Math.max(...endsOf(domainOf(problem)).map((end) => formatNumber(end).length));
  const left = GAP + DIGIT * textSize * Math.max(2, digits);
  const line = textSize + 6;
  const real = showsReal(problem);
  const wide = real
    ? VALUES.share * width
    : clamp(MEANS_WIDTH.share * width, MEANS_WIDTH.least * textSize, MEANS_WIDTH.most * textSize);
  const axis = real ? VALUES.axis * textSize : 0;
  return {
    map: { left, top: line, width: width - left - wide - 2 * GAP, height: height - 2 * line - 2 },
    means: {
      left: width - wide - GAP / 2 + axis,
      top: line,
      width: wide - axis - (real ? GAP / 2 : 0),
      height: height - line - 4,
    },
  };
}

/** From j/M to the share of the way along the time axis, and back, since it is its own inverse. */
export const alongClock = (problem: Problem, share: number): number =>
  isForward(problem) ? 1 - share : share;
