import { copyWave, pointsFrom, valueAt, type Complex, type Points, type Wave } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { centred, domainOf, halfWidthOf, positionsIn } from "./domain.ts";
import { nuOf, type Problem, type SliceName } from "./problem.ts";

/** The points on a slice, unless the wave needs more. */
export const SLICE_POINTS = 201;
/** The points along each side of the plane of a two-dimensional problem, unless the wave needs more. */
export const PLANE_POINTS = 49;

type View = Pick<Problem, "dimension" | "window" | "slices" | "points" | "planePoints" | "nu">;

export const pointsOnSlice = ({ points }: Pick<Problem, "points">): number => points ?? SLICE_POINTS;

export const pointsAcrossPlane = ({ planePoints }: Pick<Problem, "planePoints">): number =>
  planePoints ?? PLANE_POINTS;

/** The value in the middle of a slice, which is the origin of a centred window. */
export const middleValue = (slice: Wave): Complex => valueAt(slice, (slice.re.length - 1) / 2);

/** The point at s on a slice, measured from the middle of the window: (s, 0, …, 0) or (s, …, s). */
export function slicePoint(slice: SliceName, dimension: number, s: number): number[] {
  return range(dimension).map((k) => (k === 0 || slice === "diagonal" ? s : 0));
}

export const sliceEnd = (slice: SliceName, view: View): number[] =>
  slicePoint(slice, view.dimension, halfWidthOf(domainOf(view)));

/** s at each point of a slice, as the axes show it. */
export const slicePositions = (view: View): number[] => positionsIn(domainOf(view), pointsOnSlice(view));

/** Every point that is drawn, from the middle of the window: each slice in turn and then, when d = 2, the plane row by row. */
export function shownPoints(view: View): Points {
  const domain = centred(domainOf(view));
  const along = positionsIn(domain, pointsOnSlice(view));
  const side = positionsIn(domain, pointsAcrossPlane(view));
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

/** A solver's values as the problem's own. With ν < 0 the solver has found their conjugates. */
export const asPosed = (values: Wave, view: Pick<Problem, "nu">): Wave =>
  nuOf(view) > 0 ? values : { re: values.re, im: values.im.map((value) => -value) };

/** A solver's values at `shownPoints`, as the problem's own curves. */
export const toCurves = (solved: Wave, view: View): Curves => cutIntoCurves(asPosed(solved, view), view);

export function cutIntoCurves(values: Wave, view: View): Curves {
  const count = pointsOnSlice(view);
  const slices = view.slices.map((_, n) => copyWave(values, n * count, (n + 1) * count));
  return view.dimension === 2 ? { slices, plane: copyWave(values, slices.length * count) } : { slices };
}
