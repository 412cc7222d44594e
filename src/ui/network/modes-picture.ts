// The exact fit has no network, so the Fourier modes of the plotted wave stand in its place.
import type { Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { formatNumber } from "../labels.ts";
import type { Size, Surface } from "../plots/drawing.ts";
import { coefficient, type Band } from "./modes.ts";
import { lineOf, PADDING, tile, write, type Picture } from "./picture.ts";

/** `length` is that of the slice. A wave that is only given, and not yet solved for, is grey. */
export function modesPicture(
  wave: Wave,
  { reach, tallest }: Band,
  length: number,
  isGiven: boolean,
  isWave: boolean,
): Picture {
  const modes = range(2 * reach + 1).map((n) => n - reach);
  const sizes = modes.map((n) => Math.hypot(...coefficient(wave, n)));
  const top = Math.max(tallest, ...sizes) || 1;
  const wavenumber = (n: number): string => formatNumber((2 * Math.PI * n) / length);
  const pitch = ({ width }: Size): number => (width - 2 * PADDING) / modes.length;
  const xOf = (n: number, size: Size): number => PADDING + (n + reach + 0.5) * pitch(size);

  function draw(surface: Surface, lit?: number): void {
    const { palette, width, height } = surface;
    const line = lineOf(surface);
    const floor = height - line - 4;
    const colour = isGiven ? palette.terminal : palette.estimate;
    write(surface, `No network: ${isWave ? "the wave" : "u"} is a sum of modes`, [width / 2, line / 2]);
    modes.forEach((n, index) => {
      const tall = Math.max(1, ((floor - 1.4 * line) * sizes[index]) / top);
      const wide = 0.8 * pitch(surface);
      const bar = { x: xOf(n, surface) - wide / 2, y: floor - tall, width: wide, height: tall };
      if (n === lit) tile(surface, { ...bar, y: line, height: floor - line }, palette.lit, 0.15);
      tile(surface, bar, n === lit ? palette.lit : colour, 1);
    });
    const y = floor + line / 2 + 2;
    write(surface, wavenumber(-reach), [PADDING, y], "left");
    write(surface, isWave ? "momentum k" : "frequency k", [width / 2, y]);
    write(surface, wavenumber(reach), [width - PADDING, y], "right");
  }

  return {
    summary: "nothing is trained",
    description: `The exact fit trains nothing. These are the sizes of the plotted ${isWave ? "wave" : "solution"}'s Fourier modes, and the largest is at k = ${wavenumber(modes[sizes.indexOf(Math.max(...sizes))] ?? 0)}.`,
    draw,
    units: modes.map((id) => ({
      id,
      label: `Mode ${id}, k = ${wavenumber(id)}`,
      centre: (size) => [xOf(id, size), size.height / 2],
    })),
  };
}
