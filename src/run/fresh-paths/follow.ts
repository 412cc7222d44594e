// One step of Newton's method on a real heat equation, taken along paths.
// About the learned U and Z, f(u, ∇u) = s + a u + b·∇u + R, where the remainder R is of second order in their errors.
// Without R the equation is linear: u is the mean of G + ∫ s dt along paths with drift b, weighted by exp ∫ a dt.
// That holds for any U and Z, so the paths can take finer steps than the run did. Σ Z·δ has mean 0, and takes out noise.
import { field, fields, withDerivatives, type Field, type Fields } from "../../formula/emit/field.ts";
import { pointCount, type Points, type Wave } from "../../formula/wave.ts";
import { normal, seedKey, subKey, uniform, type Key } from "../../numerics/random.ts";
import { norm, range } from "../../numerics/vectors.ts";
import { isOpen } from "../../problem/domain.ts";
import { readsZ, type Equation } from "../../problem/equation.ts";
import type { RealSolution } from "../../solver/method.ts";
import { foldPoints } from "../../solver/scheme/walls.ts";

/** The U and Z that are being checked. */
export type Candidate = (t: number, points: Points) => RealSolution;

/** Each list has an entry for each path. */
export interface Totals {
  totals: Float64Array;
  /** About the most that ∫ R dt, with its weight, can be. */
  remainders: Float64Array;
}

/** Where the paths are at one time. */
interface Station extends RealSolution {
  t: number;
  points: Points;
  f: Float64Array;
  /** a = ∂f/∂u */
  rate: Float64Array;
  /** b = ∂f/∂Z, laid out as Z is. It is empty if f does not read Z. */
  drift: Float64Array;
  /** s = f − a U − b·Z */
  source: Float64Array;
}

/** A station at which R is tried, with each path's weight and total so far. */
interface Probe {
  station: Station;
  weights: Float64Array;
  totals: Float64Array;
}

const PROBES = 4;
/** Box and Muller's transform would take most of the time, so normal draws are picked from a table of 2^this. */
const TABLE_BITS = 13;

const asWave = (re: Float64Array): Wave => ({ re, im: new Float64Array(re.length) });
/** Any a and b will do, so one that is not defined is taken as 0. */
const orZero = (value: number): number => (Number.isFinite(value) ? value : 0);

/** Its mean is exactly 0, and its variance 1. */
function normalTable(): Float64Array {
  const draws = new Float64Array(2 ** TABLE_BITS).map(
    (_, n) => (n % 2 ? -1 : 1) * normal(seedKey(0), n >> 1),
  );
  const deviation = norm(draws) / Math.sqrt(draws.length);
  return draws.map((draw) => draw / deviation);
}

export class PathFollower {
  private readonly equation: Equation;
  private readonly candidate: Candidate;
  private readonly steps: number;
  private readonly G: Field;
  private readonly f: Field;
  private readonly linearised: Fields;
  private readonly normals = normalTable();

  constructor(equation: Equation, candidate: Candidate, steps: number) {
    const { terminal, driver, dimension } = equation;
    const slopes = readsZ(equation) ? range(dimension).map((slope) => ({ slope })) : [];
    this.equation = equation;
    this.candidate = candidate;
    this.steps = steps;
    this.G = field(terminal);
    this.f = field(driver);
    this.linearised = fields(withDerivatives(driver, ["re u", ...slopes]));
  }

  /** One path from each start. The trapezoid rule takes a, b and s, so the paths' own error is of second order. */
  follow(starts: Points, key: Key): Totals {
    const { steps } = this;
    const { T } = this.equation;
    const count = pointCount(starts);
    const weights = new Float64Array(count).fill(1);
    const totals = new Float64Array(count);
    /** ∫ weight² dt */
    const exposures = new Float64Array(count);
    const probes: Probe[] = [];
    const probed = range(PROBES).map((n) => Math.floor(((n + 0.5) * steps) / PROBES));
    // Each batch has times of its own, so that nothing in f can hide between them.
    const shift = uniform(key, 0) - 0.5;
    let here = this.stationAt(0, starts);
    let before = here;
    for (let n = 1; n <= steps; n++) {
      const t = n === steps ? T : ((n + shift) * T) / steps;
      const dt = t - here.t;
      const { points, signs, hedges } = this.move(before, here, dt, subKey(key, n));
      const next = this.stationAt(t, points);
      for (let p = 0; p < count; p++) {
        totals[p] += weights[p] * ((dt / 2) * here.source[p] - hedges[p]);
        exposures[p] += dt * weights[p] ** 2;
        weights[p] *= (signs?.[p] ?? 1) * Math.exp((dt / 2) * (here.rate[p] + next.rate[p]));
        totals[p] += weights[p] * (dt / 2) * next.source[p];
      }
      if (probed.includes(n))
        probes.push({ station: next, weights: weights.slice(), totals: totals.slice() });
      before = here;
      here = next;
    }
    for (let p = 0; p < count; p++) totals[p] += weights[p] * here.U[p];
    return { totals, remainders: this.remainders(starts, probes, totals, exposures, subKey(key, steps + 1)) };
  }

