// The spikes and ripples of G and f, measured at their own scale, so that no spacing of samples can hide them.
import type { Wave } from "../../../formula/wave.ts";
import { remembered } from "../../../numerics/remembered.ts";
import { range } from "../../../numerics/vectors.ts";
import type { Equation } from "../../equation.ts";
import { moved, type Place } from "./crossings.ts";
import { HAIR, terrainOf, type Terrain } from "./landmarks.ts";
import { infiniteWalls } from "../poles.ts";
import { measureScales } from "../scales.ts";

export interface Detail {
  place: Place;
  /** Time is the last. */
  axis: number;
  /** A spike's width, or half of a ripple's period. */
  span: number;
}

export interface Details {
  terminal: Terrain;
  driver: Terrain;
  all: Detail[];
  /** Those of G and of any forcing, at their landmarks. A wave with such a detail moves at about νπ/span. */
  ofSources: Detail[];
}

/** How much of u a grid may lose by passing over one detail. */
const NEGLIGIBLE = 0.005;
/** f is tried at these multiples of the amplitude, since a feature may show at only some. */
const SIZES_OF_U = [0.3, 1, 2];
/** A spike is looked at from half of the window down to a billionth of it, by halves. */
const SCALES = 30;
/** Seen from h on each side, a hill, a corner or a step is about h wide or more, and a spike is under this share. */
const SPIKE = 1 / 3;
const SCATTERED = 32;
/** As a share of the window. */
const NEAR_POLE = 1e-6;

/** How far value n is from the point a `share` of the way from value a to value b. */
function offChord({ re, im }: Wave, n: number, a: number, b: number, share: number): number {
  const x = re[n] - re[a] - share * (re[b] - re[a]);
  const y = im[n] - im[a] - share * (im[b] - im[a]);
  const size = Math.sqrt(x * x + y * y);
  return Number.isFinite(size) ? size : 0;
}

/** At each landmark, the narrowest spike whose area is over `allowed`. */
function spikes({ halves, landmarks, values }: Terrain, axis: number, u: number, allowed: number): Detail[] {
  const radii = range(SCALES).map((n) => halves[axis] / 2 ** (n + 1));
  return landmarks.flatMap((place) => {
    const profile = values(
      radii.flatMap((radius) => [moved(place, axis, -radius), moved(place, axis, radius)]),
      u,
    );
    let span = Infinity;
    radii.forEach((h, outer) => {
      let area = 0;
      let height = 0;
      for (let n = 2 * outer + 2; n < 2 * SCALES; n++) {
        const radius = radii[n >> 1];
        const off = offChord(profile, n, 2 * outer, 2 * outer + 1, (1 + (n % 2 ? radius : -radius) / h) / 2);
        area += 0.75 * radius * off;
        height = Math.max(height, off);
      }
      if (area > allowed && area < SPIKE * h * height) span = Math.min(span, area / height);
    });
    return span < Infinity ? [{ place, axis, span }] : [];
  });
}

/** The sines and cosines that run on for some periods round each place, and are taller than `allowed`. */
function ripples(terrain: Terrain, places: Place[], axis: number, u: number, allowed: number): Detail[] {
  const { halves, phases, values } = terrain;
  const nudge = 100 * HAIR * halves[axis];
  return places.flatMap((place) => {
    const along = (offsets: number[]): Place[] => offsets.map((by) => moved(place, axis, by));
    return phases(along([0, nudge])).flatMap(([here, next], n) => {
      const span = (Math.PI * nudge) / Math.abs(next - here);
      if (!(span < halves[axis])) return [];
      const [before, after] = phases(along([-2 * span, 2 * span]))[n];
      if (!(Math.abs(after - before) > 3 * Math.PI)) return [];
      // Two middles a quarter of a period apart cannot both be at nodes.
      const profile = values(along([-1, 0, 1, -0.5, 0.5, 1.5].map((share) => share * span)), u);
      const height = Math.hypot(offChord(profile, 1, 0, 2, 0.5), offChord(profile, 4, 3, 5, 0.5)) / 2;
      return height > allowed ? [{ place, axis, span }] : [];
    });
  });
}

/** Every box of a run asks, so the answer is kept. */
export const detailsOf = remembered(measure);

function measure(equation: Equation): Details {
  const { dimension, nu, T } = equation;
  const { amplitude } = measureScales(equation);
  const terminal = terrainOf(equation, equation.terminal, amplitude);
  const driver = terrainOf(equation, equation.driver, amplitude);

  // A spike spreads over √(νT), and a kick acts for its own length.
  const search = (terrain: Terrain, u: number, height: number): Detail[] => {
    const places = [...terrain.landmarks, ...[1, 3].flatMap((wide) => terrain.scattered(SCATTERED, wide))];
    return terrain.axes.flatMap((axis) => [
      ...spikes(terrain, axis, u, height * (axis < dimension ? Math.sqrt(nu * T) : T)),
      ...ripples(terrain, places, axis, u, height),
    ]);
  };
  const faint = NEGLIGIBLE * amplitude;
  const sources = [...search(terminal, 0, faint), ...search(driver, 0, faint / T)];
  // The wave is 0 on a Dirichlet wall, so a pole there is no spike for it to miss.
  const poles = infiniteWalls(equation);
  const isOffPoles = ({ place }: Detail): boolean =>
    poles.every(({ axis, wall }) => Math.abs(place[axis] - wall) > NEAR_POLE * Math.abs(wall));
  const ofDriver = SIZES_OF_U.flatMap((size) => search(driver, size * amplitude, (size * faint) / T));
  const landmarks = new Set([...terminal.landmarks, ...driver.landmarks]);
  return {
    terminal,
    driver,
    all: [...sources, ...ofDriver.filter(isOffPoles)],
    ofSources: sources.filter(({ place, axis }) => axis < dimension && landmarks.has(place)),
  };
}

/** The shortest span along an axis, of the details within ±widths. */
export function finestSpan(equation: Equation, axis: number, widths: number[] = []): number {
  return detailsOf(equation)
    .all.filter((detail) => detail.axis === axis && widths.every((w, k) => Math.abs(detail.place[k]) <= w))
    .reduce((least, { span }) => Math.min(least, span), Infinity);
}
