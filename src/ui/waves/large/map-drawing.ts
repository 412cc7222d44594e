// A real u over (x1, x2), under the contours of the estimate and of the reference.
import { domainOf, positionsIn } from "../../../problem/domain.ts";
import { channelsOf } from "../../paths/map-image.ts";
import type { Drawing, Surface } from "../../plots/drawing.ts";
import type { Extent } from "../../plots/extent.ts";
import type { Palette } from "../../plots/palette.ts";
import { contour } from "../contours.ts";
import type { Sight } from "../real/real-figure.ts";
import { styleOfRole } from "../roles.ts";
import {
  BAR_WIDTH,
  drawAxes,
  drawColourBar,
  drawSegments,
  drawWalls,
  fill,
  paint,
  pixelShares,
  roomIn,
  shareOf,
  squareIn,
  type Painter,
} from "./picture.ts";
import { resample } from "./resample.ts";

/** Contours, as shares of the colour scale. None is at its middle, where u = 0 would draw rounding errors. */
const LEVELS = [0.08, 0.25, 0.42, 0.58, 0.75, 0.92];
const CONTOUR_WIDTHS = { estimate: 3, reference: 1.25 };
/** Of 255, so that the contours show against the colours. */
const WASH_OPACITY = 179;

/** The colours of the Paths panel's map: one for each sign, and none at zero or at the end that is nearest to it. */
function signedColours([low, high]: Extent, palette: Palette): (values: Float64Array) => Painter {
  const [negative, positive] = [palette.low, palette.high].map(channelsOf);
  const clear = Math.min(high, Math.max(low, 0));
  return (values) => (p, channels, at) => {
    const isBelow = values[p] < clear;
    const colour = isBelow ? negative : positive;
    const reach = (isBelow ? low : high) - clear;
    channels[at] = colour[0];
    channels[at + 1] = colour[1];
    channels[at + 2] = colour[2];
    channels[at + 3] = reach && WASH_OPACITY * Math.min(1, (values[p] - clear) / reach);
  };
}

export function mapDrawing({
  scene,
  shown,
  axes,
  reading,
}: Pick<Sight, "scene" | "shown" | "axes" | "reading">): Drawing {
  const { problem } = scene.experiment;
  const domain = domainOf(problem);
  const ends: Extent = [reading.place(domain.low), reading.place(domain.high)];
  const values = (shown.estimate ?? shown.reference ?? scene.preview.terminal).plane?.re;
  const [low, high] = axes.plane;
  const draw = (surface: Surface): void => {
    const { context, palette } = surface;
    const box = squareIn(roomIn(surface, BAR_WIDTH));
    const colours = signedColours(axes.plane, palette);
    // On an axis of prices, the points are not evenly spaced.
    const shares = pixelShares(box).map((share) =>
      shareOf(reading.positionAt(ends[0] + share * (ends[1] - ends[0])), [domain.low, domain.high]),
    );
    if (values) fill(surface, box, paint(shares.length, shares.length, colours(resample(values, shares))));
    for (const role of ["estimate", "reference"] as const) {
      const plane = shown[role]?.plane?.re;
      if (!plane) continue;
      const along = positionsIn(domain, Math.sqrt(plane.length)).map((x) => shareOf(reading.place(x), ends));
      const segments = LEVELS.flatMap((share) => contour(plane, along, low + share * (high - low)));
      const { colour } = styleOfRole(role, scene, palette);
      drawSegments(surface, box, segments, { colour, width: CONTOUR_WIDTHS[role] });
    }
    context.strokeStyle = palette.grid;
    context.lineWidth = 1;
    context.strokeRect(box.left, box.top, box.width, box.height);
    drawWalls(surface, box, problem);
    drawAxes(surface, box, { ends, title: `${reading.variable}1` }, { ends, title: `${reading.variable}2` });
    drawColourBar(surface, box, axes.plane, colours);
  };
  return Object.assign(draw, { size: { width: 760, height: 690 } });
}
