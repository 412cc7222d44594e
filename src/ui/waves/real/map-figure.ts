import { range } from "../../../numerics/vectors.ts";
import { domainOf, positionsIn } from "../../../problem/domain.ts";
import { PLANE_POINTS } from "../../../problem/slices.ts";
import { describeRun } from "../../labels.ts";
import type { Extent } from "../../plots/extent.ts";
import type { Figure, Trace } from "../../plots/figure.ts";
import type { Palette } from "../../plots/palette.ts";
import { bundle } from "../../plots/traces.ts";
import { spaceRange } from "../../solve/stage/walls.ts";
import { contour } from "../contours.ts";
import { nameOfRole, styleOfRole } from "../roles.ts";
import { placedWalls, type Sight } from "./real-figure.ts";

/** Contours, as shares of the colour scale. None is at its middle, where u = 0 would draw rounding errors. */
const LEVELS = [0.08, 0.25, 0.42, 0.58, 0.75, 0.92];
const CONTOUR_WIDTHS = { estimate: 2.5, reference: 1.25 };
/** An opacity of 70%, as the last two digits of a colour, so that the contours show against it. */
const WASH = "b3";

/** The colours of the Paths panel's map: one for each sign, and none at zero. */
function colourScale([low, high]: Extent, palette: Palette): [number, string][] {
  const zero: [number, string][] = low < 0 && high > 0 ? [[low / (low - high), palette.card]] : [];
  return [
    [0, low < 0 ? palette.low + WASH : palette.card],
    ...zero,
    [1, high > 0 ? palette.high + WASH : palette.card],
  ];
}

/** A real u over (x1, x2), under the contours of the estimate and of the reference. */
export function mapFigure(sight: Sight): Figure {
  const { scene, shown, axes, reading, palette } = sight;
  const { problem } = scene.experiment;
  const along = positionsIn(domainOf(problem), PLANE_POINTS).map(reading.place);
  const values = (shown.estimate ?? shown.reference ?? scene.preview.terminal).plane?.re ?? [];
  const [low, high] = axes.plane;
  const map = {
    type: "heatmap",
    name: "u",
    x: along,
    y: along,
    z: range(PLANE_POINTS).map((row) => [...values.slice(row * PLANE_POINTS, (row + 1) * PLANE_POINTS)]),
    zmin: low,
    zmax: high,
    // The quick way needs evenly spaced points.
    zsmooth: reading.inPrices ? "best" : "fast",
    colorscale: colourScale(axes.plane, palette),
    colorbar: { thickness: 8, outlinewidth: 0, xpad: 4, ypad: 0, exponentformat: "power" },
    hovertemplate: "%{x:.3~g}, %{y:.3~g}: %{z:.4~g}<extra></extra>",
  } as Trace;
  const contours = (["estimate", "reference"] as const).flatMap((role) => {
    const plane = shown[role]?.plane?.re;
    if (!plane) return [];
    const segments = LEVELS.flatMap((share) => contour(plane, along, low + share * (high - low)));
    const { colour } = styleOfRole(role, scene, palette);
    return [bundle(nameOfRole(role, scene), segments, { colour, width: CONTOUR_WIDTHS[role] })];
  });
  const ends = spaceRange(problem).map(reading.place);
  const axis = { range: ends, showgrid: false, zeroline: false, constrain: "domain" as const };
  return {
    data: [map, ...contours],
    x: { ...axis, title: `${reading.variable}1` },
    y: { ...axis, title: `${reading.variable}2`, scaleanchor: "x" },
    layout: { shapes: [...placedWalls(problem, "x", sight), ...placedWalls(problem, "y", sight)] },
    caption: shown.estimate && describeRun(scene.experiment),
  };
}
