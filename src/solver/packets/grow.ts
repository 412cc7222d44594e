// Matching pursuit: the new unit is the packet most like the residual, centred on its peak, over a few widths and every frequency.
import { emptyWave, pointAt, type Complex, type Wave } from "../../formula/wave.ts";
import { plainArithmetic } from "../../numerics/fft/plain.ts";
import { range } from "../../numerics/vectors.ts";
import type { Grid } from "./grid.ts";
import { newPacket, type Packet } from "./packet.ts";
import { GROWTH } from "./tuning.ts";

interface Match {
  /** How much of ‖r‖² it removes. */
  gain: number;
  width: number;
  c: Complex;
  wavenumber: number[];
}

const powerAt = ({ re, im }: Wave, n: number): number => re[n] ** 2 + im[n] ** 2;
const indexOfPeak = (wave: Wave): number =>
  wave.re.reduce((peak, _, n) => (powerAt(wave, n) > powerAt(wave, peak) ? n : peak), 0);

export function bestNewUnit(id: number, grid: Grid, residual: Wave): Packet {
  const peak = indexOfPeak(residual);
  const { widest, reach } = grid.limits;
  const narrowest = GROWTH.narrowest * Math.max(...grid.spacings);
  const octaves = Math.max(0, Math.floor(Math.log2(Math.min(...widest, ...reach) / narrowest)));
  const { c, width, wavenumber } = range(octaves + 1)
    .map((n) => bestOfWidth(grid, residual, peak, narrowest * 2 ** n))
    .reduce((best, match) => (match.gain > best.gain ? match : best));
  return newPacket(id, c, pointAt(grid.points, peak), width, wavenumber);
}

/** A windowed Fourier transform tries every frequency at once. */
function bestOfWidth(grid: Grid, residual: Wave, peak: number, width: number): Match {
  const { columns, rows, spacings, importance, dimension } = grid;
  const counts = [columns, rows];
  const middle = [peak % columns, Math.floor(peak / columns)];
  const reach = GROWTH.windowWidths * width;
  const halves = [0, 1].map((k) => (k < dimension ? Math.ceil(reach / spacings[k]) : 0));
  const from = halves.map((half, k) => Math.max(-half, -middle[k]));
  const to = halves.map((half, k) => Math.min(half, counts[k] - 1 - middle[k]));
  const sizes = [0, 1].map((k) =>
    k < dimension ? 2 ** Math.ceil(Math.log2(GROWTH.padding[dimension - 1] * (to[k] - from[k] + 1))) : 1,
  );
  const windowed = emptyWave(sizes[0] * sizes[1]);
  let square = 0;
  for (let m = from[1]; m <= to[1]; m++) {
    for (let n = from[0]; n <= to[0]; n++) {
      const p = peak + m * columns + n;
      const distance = Math.hypot(n * spacings[0], m * (spacings[1] ?? 0));
      const window = importance[p] * Math.exp(-0.5 * (distance / width) ** 2);
      const at = ((n + sizes[0]) % sizes[0]) * sizes[1] + ((m + sizes[1]) % sizes[1]);
      windowed.re[at] = window * residual.re[p];
      windowed.im[at] = window * residual.im[p];
      square += window * window;
    }
  }
  plainArithmetic(sizes.slice(0, dimension)).transform(windowed, 1);
  const best = indexOfPeak(windowed);
  const modes = [Math.floor(best / sizes[1]), best % sizes[1]];
  return {
    gain: powerAt(windowed, best) / square,
    width,
    c: [-windowed.re[best] / square, -windowed.im[best] / square],
    wavenumber: spacings.map(
      (spacing, k) => (2 * Math.PI * (modes[k] / sizes[k] - Math.round(modes[k] / sizes[k]))) / spacing,
    ),
  };
}
