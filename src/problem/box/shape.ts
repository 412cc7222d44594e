// How large a periodic box must be, and how fine, to stand for an equation's domain.
import { clamp } from "../../numerics/vectors.ts";
import { arrivingWavenumber } from "../analysis/features/arrivals.ts";
import { finestSpan } from "../analysis/features/details.ts";
import { safeSpacings, type Features } from "../analysis/features/narrow-features.ts";
import { measureScales } from "../analysis/scales.ts";
import { isOpen } from "../domain.ts";
import { halfWidths, type Equation } from "../equation.ts";

const FEWEST_MODES = 64;
/** The most modes along each direction, for one, two and three directions. */
const MOST_MODES = [8192, 512, 128];
/** The share of the padding over which G and f have not begun to fade. */
export const UNFADED = 0.3;

/** Where a box turns back on itself, and over what width. */
export interface Turn {
  at: number;
  width: number;
}

export interface BoxShape {
  /** Along each direction, the room beyond what is shown. */
  pads: number[];
  modes: number[];
  /** Could even the most modes pass over a feature of G or f? */
  tooCoarse: boolean;
  /** Does the padding take in the waves that reach it? */
  absorbs?: boolean;
  /** Does a cell that a jump of the potential cuts take its mean? Version 1's exact fit took none, and its reference took all. */
  averages?: boolean;
  /** Is it the box of a damped equation? Then nothing fades, and a cell that a kink or a jump of G cuts takes its mean. */
  damped?: boolean;
  /** Along each direction of such a box, if it has no walls. */
  turns?: Turn[];
}

export const unfadedWidths = (equation: Equation, pads: number[]): number[] =>
  halfWidths(equation).map((L, k) => L + UNFADED * pads[k]);

/** Between walls: the domain, or it and its mirror image. Otherwise so wide that nothing carries the box's edge into view. */
export function roomyShape(equation: Equation, features?: Features): BoxShape {
  const { nu, T, domain } = equation;
  const { amplitude, wavenumber: inView } = measureScales(equation);
  const shown = halfWidths(equation);
  if (!isOpen(domain)) {
    const pads = shown.map((L) => (domain.boundary === "periodic" ? 0 : L));
    return shapeWith(equation, pads, inView, features);
  }
  const padsFor = (k: number): number[] =>
    shown.map((L) => Math.max(L, 12 * Math.sqrt(nu * T), 4 * nu * k * T));
  const from = Math.min(...unfadedWidths(equation, padsFor(inView)));
  const wavenumber = Math.max(inView, arrivingWavenumber(equation, amplitude, from));
  return shapeWith(equation, padsFor(wavenumber), wavenumber, features);
}

export const modesFor = (count: number, dimension: number): number =>
  clamp(2 ** Math.ceil(Math.log2(count)), FEWEST_MODES, MOST_MODES[dimension - 1]);

/** The fewest modes that hold waves of about this wavenumber, and touch every feature of G and f. */
export function shapeWith(
  equation: Equation,
  pads: number[],
  wavenumber: number,
  features?: Features,
  scanned = isOpen(equation.domain) ? unfadedWidths(equation, pads) : halfWidths(equation),
): BoxShape {
  const { amplitude } = measureScales(equation);
  const widths = halfWidths(equation).map((L, k) => 2 * (L + pads[k]));
  const forDriver = safeSpacings(equation, amplitude, scanned, features).map((h, k) => widths[k] / h);
  const most = MOST_MODES[equation.dimension - 1];
  const forDetails = widths.map((width, k) => width / finestSpan(equation, k, scanned));
  const modes = widths.map((width, k) => {
    // A wave too short for the grid would be aliased to a long one, so start above G's own wavenumber.
    const needed = Math.max((3 * wavenumber * width) / (2 * Math.PI), forDriver[k]);
    const held = (count: number): number => modesFor(count, equation.dimension);
    // A grid that touches a detail is refined from there. One that does not starts with two points across it.
    return held(needed) < forDetails[k] ? held(2 * forDetails[k]) : held(needed);
  });
  return { pads, modes, tooCoarse: [...forDriver, ...forDetails].some((needed) => needed > most) };
}

/** Double the modes along each direction whose tail is too heavy. Gives nothing if none is, or none can. */
export function refined(shape: BoxShape, tails: number[], tolerance: number): BoxShape | undefined {
  const { modes } = shape;
  const finer = modes.map((n, k) => (tails[k] > tolerance && n < MOST_MODES[modes.length - 1] ? 2 * n : n));
  return finer.some((n, k) => n !== modes[k]) ? { ...shape, modes: finer } : undefined;
}

export const pointsIn = ({ modes }: BoxShape): number => modes.reduce((a, b) => a * b);
