// How far from the middle a wave starts, and how far its potential acts.
import { field } from "../../formula/emit/field.ts";
import { constantWave, modulus, pointAt, pointsFrom, type Points } from "../../formula/wave.ts";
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
  const shown = halfWidths(equation);
  const withMissed = (sampled: number[], located: number[]): number[] =>
    sampled.map((far, k) =>
      located[k] > PAST_LANDMARK * Math.max(far, shown[k]) ? PAST_LANDMARK * located[k] : far,
    );
  return {
    wave: withMissed(reachOf(points, sources, faintWave), marked.wave),
    potential: withMissed(
      reachOf(points, sizesOfF(faintWave), (INERT_RADIANS * faintWave) / T),
      marked.potential,
    ),
  };
}

/** The same, from the landmarks of G and f alone. It finds what is too small, brief or far for samples. */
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
