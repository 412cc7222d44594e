// What the large pictures share: pixels, axes, contours and walls.
import { toDigits } from "../../../numerics/rounding.ts";
import { range } from "../../../numerics/vectors.ts";
import { domainOf, isOpen } from "../../../problem/domain.ts";
import type { Problem } from "../../../problem/problem.ts";
import { formatNumber } from "../../labels.ts";
import type { Box } from "../../paths/geometry.ts";
import { stroke, write, type Pixel } from "../../paths/pen.ts";
import { blankCanvas, type Surface } from "../../plots/drawing.ts";
import type { Extent } from "../../plots/extent.ts";
import { endStyle } from "../../plots/line-styles.ts";
import type { Segment } from "../contours.ts";

export interface Axis {
  ends: Extent;
  title: string;
}

/** Colours a pixel by setting the four channels from `at`. Pixels are counted row by row from the bottom. */
export type Painter = (pixel: number, channels: Uint8ClampedArray, at: number) => void;

export function paint(width: number, height: number, painter: Painter): HTMLCanvasElement {
  const image = new ImageData(width, height);
  const data = image.data.fill(255);
  for (let row = 0; row < height; row++)
    for (let column = 0; column < width; column++)
      painter(row * width + column, data, 4 * ((height - 1 - row) * width + column));
  const canvas = blankCanvas(width, height);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

/** Finer than this costs time in every frame, and the browser's own smoothing does as well. */
const MOST_PIXELS = 448;

/** The middles of the pixels that a square is painted with, as shares of its side. */
export function pixelShares({ width }: Box): number[] {
  const count = Math.min(Math.ceil(width), MOST_PIXELS);
  return range(count).map((n) => (n + 0.5) / count);
}

export function fill({ context }: Surface, box: Box, image: CanvasImageSource): void {
  context.drawImage(image, box.left, box.top, box.width, box.height);
}

/** In text sizes. */
const MARGIN = { left: 4, right: 1.1, top: 0.7, bottom: 2.8 };

/** The room inside the axes, less `keyWidth` text sizes on the right. */
export function roomIn(
  { width, height, textSize }: Pick<Surface, "width" | "height" | "textSize">,
  keyWidth = 0,
): Box {
  return {
    left: Math.round(MARGIN.left * textSize),
    top: Math.round(MARGIN.top * textSize),
    width: Math.max(1, Math.floor(width - (MARGIN.left + MARGIN.right + keyWidth) * textSize)),
    height: Math.max(1, Math.floor(height - (MARGIN.top + MARGIN.bottom) * textSize)),
  };
}

/** The largest square in the middle of a box, on which both axes have the same scale. */
export function squareIn({ left, top, width, height }: Box): Box {
  const side = Math.min(width, height);
  return {
    left: left + Math.floor((width - side) / 2),
    top: top + Math.floor((height - side) / 2),
    width: side,
    height: side,
  };
}

export const shareOf = (value: number, [low, high]: Extent): number => (value - low) / (high - low);

/** Multiples of 1, 2 or 5 times a power of ten, at most about this many. */
export function ticksIn([low, high]: Extent, most: number): number[] {
  const least = (high - low) / Math.max(2, most);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return range(count || 0).map((n) => toDigits((first + n) * step, 12));
}

/** In text sizes. */
const TICK_SPACING = 3.5;

export function drawAxes({ context, palette, textSize }: Surface, box: Box, x: Axis, y: Axis): void {
  const bottom = box.top + box.height;
  const tick = (...ends: Pixel[]): void => stroke(context, ends, palette.muted, 1);
  for (const value of ticksIn(x.ends, box.width / (TICK_SPACING * textSize))) {
    const at = box.left + box.width * shareOf(value, x.ends);
    tick([at, bottom], [at, bottom + 3]);
    write(context, formatNumber(value), [at, bottom + textSize], palette.muted, "center");
  }
  for (const value of ticksIn(y.ends, box.height / (TICK_SPACING * textSize))) {
    const at = bottom - box.height * shareOf(value, y.ends);
    tick([box.left - 3, at], [box.left, at]);
    write(context, formatNumber(value), [box.left - 5, at], palette.muted, "right");
  }
  write(context, x.title, [box.left + box.width / 2, bottom + 2.1 * textSize], palette.muted, "center");
  context.save();
  context.translate(box.left - 3.3 * textSize, box.top + box.height / 2);
  context.rotate(-Math.PI / 2);
  write(context, y.title, [0, 0], palette.muted, "center");
  context.restore();
}

/** Segments whose ends are shares of the box, from its lower left corner. */
export function drawSegments(
  { context }: Surface,
  { left, top, width, height }: Box,
  segments: Segment[],
  style: { colour: string; width?: number },
): void {
  context.beginPath();
  for (const [x, y] of segments) {
    context.moveTo(left + width * x[0], top + height * (1 - y[0]));
    context.lineTo(left + width * x[1], top + height * (1 - y[1]));
  }
  context.strokeStyle = style.colour;
  context.lineWidth = style.width ?? 1;
  context.stroke();
}

/** The window's four sides, if it is not open. They lie just outside the picture, and hide none of it. */
export function drawWalls({ context, palette }: Surface, box: Box, problem: Problem): void {
  const domain = domainOf(problem);
  if (isOpen(domain)) return;
  const { colour, dash, width = 1 } = endStyle(domain.boundary === "periodic", palette);
  const thickness = Math.min(width, 3);
  context.save();
  context.setLineDash(dash ? [8, 3, 2, 3] : []);
  context.strokeStyle = colour;
  context.lineWidth = thickness;
  const out = thickness / 2;
  context.strokeRect(box.left - out, box.top - out, box.width + thickness, box.height + thickness);
  context.restore();
}

/** In text sizes: the room that a colour bar takes. */
export const BAR_WIDTH = 3;
const BAR_SHADES = 128;

/** The key to a picture's colours, on its right. `colours` paints values that run over `ends`. */
export function drawColourBar(
  surface: Surface,
  picture: Box,
  ends: Extent,
  colours: (values: Float64Array) => Painter,
): void {
  const { context, palette, textSize } = surface;
  const box = { ...picture, left: picture.left + picture.width + 8, width: 8 };
  const values = Float64Array.from(
    range(BAR_SHADES),
    (n) => ends[0] + ((ends[1] - ends[0]) * (n + 0.5)) / BAR_SHADES,
  );
  fill(surface, box, paint(1, BAR_SHADES, colours(values)));
  for (const value of ticksIn(ends, box.height / (1.5 * TICK_SPACING * textSize))) {
    const at = box.top + box.height * (1 - shareOf(value, ends));
    write(context, formatNumber(value), [box.left + box.width + 3, at], palette.muted);
  }
}
