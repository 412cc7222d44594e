// The wave over (t, x) as a picture with a pixel for each value. Column 0 is at j = 0, and row 0 at the top of the window.
import type { View } from "../../experiment/links/view.ts";
import { difference, modulus, type Wave } from "../../formula/wave.ts";
import type { Palette } from "../plots/palette.ts";

export type MapKind = View["map"];
export type Column = Float64Array | undefined;

export const quantityName = (kind: MapKind, wave: string): string =>
  ({ re: `Re ${wave}`, im: `Im ${wave}`, modulus: `|${wave}|`, error: "Error" })[kind];

export function quantity(kind: MapKind, wave: Wave, reference?: Wave): Column {
  if (kind === "error") return reference && modulus(difference(wave, reference));
  return kind === "modulus" ? modulus(wave) : wave[kind];
}

/** The colours of negative and of positive values. Zero is clear. */
export const coloursOf = (kind: MapKind, palette: Palette): [string, string] => [
  palette.low,
  kind === "error" ? palette.error : palette.high,
];

export const largestIn = (columns: Column[]): number =>
  Math.max(
    0,
    ...columns.map((column) => column?.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0) ?? 0),
  );

/** The tokens are all written #rrggbb, which a minifier may shorten to #rgb. */
export function channelsOf(colour: string): number[] {
  const digits = colour.length === 4 ? colour.replace(/\w/g, "$&$&") : colour;
  return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

/** A value of size `top` has its full colour. */
export function mapImage(
  columns: Column[],
  top: number,
  colours: [string, string],
): HTMLCanvasElement | undefined {
  const rows = columns.find(Boolean)?.length;
  if (!rows) return undefined;
  const [negative, positive] = colours.map(channelsOf);
  const image = new ImageData(columns.length, rows);
  const { data } = image;
  columns.forEach((column, n) => {
    for (let row = 0; column && row < rows; row++) {
      const value = column[rows - 1 - row];
      const channels = value < 0 ? negative : positive;
      const at = 4 * (row * columns.length + n);
      data[at] = channels[0];
      data[at + 1] = channels[1];
      data[at + 2] = channels[2];
      data[at + 3] = (255 * Math.abs(value)) / top;
    }
  });
  const canvas = Object.assign(document.createElement("canvas"), { width: columns.length, height: rows });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}
