// How far beyond the window the paths that matter can get, by diffusion and by the drift ∂f/∂Z.
import { differentiate } from "../../formula/algebra/differentiate.ts";
import { field } from "../../formula/emit/field.ts";
import { mentions } from "../../formula/tree.ts";
import { modulus, pointsFrom, type Points } from "../../formula/wave.ts";
import { remembered } from "../../numerics/remembered.ts";
import { across, range } from "../../numerics/vectors.ts";
import { detailsOf } from "../analysis/features/details.ts";
import { linearPart, slopeInU } from "../analysis/linear-part.ts";
import { measureScales } from "../analysis/scales.ts";
import { halfWidths, readsZ, type Equation } from "../equation.ts";

/** In standard deviations. Paths beyond 5 are rare enough, unless G or the potential makes up for it. */
const DEVIATIONS = [2, 3, 4, 5, 5.5, 6, 6.5, 7, 7.5, 8, 9, 10, 12];
const NOT_RARE = 4;
/** As a share of u: what the paths that are left out may carry. */
const NEGLIGIBLE = 1e-5;
const WIDENINGS = [1.4, 1.25, 1.1];
/** The rounding of values this many times larger would show in the window. */
const SWAMPING = 1e10;
/** As shares of T: how long a path may take over its unlikely detour. Against an inward drift, a short one gets further. */
const DETOURS = [1, 1 / 4, 1 / 16, 1 / 64];
const STEPS_OF_A_DETOUR = 24;
const TIMES = [0.05, 0.5, 0.95];
/** In multiples of the window and the paths' spread: nothing further is followed. */
const FARTHEST = 64;
const FAR_SAMPLES = 96;

/** The kernel's modulus is a Gaussian of variance νT |c|² / Re c. For heat that is the paths' own νT. */
export const spreadOf = ({ c: [re, im], nu, T }: Equation): number =>
  Math.sqrt((nu * T * (re * re + im * im)) / re);

const largest = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((most, value) => (value > most ? value : most), -Infinity);

export interface PathReach {
  /** Along each direction. Infinite if a drift carries values in from any distance. */
  distances: number[];
  /** Along each direction: how much further than diffusion alone a drift takes a path that is not rare. */
  drifted: number[];
  /** How many times further a box may go, to check this one. */
  widening: number;
}

export const pathReach = remembered((equation: Equation): PathReach => {
  const found = range(equation.dimension).map((k) => [-1, 1].map((side) => reachTowards(equation, k, side)));
  return {
    distances: found.map((sides) => Math.max(...sides.map(({ distance }) => distance))),
    drifted: found.map((sides) => Math.max(...sides.map(({ drifted }) => drifted))),
    widening: Math.min(...found.flat().map(({ widening }) => widening)),
  };
});

type OneWay = Record<"distance" | "drifted" | "widening", number>;

function reachTowards(equation: Equation, k: number, side: number): OneWay {
  const { c, dimension, T, driver } = equation;
  const shown = halfWidths(equation);
  const spread = spreadOf(equation);
  const farthest = FARTHEST * (shown[k] + spread);
  const G = field(equation.terminal);
  const L = field(linearPart(driver));
  const drift = readsZ(equation) ? field(differentiate(driver, { slope: k })) : undefined;

  const onFace = shown.reduce<number[][]>(
    (rows, half, axis) => rows.flatMap((row) => (axis === k ? [0] : across(half, 5)).map((x) => [...row, x])),
    [[]],
  );
  /** Points over a face of the window, moved out by a distance. */
  const face = (distance: number): Points =>
    pointsFrom(onFace.map((row) => row.with(k, side * (shown[k] + distance))));
  const edge = face(0);
  const outwards = (points: Points, u?: Float64Array, Z?: Float64Array): number => {
    if (!drift) return 0;
    const values = { re: u ?? new Float64Array(onFace.length), im: new Float64Array(onFace.length) };
    const speeds = TIMES.flatMap((share) => [...drift(points, share * T, values, Z).re]);
    const speed = largest(speeds.map((b) => side * b));
    return speed > -Infinity ? speed : 0;
  };

  /** Follow the drift, with a push that is as unlikely as so many standard deviations. */
  function detour(deviations: number, share: number): number {
    let distance = 0;
    let most = 0;
    for (const [span, push] of [
      [share * T, (deviations * spread) / (T * Math.sqrt(share))],
      [(1 - share) * T, 0],
    ]) {
      for (let n = 0; n < STEPS_OF_A_DETOUR && distance < farthest; n++) {
        distance = Math.max(0, distance + (span / STEPS_OF_A_DETOUR) * (push + outwards(face(distance))));
        most = Math.max(most, distance);
      }
    }
    return most;
  }

  /** A drift that depends on u or Z can fetch a far value of G. A detour to it pays at up to twice the chord's slope. */
  function fetched(): number {
    const atEdge = G(edge, T).re;
    const still = Math.max(0, outwards(edge));
    const distances = [
      ...range(FAR_SAMPLES + 1).map((n) => farthest * 2 ** (-n / 8)),
      ...detailsOf(equation).terminal.landmarks.map((place) => side * place[k] - shown[k]),
    ];
    const arrives = (distance: number): boolean => {
      const u = G(face(distance), T).re;
      const Z = new Float64Array(edge.x.length);
      for (let p = 0; p < u.length; p++) Z[p * dimension + k] = (2 * side * (u[p] - atEdge[p])) / distance;
      return distance > 0 && T * (outwards(edge, u, Z) - still) > distance;
    };
    return Math.max(0, ...distances.filter(arrives));
  }

  const { amplitude } = measureScales(equation);
  /** The logarithm of u's size out there over the amplitude, if the potential acts for a share of T. */
  function height(distance: number, share: number): number {
    const points = face(distance);
    const { re, im } = L(points, T / 2);
    const growth = Math.max(0, largest(re.map((value, p) => c[0] * value - c[1] * im[p])));
    return Math.log(Math.max(1, largest(modulus(G(points, T))) / amplitude)) + share * T * growth;
  }

  const carried = drift ? fetched() : 0;
  const reachAt = (deviations: number): number =>
    drift ? carried + Math.max(...DETOURS.map((share) => detour(deviations, share))) : deviations * spread;
  // A straight path feels a third of a quadratic potential's last value. A nonlinear f may stop u from growing, and
  // yet let a faint, far seed grow for the whole of T.
  const shares = mentions(slopeInU(driver), "u")
    ? { ofU: 0, ofFarPaths: 1, atEdge: 0 }
    : { ofU: 1 / 3, ofFarPaths: 1 / 3, atEdge: 1 };
  let most = 0;
  let distance = 0;
  for (const deviations of DEVIATIONS) {
    distance = reachAt(deviations);
    const worth = (share: number): number => height(distance, share) - deviations ** 2 / 2;
    most = Math.max(most, worth(shares.ofU));
    if (worth(shares.ofFarPaths) < most + Math.log(NEGLIGIBLE)) break;
  }
  const isSafe = (widening: number): boolean =>
    height(widening * distance, shares.atEdge) < Math.log(SWAMPING);
  return {
    distance: distance < farthest ? distance : Infinity,
    drifted: Math.max(0, reachAt(NOT_RARE) - NOT_RARE * spread),
    widening: WIDENINGS.find(isSafe) ?? Math.min(...WIDENINGS),
  };
}
