// What a figure on a canvas is drawn with, on screen and in an export.
import type { Palette } from "./palette.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Surface {
  /** In CSS pixels, cleared, and with its font set. */
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
  palette: Palette;
  textSize: number;
}

export interface Drawing {
  (surface: Surface): void;
  /** The room that it needs in an export, if the usual size will not do. */
  size?: Size;
}

/** The latest drawing of each canvas, so that an export can draw it again at its own size. */
export const drawings = new WeakMap<Element, Drawing>();

export const blankCanvas = (width: number, height: number): HTMLCanvasElement =>
  Object.assign(document.createElement("canvas"), { width, height });
