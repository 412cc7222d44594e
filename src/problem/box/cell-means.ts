// G on a grid. A jump between two points would be moved to the middle of them, so a cell that it cuts takes its mean.
import { field, fields } from "../../formula/emit/field.ts";
import { addTimes, pointAt, pointsFrom, scaleWave, type Points, type Wave } from "../../formula/wave.ts";
import { mean, range } from "../../numerics/vectors.ts";
import type { Equation } from "../equation.ts";
import { breaksOf } from "./damped.ts";
import { extended } from "./extension.ts";

/** The points in a cell, along one, two and three directions. */
const SAMPLES = [512, 64, 16];
/** Steps of a lattice that spreads evenly over a cell, and along each of its sides. */
const LATTICE = [1, 19, 7];
/** As a share of a cell. */
const HAIR = 1e-9;

/** `place` takes points of the grid's box to the signed points at which G is read. */
export function terminalOverCells(
  equation: Equation,
  centres: Points,
  spacings: number[],
  place: (points: Points) => Points,
): Wave {
  const { dimension, domain, terminal, T } = equation;
  const G = field(extended(equation, terminal));
  const moved = (shares: number[]): Points =>
    place({ dimension, x: centres.x.map((x, n) => x + shares[n % dimension] * spacings[n % dimension]) });
  const all = (share: number): number[] => spacings.map(() => share);

  let values = G(place(centres), T);
  // The ends of a periodic window meet at a grid point, where G may have two values.
  if (domain.boundary === "periodic")
    values = scaleWave(addTimes(G(moved(all(HAIR)), T), G(moved(all(-HAIR)), T), [1, 0]), 0.5);
  const breaks = breaksOf(terminal);
  if (breaks.length === 0) return values;

  const sides = fields(breaks);
  const atCentres = sides(place(centres), T);
  const isCut = new Uint8Array(values.re.length);
  for (const corner of range(2 ** dimension)) {
    sides(moved(range(dimension).map((k) => ((corner >> k) & 1) - 0.5)), T).forEach(({ re }, n) => {
      for (let p = 0; p < re.length; p++) if (re[p] !== atCentres[n].re[p]) isCut[p] = 1;
    });
  }
  const count = SAMPLES[dimension - 1];
  const offsets = range(count).map((n) =>
    spacings.map((spacing, k) => spacing * ((((n * LATTICE[k]) % count) + 0.5) / count - 0.5)),
  );
  isCut.forEach((cut, p) => {
    if (!cut) return;
    const centre = pointAt(centres, p);
    const { re, im } = G(
      place(pointsFrom(offsets.map((offset) => offset.map((by, k) => centre[k] + by)))),
      T,
    );
    values.re[p] = mean(re);
    values.im[p] = mean(im);
  });
  return values;
}
