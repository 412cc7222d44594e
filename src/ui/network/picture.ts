// What the network panel shows of one solver, and the strokes that its pictures share.
import { clamp } from "../../numerics/vectors.ts";
import type { Size, Surface } from "../plots/drawing.ts";

export interface Box extends Size {
  x: number;
  y: number;
}

export interface Picture {
  /** A few words beside the heading. */
  summary: string;
  description: string;
  draw(surface: Surface, lit?: number): void;
  /** What can be pointed at, in the order of the arrow keys. */
  units: { id: number; label: string; centre(size: Size): [x: number, y: number] }[];
}

export const PADDING = 10;

/** The height of a line of text, in a layout that must not depend on the font, since pointing uses it too. */
export const lineOf = ({ height }: Size): number => clamp(height / 12, 15, 28);

export function write(
  { context, palette, width }: Surface,
  text: string,
  [x, y]: [number, number],
  align: CanvasTextAlign = "center",
  colour = palette.muted,
): void {
  context.fillStyle = colour;
  context.textAlign = align;
  context.textBaseline = "middle";
  context.fillText(text, x, y, width - 2 * PADDING);
}

export function tile(
  { context }: Surface,
  { x, y, width, height }: Box,
  colour: string,
  opacity: number,
): void {
  context.globalAlpha = opacity;
  context.fillStyle = colour;
  context.beginPath();
  context.roundRect(x, y, width, height, Math.min(4, height / 4));
  context.fill();
  context.globalAlpha = 1;
}

export interface Stroke {
  colour: string;
  width?: number;
  dash?: number[];
  /** The opacity of a wash between the curve and zero. */
  wash?: number;
}

/** Evenly spaced values across a box, whose bottom and top stand for `low` and `high`. */
export function curve(
  { context }: Surface,
  box: Box,
  values: ArrayLike<number>,
  [low, high]: [number, number],
  { colour, width = 1.25, dash = [], wash = 0 }: Stroke,
): void {
  const yOf = (value: number): number => box.y + box.height * clamp((high - value) / (high - low), 0, 1);
  context.beginPath();
  for (let p = 0; p < values.length; p++)
    context.lineTo(box.x + (box.width * p) / (values.length - 1), yOf(values[p]));
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineJoin = "round";
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
  if (wash === 0) return;
  context.lineTo(box.x + box.width, yOf(0));
  context.lineTo(box.x, yOf(0));
  context.fillStyle = colour;
  context.globalAlpha = wash;
  context.fill();
  context.globalAlpha = 1;
}

export const inset = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x + by,
  y: y + by,
  width: width - 2 * by,
  height: height - 2 * by,
});

/** Words in place of a network that cannot be drawn. */
export const notice = (summary: string, lines: string[]): Picture => ({
  summary,
  description: lines.join(" "),
  units: [],
  draw(surface) {
    const { width, height, palette } = surface;
    tile(surface, inset({ x: 0, y: 0, width, height }, PADDING), palette.grid, 0.5);
    lines.forEach((line, n) =>
      write(surface, line, [width / 2, height / 2 + (n - (lines.length - 1) / 2) * 1.2 * lineOf(surface)]),
    );
  },
});