  private stationAt(t: number, points: Points): Station {
    const { dimension, T } = this.equation;
    const guess = this.candidate(t, points);
    const { Z } = guess;
    const U = t === T ? this.G(points, T).re.slice() : guess.U;
    const [f, byU, ...bySlopes] = this.linearised(points, t, asWave(U), Z).map(({ re }) => re);
    const rate = byU.map(orZero);
    const source = f.map((value, p) => value - rate[p] * U[p]);
    const drift = new Float64Array(bySlopes.length * U.length);
    bySlopes.forEach((bySlope, k) => {
      for (let p = 0; p < U.length; p++) {
        const at = p * dimension + k;
        drift[at] = orZero(bySlope[p]);
        source[p] -= drift[at] * Z[at];
      }
    });
    return { t, points, U, Z, f: f.slice(), rate, drift, source };
  }

  /** `hedges` are Z·δ. The drift at a step's end is not known until it is taken, so the next step makes up for it. */
  private move(
    before: Station,
    here: Station,
    dt: number,
    key: Key,
  ): { points: Points; signs?: Float32Array; hedges: Float64Array } {
    const { dimension, domain, nu } = this.equation;
    const { normals } = this;
    const { Z, drift } = here;
    const sigma = Math.sqrt(nu * dt);
    const x = new Float64Array(here.points.x);
    const hedges = new Float64Array(here.U.length);
    for (let p = 0; p < hedges.length; p++) {
      for (let at = p * dimension; at < (p + 1) * dimension; at++) {
        const delta = sigma * normals[subKey(key, at) >>> (32 - TABLE_BITS)];
        x[at] += delta;
        hedges[p] += Z[at] * delta;
      }
    }
    const lag = (here.t - before.t) / 2;
    for (let at = 0; at < drift.length; at++) x[at] += dt * drift[at] + lag * (drift[at] - before.drift[at]);
    const points = { dimension, x };
    return { ...(isOpen(domain) ? { points } : foldPoints(domain, points)), hedges };
  }

  /**
   * R is half the second difference of f, over errors of the sizes that a path shows. What is left of its total, less U, is
   * U's error with noise on top. The variance of the whole total is ν ∫ weight² |∇u − Z|² dt, and a little more.
   */
  private remainders(
    starts: Points,
    probes: Probe[],
    totals: Float64Array,
    exposures: Float64Array,
    key: Key,
  ): Float64Array {
    const { dimension, nu, T } = this.equation;
    const { U: first } = this.candidate(0, starts);
    const slopeErrors = totals.map(
      (total, p) => (total - first[p]) / Math.sqrt(nu * exposures[p] * dimension),
    );
    const remainders = new Float64Array(totals.length);
    probes.forEach(({ station: { t, points, U, Z, f }, weights, totals: soFar }, n) => {
      const ofU = U.map((value, p) => orZero((totals[p] - soFar[p]) / weights[p] - value));
      const ofZ = Z.map(
        (_, at) => (uniform(subKey(key, n), at) < 0.5 ? -1 : 1) * slopeErrors[Math.floor(at / dimension)],
      );
      const [above, below] = [1, -1].map((sign) => {
        const u = U.map((value, p) => value + sign * ofU[p]);
        const slopes = Z.map((value, at) => value + sign * ofZ[at]);
        return this.f(points, t, asWave(u), slopes).re.slice();
      });
      for (let p = 0; p < remainders.length; p++) {
        const remainder = (above[p] + below[p]) / 2 - f[p];
        // If the error takes f out of its domain, all of f is in doubt.
        remainders[p] +=
          (T / probes.length) * Math.abs(weights[p] * (Number.isFinite(remainder) ? remainder : f[p]));
      }
    });
    return remainders;
  }
}
