// How far from the middle a wave starts, and how far its potential acts.
import { field } from "../../formula/field.ts";
import { emptyWave, modulus, pointAt, pointsFrom, type Points } from "../../formula/wave.ts";
import { seedKey, uniform } from "../../numerics/random.ts";
import { range } from "../../numerics/vectors.ts";
import type { Equation } from "../equation.ts";
import { measureScales } from "./scales.ts";

const SAMPLES = 4096;
/** A potential that turns the phase by less than this over the whole run cannot send a wave back. */
const INERT_RADIANS = 0.01;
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
    TIMES.map((share) =>
      modulus(f(points, share * T, { ...emptyWave(SAMPLES), re: new Float64Array(SAMPLES).fill(u) })),
    );
  const sources = [
    modulus(field(terminal)(points, T)),
    ...sizesOfF(0).map((sizes) => sizes.map((size) => T * size)),
  ];
  return {
    wave: reachOf(points, sources, faintWave),
    potential: reachOf(points, sizesOfF(faintWave), (INERT_RADIANS * faintWave) / T),
  };
}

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
  return range(points.dimension).map((k) => Math.max(0, ...found.map((x) => Math.abs(x[k]))));
}
