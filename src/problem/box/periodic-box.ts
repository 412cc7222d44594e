import { field } from "../../formula/emit/field.ts";
import type { Formula } from "../../formula/syntax.ts";
import { mass, type Points, type Wave } from "../../formula/wave.ts";
import { erfc } from "../../numerics/erfc.ts";
import { FourierGrid } from "../../numerics/fourier-grid.ts";
import { range } from "../../numerics/vectors.ts";
import { polesOnWalls, type Pole } from "../analysis/poles.ts";
import { fold, isOpen } from "../domain.ts";
import { halfWidths, type Equation } from "../equation.ts";
import { InputError } from "../problem.ts";
import { terminalOverCells } from "./cell-means.ts";
import { turned } from "./damped.ts";
import { extended, signedPoints } from "./extension.ts";
import { UNFADED, type BoxShape } from "./shape.ts";

/** An equation on a periodic grid. Beyond a wall is its mirror image. With no walls, G and f fade out towards the edges, or the box turns back. */
export interface PeriodicBox {
  grid: FourierGrid;
  spacings: number[];
  /** Each point, folded into the domain, and as one more coordinate the sign that u has there. */
  points: Points;
  /** For each point and direction, what takes the slope on the grid to the slope at the folded point. */
  flips: Float64Array;
  /** f at those points. */
  driver: Formula;
  /** Π ½ erfc((|y| − L − 0.6 pad) / (0.14 pad)), or 1 where nothing fades. */
  fade: Float64Array;
  terminal: Wave;
  poles: Pole[];
  /** The rate at which each point absorbs, if any does. */
  absorption?: Float64Array;
}

export function periodicBox(equation: Equation, shape: BoxShape): PeriodicBox {
  const { pads, modes, absorbs, damped, turns } = shape;
  const { dimension, domain, nu } = equation;
  const shown = halfWidths(equation);
  const grid = new FourierGrid(
    shown.map((L, k) => L + pads[k]),
    modes,
  );
  const x = new Float64Array(grid.count * dimension).map((_, n) =>
    grid.position(Math.floor(n / dimension), n % dimension),
  );
  const fade = new Float64Array(grid.count).fill(1);
  const absorption = new Float64Array(grid.count);
  for (const k of isOpen(domain) && !damped ? range(dimension) : []) {
    const fades = new Map<number, number>();
    for (let p = 0; p < grid.count; p++) {
      const beyond = Math.abs(x[p * dimension + k]) - shown[k];
      if (!fades.has(beyond)) fades.set(beyond, erfc((beyond - 0.6 * pads[k]) / (0.14 * pads[k])) / 2);
      fade[p] *= fades.get(beyond) as number;
      absorption[p] += absorbingRate(beyond - UNFADED * pads[k], (1 - UNFADED) * pads[k], nu);
    }
  }
  const bends = turns?.map((turn) => rememberedByPlace((y) => turned(turn, y)));
  const place = (given: Points): Points =>
    signedPoints(domain, bends ? { dimension, x: given.x.map((y, n) => bends[n % dimension](y).x) } : given);
  const points = place({ dimension, x });
  const flips = x.map((y, n) => {
    const sign = points.x[Math.floor(n / dimension) * points.dimension + dimension];
    return sign * (bends ? bends[n % dimension](y) : fold(domain, y)).flip;
  });

  const spacings = grid.halfWidths.map((half, k) => (2 * half) / modes[k]);
  const G = damped
    ? terminalOverCells(equation, { dimension, x }, spacings, place)
    : field(extended(equation, equation.terminal))(points, equation.T);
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
  return {
    grid,
    spacings,
    points,
    flips,
    driver: extended(equation, equation.driver),
    fade,
    terminal: grid.keep(terminal),
    poles: polesOnWalls(equation),
    ...(absorbs && { absorption }),
  };
}

/** A grid has few distinct coordinates. */
function rememberedByPlace<Value>(work: (y: number) => Value): (y: number) => Value {
  const known = new Map<number, Value>();
  return (y) => {
    if (!known.has(y)) known.set(y, work(y));
    return known.get(y) as Value;
  };
}

/** How many times larger u is over the whole box than over the window, and at least 1. */
export function dominance(equation: Equation, { grid }: PeriodicBox): (u: Wave) => number {
  const shown = halfWidths(equation);
  const inView = range(grid.count).filter((p) => shown.every((L, k) => Math.abs(grid.position(p, k)) <= L));
  return (u) => {
    const seen = inView.reduce((sum, p) => sum + u.re[p] ** 2 + u.im[p] ** 2, 0) / inView.length;
    return Math.max(1, Math.sqrt(mass(u) / grid.count / seen) || 1);
  };
}

/** The constant of Manolopoulos's absorbing potential (J. Chem. Phys. 117, 9552), whose pole stops waves of every speed. */
const POLE = 2.62;

/** At a depth into a layer of some thickness. */
function absorbingRate(depth: number, thickness: number, nu: number): number {
  if (depth <= 0) return 0;
  const s = Math.min(depth / thickness, 1);
  const profile = (4 / POLE ** 2) * (1 / (1 - s) ** 2 + 1 / (1 + s) ** 2 - 2);
  return (nu / 2) * ((2 * Math.PI) / thickness) ** 2 * profile;
}

/** A function that absorbs for a span of time, in place, and gives the share of the wave that lay where the box absorbs. */
export function absorber({ grid, absorption }: PeriodicBox, span: number): (u: Wave) => number {
  if (!absorption) return () => 0;
  return grid.damper(absorption.map((rate) => Math.exp(-rate * span)));
}
