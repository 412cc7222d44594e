// Z·v, the slope of a step along a direction v, by central differences of U.
import { copyWave, difference, scaleWave, type Points, type Wave } from "../formula/wave.ts";
import { fold, type Domain } from "../problem/domain.ts";

/** Points, and for each of several directions a vector at every point. */
export interface Stations {
  points: Points;
  directions: Points["x"][];
}

/** U at each station, which the paper calls Y, and Z dotted with each of its directions. */
export interface Along {
  Y: Wave;
  slopes: Wave[];
}

/** The same stations inside the domain. A reflection turns their directions round too. */
export function foldStations(domain: Domain, { points, directions }: Stations): Stations {
  return {
    points: { ...points, x: points.x.map((x) => fold(domain, x).x) },
    directions: directions.map((direction) =>
      direction.map((value, k) => value * fold(domain, points.x[k]).flip),
    ),
  };
}

/** The share of a direction by which a point is moved. Directions are about as long as a path's step. */
const NUDGE = 0.01;

/** Where U is needed: at the points, and then either side of them along each direction. */
export function differencePoints({ points: { dimension, x }, directions }: Stations): Points {
  const nudged = directions.flatMap((direction) =>
    [NUDGE, -NUDGE].map((step) => x.map((value, k) => value + step * direction[k])),
  );
  const all = new Float64Array((1 + nudged.length) * x.length);
  [x, ...nudged].forEach((copy, index) => all.set(copy, index * x.length));
  return { dimension, x: all };
}

/** From U at `differencePoints`. */
export function fromDifferences(U: Wave, { directions }: Stations): Along {
  const count = U.re.length / (1 + 2 * directions.length);
  const copy = (index: number): Wave => copyWave(U, index * count, (index + 1) * count);
  return {
    Y: copy(0),
    slopes: directions.map((_, n) => scaleWave(difference(copy(2 * n + 1), copy(2 * n + 2)), 0.5 / NUDGE)),
  };
}

export const byDifferences = (U: (points: Points) => Wave, stations: Stations): Along =>
  fromDifferences(U(differencePoints(stations)), stations);
