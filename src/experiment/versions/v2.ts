// Version 2's defaults, which are the ones that the app writes.
import type { Analysis } from "../../problem/analysis/analysis.ts";
import { SLICE_POINTS } from "../../problem/slices.ts";
import { clamp } from "../../numerics/vectors.ts";
import { POINTS } from "../problems/read-problem.ts";
import { V1 } from "./v1.ts";
import type { Version } from "./version.ts";

/** Enough for a drawn wave to look smooth. */
const POINTS_IN_A_WAVELENGTH = 8;

/** The usual 200 intervals are each cut evenly, so that a finer slice still holds the usual points. */
function points({ highestWavenumber, reach }: Analysis): number {
  const wavelengths = (reach * highestWavenumber) / Math.PI;
  const cuts = Math.ceil((POINTS_IN_A_WAVELENGTH * wavelengths) / (SLICE_POINTS - 1)) || 1;
  return clamp(1 + cuts * (SLICE_POINTS - 1), POINTS.min, POINTS.max);
}

export const V2: Version = {
  blankProblem: { ...V1.blankProblem, boundary: "open" },
  points,
  settings: V1.settings,
};
