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
const MEANS_WIDTH = { share: 0.36, least: 12, most: 24 };
/** A real problem's values take more, which includes room for their axis, in text sizes. */
const VALUES = { share: 0.52, axis: 3.2 };
/** The width of a digit, in text sizes. */
const DIGIT = 0.6;
const GAP = 10;

/** An enlarged figure's terms take this share of the map's column. A tall one has its means below, in this share of its height. */
const ENLARGED = { terms: 0.37, stackedMeans: 0.45 };

interface Boxes {
  map: Box;
  means: Box;
  terms?: Box;
}

type Room = Pick<Surface, "width" | "height" | "textSize">;

export function boxesOf(room: Room, problem: Problem, enlarged: boolean): Boxes {
  const { map, means } = sideBySide(room, problem);
  if (!enlarged) return { map, means };
  const line = map.top;
  if (room.height > room.width) {
    const height = ENLARGED.stackedMeans * room.height;
    const left = showsReal(problem) ? GAP + VALUES.axis * room.textSize : GAP;
    Object.assign(map, { width: room.width - map.left - 2 * GAP, height: map.height - height - line });
    Object.assign(means, {
      left,
      top: room.height - height,
      width: room.width - left - 2 * GAP,
      height: height - 4,
    });
  }
  const taken = ENLARGED.terms * map.height;
  const top = map.top + map.height - taken + 2 * line + GAP;
  return {
    map: { ...map, height: map.height - taken },
    means,
    terms: { ...map, top, height: taken - line - 1.5 * GAP },
  };
}

function sideBySide({ width, height, textSize }: Room, problem: Problem): Boxes {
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
