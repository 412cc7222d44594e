// How far from the middle a wave starts, and how far its potential acts.
import { field } from "../../formula/emit/field.ts";
import { mentions } from "../../formula/tree.ts";
import {
  constantWave,
  modulus,
  pointAt,
  pointCount,
  pointsFrom,
  scaleWave,
  type Points,
  type Wave,
} from "../../formula/wave.ts";
import { seedKey, uniform } from "../../numerics/random.ts";
import { range } from "../../numerics/vectors.ts";
import { halfWidths, type Equation } from "../equation.ts";
import { detailsOf } from "./features/details.ts";
import type { Terrain } from "./features/landmarks.ts";
import { measureScales } from "./scales.ts";

const SAMPLES = 4096;
/** A potential that turns the phase by less than this over the whole run cannot send a wave back. */
export const INERT_RADIANS = 0.01;
/** A landmark is the middle of a feature, which reaches somewhat further. */
export const PAST_LANDMARK = 1.25;
/** No wave climbs a potential this many times its usual energy. */
const UNCLIMBABLE = 1000;
const TIMES = [0.13, 0.42, 0.71, 1];

/** Along each direction. */
export interface Reach {
  /** Of G and of any forcing. */
  wave: number[];
  potential: number[];
}

/** Within ±halves. A wave under the `faint` share of the amplitude does not count. */
export function measureReach(equation: Equation, halves: number[], faint: number): Reach {
  const { T, terminal, driver } = equation;
  const faintWave = faint * measureScales(equation).amplitude;
  const points = scattered(halves);
  const f = field(driver);
  const sizesOfF = (u: number): Float64Array[] =>
    TIMES.map((share) => modulus(f(points, share * T, constantWave(u, SAMPLES))));
  const sources = [
    modulus(field(terminal)(points, T)),
    ...sizesOfF(0).map((sizes) => sizes.map((size) => T * size)),
  ];
  const marked = landmarkReach(equation, faint, halves);
  return {
    wave: withMissed(equation, reachOf(points, sources, faintWave), marked.wave),
    potential: withMissed(
      equation,
      reachOf(points, sizesOfF(faintWave), (INERT_RADIANS * faintWave) / T),
      marked.potential,
    ),
  };
}

function withMissed(equation: Equation, sampled: number[], located: number[]): number[] {
  const shown = halfWidths(equation);
  return sampled.map((far, k) =>
    located[k] > PAST_LANDMARK * Math.max(far, shown[k]) ? PAST_LANDMARK * located[k] : far,
  );
}

/**
 * Along each direction, how far out within ±halves the potential could turn back a wave that leaves.
 * It cannot where it has levelled off at zero or above, or deep inside a wall.
 */
export function echoReach(
  equation: Equation,
  halves: number[],
  faint: number,
  radians = INERT_RADIANS,
): number[] {
  const { dimension, nu, T, terminal, driver } = equation;
  if (mentions(driver, "t")) return measureReach(equation, halves, faint).potential;
  const { amplitude, wavenumber, driverRate } = measureScales(equation);
  const u = faint * amplitude;
  const inert = radians / T;
  const potentialAt = (places: Points): Wave =>
    scaleWave(field(driver)(places, T, constantWave(u, pointCount(places))), -1 / u);
  const points = scattered(halves);
  const V = potentialAt(points);
  const G = modulus(field(terminal)(points, T));
  const start = Math.max(0, ...V.re.filter((_, p) => G[p] > u));
  const wall = start + UNCLIMBABLE * ((nu * wavenumber ** 2) / 2 + driverRate + 1 / T);

  /** Of these places, those where V is not yet what it is on the box's rim. */
  const unsettled = (places: Points, k: number): number => {
    const here = potentialAt(places);
    const x = places.x.map((y, n) => (n % dimension === k ? Math.sign(y) * halves[k] : y));
    const rim = potentialAt({ dimension, x });
    const counts = (p: number): boolean => {
      if (here.re[p] > wall && rim.re[p] > wall) return false;
      const level = rim.re[p] > 0 ? rim.re[p] : 0;
      return Math.hypot(here.re[p] - level, here.im[p]) > inert;
    };
    return farthest(
      range(here.re.length)
        .filter(counts)
        .map((p) => pointAt(places, p)),
      dimension,
    )[k];
  };
  const marks = detailsOf(equation)
    .driver.landmarks.map((place) => place.slice(0, dimension))
    .filter((x) => halves.every((half, k) => Math.abs(x[k]) <= half));
  const [sampled, located] = [points, { dimension, x: Float64Array.from(marks.flat()) }].map((places) =>
    range(dimension).map((k) => unsettled(places, k)),
  );
  return withMissed(equation, sampled, located);
}

/** The same as `measureReach`, from the landmarks of G and f alone. It finds what is too small, brief or far for samples. */
export function landmarkReach(equation: Equation, faint: number, halves: number[] = []): Reach {
  const { dimension, T } = equation;
  const faintWave = faint * measureScales(equation).amplitude;
  const { terminal, driver } = detailsOf(equation);
  const over = ({ landmarks, values }: Terrain, u: number, threshold: number): number[][] => {
    const sizes = modulus(values(landmarks, u));
    return landmarks.filter(
      (x, p) => sizes[p] > threshold && halves.every((half, k) => Math.abs(x[k]) <= half),
    );
  };
  return {
    wave: farthest([...over(terminal, 0, faintWave), ...over(driver, 0, faintWave / T)], dimension),
    potential: farthest(over(driver, faintWave, (INERT_RADIANS * faintWave) / T), dimension),
  };
}

const farthest = (places: number[][], dimension: number): number[] =>
  range(dimension).map((k) => Math.max(0, ...places.map((x) => Math.abs(x[k]))));

const scattered = (halves: number[]): Points =>
  pointsFrom(
    range(SAMPLES).map((p) =>
      halves.map((half, k) => half * (2 * (k === 0 ? (p + 0.5) / SAMPLES : uniform(seedKey(k), p)) - 1)),
    ),
  );

/** Along each direction, how far from the middle any of the sizes is over the threshold. */
function reachOf(points: Points, sizes: Float64Array[], threshold: number): number[] {
  const found = range(SAMPLES)
    .filter((p) => sizes.some((size) => size[p] > threshold))
    .map((p) => pointAt(points, p));
  return farthest(found, points.dimension);
}
