// The axes of a real problem's plots. They are set before the run, so that they hold still during it.
import type { Frame } from "../../../experiment/results.ts";
import { domainOf, positionsIn } from "../../../problem/domain.ts";
import { spotPrice } from "../../../problem/physics/spot-price.ts";
import type { Problem } from "../../../problem/problem.ts";
import type { Preview } from "../../../state/experiment/preview.ts";
import { realSlope } from "../../network/slope.ts";
import { extentOf, framed, stretchedTo, type Extent } from "../../plots/extent.ts";
import type { Scene } from "../../solve/scene.ts";
import { forecast } from "./forecast.ts";

/** Z/S is an option's hedge in shares. */
export type Axes = Record<"u" | "Z" | "shares" | "plane", Extent>;

/** Where G jumps, Z has no bound near T. So Z's axis is set once this share of the walk is done. */
const SETTLED = 0.25;
/** It takes in the steeper slopes before that only if they make it at most this many times as long. */
const MOST_STRETCH = 2;
/** A slope below this share of u, across the window, is the reference's own error. */
const LEVEL = 1e-6;

/** Values at evenly spaced points across the window, each divided by the price there. */
export function perShare(values: Float64Array, problem: Problem): Float64Array {
  const positions = positionsIn(domainOf(problem), values.length);
  const spot = spotPrice(problem) ?? 1;
  return values.map((value, p) => value / (spot * Math.exp(positions[p])));
}

/** `early` and `settled` are u along the slice, before and after Z has settled. */
function extentsOf(problem: Problem, early: Float64Array[], settled: Float64Array[]): Omit<Axes, "plane"> {
  const u = extentOf([...early, ...settled]);
  const { low, high } = domainOf(problem);
  const least = (LEVEL * Math.max(-u[0], u[1])) / (high - low);
  const slopeOf = (curve: Float64Array): Float64Array =>
    realSlope(curve, problem).map((slope) => (Math.abs(slope) < least ? 0 : slope));
  const slopeExtent = (inUnits: (slopes: Float64Array) => Float64Array): Extent => {
    const [floor, ceiling] = extentOf([[0], ...settled.map(slopeOf).map(inUnits)]);
    const all = extentOf([[floor, ceiling], ...early.map(slopeOf).map(inUnits)]);
    return all[1] - all[0] <= MOST_STRETCH * (ceiling - floor) ? all : [floor, ceiling];
  };
  return {
    u,
    Z: slopeExtent((slopes) => slopes),
    shares: slopeExtent((slopes) => perShare(slopes, problem)),
  };
}

function survey({ experiment: { problem }, preview, slice }: Scene): Axes {
  const { terminal, reference } = preview;
  const curves = reference?.curves.map(({ slices }) => slices[slice].re);
  const count = Math.ceil((1 - SETTLED) * (curves?.length ?? 0));
  const early = [terminal.slices[slice].re, ...(curves?.slice(count) ?? [])];
  const { u, Z, shares } = extentsOf(problem, early, curves?.slice(0, count) ?? forecast(problem, slice));
  const planes = [terminal, ...(reference?.curves ?? [])].map(({ plane }) => plane?.re ?? []);
  const plane = extentOf([u, ...planes]);
  // A slice along a nodal line holds only rounding errors, which its own axes would magnify.
  const isNodal = u[1] - u[0] < LEVEL * (plane[1] - plane[0]);
  const own = (extent: Extent): Extent => framed(isNodal ? extentOf([extent, plane]) : extent);
  return { u: own(u), Z: own(Z), shares: own(shares), plane: framed(plane) };
}

const surveyed = new WeakMap<Preview, Axes[]>();

/** With no reference the axes rest on a forecast, so they give way if a run's last frame lies outside them. */
export function axesOf(scene: Scene, last?: Frame): Axes {
  const { preview, slice, experiment } = scene;
  const bySlice = surveyed.get(preview) ?? [];
  surveyed.set(preview, bySlice);
  bySlice[slice] ??= survey(scene);
  const axes = bySlice[slice];
  if (preview.reference || !last || last.j === experiment.steps) return axes;

  const { slices, plane } = last.estimate;
  const hasSettled = last.j <= (1 - SETTLED) * experiment.steps;
  const found = extentsOf(experiment.problem, [slices[slice].re], hasSettled ? [slices[slice].re] : []);
  return {
    u: stretchedTo(axes.u, found.u),
    Z: stretchedTo(axes.Z, found.Z),
    shares: stretchedTo(axes.shares, found.shares),
    plane: stretchedTo(axes.plane, extentOf([plane?.re ?? []])),
  };
}
