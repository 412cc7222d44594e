import { copyWave, pointsFrom, type Points, type Wave } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { centred, domainOf, halfWidthOf, positionsIn } from "./domain.ts";
import type { Problem, SliceName } from "./problem.ts";

export const SLICE_POINTS = 201;
/** The index of s = 0 on a slice. */
export const ORIGIN = (SLICE_POINTS - 1) / 2;
/** Points along each side of the map that a two-dimensional problem gets. */
export const PLANE_POINTS = 49;

type View = Pick<Problem, "dimension" | "window" | "slices">;

/** The point at s on a slice: (s, 0, …, 0) or (s, …, s). */
export function slicePoint(slice: SliceName, dimension: number, s: number): number[] {
  return range(dimension).map((k) => (k === 0 || slice === "diagonal" ? s : 0));
}

export const sliceEnd = (slice: SliceName, view: View): number[] =>
  slicePoint(slice, view.dimension, halfWidthOf(domainOf(view)));

/** s at each point of a slice, as the axes show it. */
export const slicePositions = (view: View): number[] => positionsIn(domainOf(view), SLICE_POINTS);

/** Every point that is drawn, from the middle of the window: each slice in turn and then, when d = 2, the plane row by row. */
export function shownPoints(view: View): Points {
  const domain = centred(domainOf(view));
  const along = positionsIn(domain, SLICE_POINTS);
  const side = positionsIn(domain, PLANE_POINTS);
  return pointsFrom([
    ...view.slices.flatMap((slice) => along.map((s) => slicePoint(slice, view.dimension, s))),
    ...(view.dimension === 2 ? side.flatMap((x2) => side.map((x1) => [x1, x2])) : []),
  ]);
}

/** A wave as it is drawn. */
export interface Curves {
  slices: Wave[];
  plane?: Wave;
}

/** Cut the values at `shownPoints` into their curves. */
export function toCurves(values: Wave, view: View): Curves {
  const slices = view.slices.map((_, n) => copyWave(values, n * SLICE_POINTS, (n + 1) * SLICE_POINTS));
  return view.dimension === 2
    ? { slices, plane: copyWave(values, slices.length * SLICE_POINTS) }
    : { slices };
}
