import { field } from "../formula/field.ts";
import type { Points, Wave } from "../formula/wave.ts";
import { erfc } from "../numerics/erfc.ts";
import { FourierGrid } from "../numerics/fourier-grid.ts";
import { clamp, range } from "../numerics/vectors.ts";
import { arrivingWavenumber } from "./analysis/arrivals.ts";
import { halfWidths, type Equation } from "./equation.ts";
import { safeSpacings } from "./analysis/narrow-features.ts";
import { InputError } from "./problem.ts";
import { measureScales } from "./analysis/scales.ts";

const FEWEST_MODES = 64;
/** The most modes along each direction, for one, two and three directions. */
const MOST_MODES = [8192, 512, 128];

/** The size of a box: the padding beyond what is shown, and the modes, along each direction. */
export interface BoxShape {
  pads: number[];
  modes: number[];
}

/** The share of the padding over which G and f have not begun to fade. */
const UNFADED = 0.3;

/**
 * Wide enough that neither dispersion nor a travelling wave carries the box's edge into view.
 * It is `tooCoarse` if even the most modes could pass over a feature of f.
 */
export function firstShape(equation: Equation): BoxShape & { tooCoarse: boolean } {
  const { nu, T, dimension } = equation;
  const { amplitude, wavenumber: inView } = measureScales(equation);
  const shown = halfWidths(equation);
  const padsFor = (k: number): number[] =>
    shown.map((L) => Math.max(L, 12 * Math.sqrt(nu * T), 4 * nu * k * T));
  const unfaded = (pads: number[]): number[] => shown.map((L, k) => L + UNFADED * pads[k]);
  const wavenumber = Math.max(
    inView,
    arrivingWavenumber(equation, amplitude, Math.min(...unfaded(padsFor(inView)))),
  );
  const pads = padsFor(wavenumber);

  const widths = shown.map((L, k) => 2 * (L + pads[k]));
  const forDriver = safeSpacings(equation, amplitude, unfaded(pads)).map((h, k) => widths[k] / h);
  const most = MOST_MODES[dimension - 1];
  const modes = widths.map((width, k) => {
    // A wave too short for the grid would be aliased to a long one, so start above G's own wavenumber.
    const needed = Math.max((3 * wavenumber * width) / (2 * Math.PI), forDriver[k]);
    return clamp(2 ** Math.ceil(Math.log2(needed)), FEWEST_MODES, most);
  });
  return { pads, modes, tooCoarse: forDriver.some((needed) => needed > most) };
}

/** Double the modes along each direction whose tail is too heavy. Gives nothing if none is, or none can. */
export function refined({ pads, modes }: BoxShape, tails: number[], tolerance: number): BoxShape | undefined {
  const finer = modes.map((n, k) => (tails[k] > tolerance && n < MOST_MODES[modes.length - 1] ? 2 * n : n));
  return finer.some((n, k) => n !== modes[k]) ? { pads, modes: finer } : undefined;
}

/** An equation on a grid, with G and f faded out towards the edges so that it is periodic. */
export interface PeriodicBox {
  grid: FourierGrid;
  points: Points;
  /** Π ½ erfc((|y| − L − 0.6 pad) / (0.14 pad)) */
  fade: Float64Array;
  terminal: Wave;
}

export function periodicBox(equation: Equation, { pads, modes }: BoxShape): PeriodicBox {
  const { dimension } = equation;
  const shown = halfWidths(equation);
  const grid = new FourierGrid(
    shown.map((L, k) => L + pads[k]),
    modes,
  );
  const x = new Float64Array(grid.count * dimension).map((_, n) =>
    grid.position(Math.floor(n / dimension), n % dimension),
  );
  const fade = new Float64Array(grid.count).fill(1);
  for (const k of range(dimension)) {
    const known = new Map<number, number>();
    fade.forEach((value, p) => {
      const y = x[p * dimension + k];
      if (!known.has(y)) known.set(y, erfc((Math.abs(y) - shown[k] - 0.6 * pads[k]) / (0.14 * pads[k])) / 2);
      fade[p] = value * (known.get(y) as number);
    });
  }
  const points = { dimension, x };
  const G = field(equation.terminal)(points, equation.T);
  const terminal = {
    re: G.re.map((value, p) => value * fade[p]),
    im: G.im.map((value, p) => value * fade[p]),
  };
  if (!terminal.re.every(Number.isFinite) || !terminal.im.every(Number.isFinite)) {
    const reach = Math.max(...grid.halfWidths).toPrecision(3);
    throw new InputError(
      `terminal (G) is not finite somewhere within ±${reach}, which the spectral grid covers.`,
    );
  }
  return { grid, points, fade, terminal };
}
