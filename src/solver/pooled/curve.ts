// A complex function of one number: a line, a parabola, and a row of Gaussian units whose places and widths are fixed.
import { UNITS } from "./tuning.ts";

export interface Curve {
  /** The line and the parabola are in (q − centre) / scale. */
  centre: number;
  scale: number;
  /** The units' centres are low, low + spacing, … */
  low: number;
  spacing: number;
  units: number;
  /** The index of its first weight in the network. */
  first: number;
}

const { width: WIDTH, cutoff: CUTOFF, tableSteps: TABLE_STEPS } = UNITS;
/** The line and the parabola. */
export const POLYNOMIAL = 2;
/** The factor by which the ratio of two neighbours' outputs changes from one unit to the next. */
const CHANGE = Math.exp(-1 / WIDTH ** 2);

export const weightCount = ({ units }: Curve): number => POLYNOMIAL + units;

/** The curve's value and slope at q, as Re and Im of each. */
export function evaluateCurve(
  curve: Curve,
  weights: Float64Array,
  q: number,
  into: Float64Array,
  at = 0,
): void {
  const s = (q - curve.centre) / curve.scale;
  const n = 2 * curve.first;
  let re = s * (weights[n] + s * weights[n + 2]);
  let im = s * (weights[n + 1] + s * weights[n + 3]);
  let slopeRe = (weights[n] + 2 * s * weights[n + 2]) / curve.scale;
  let slopeIm = (weights[n + 1] + 2 * s * weights[n + 3]) / curve.scale;
  const place = (q - curve.low) / curve.spacing;
  const from = Math.max(0, Math.ceil(place - CUTOFF));
  const to = Math.min(curve.units - 1, Math.floor(place + CUTOFF));
  if (from <= to) {
    // Each unit's output is the last one's times a ratio, and each ratio the last one times a constant.
    let gap = place - from;
    let output = Math.exp((-0.5 * gap * gap) / WIDTH ** 2);
    let ratio = Math.exp((gap - 0.5) / WIDTH ** 2);
    const steepness = -1 / (WIDTH ** 2 * curve.spacing);
    for (let m = n + 2 * (POLYNOMIAL + from), last = n + 2 * (POLYNOMIAL + to); m <= last; m += 2, gap--) {
      const slope = steepness * gap * output;
      re += output * weights[m];
      im += output * weights[m + 1];
      slopeRe += slope * weights[m];
      slopeIm += slope * weights[m + 1];
      output *= ratio;
      ratio *= CHANGE;
    }
  }
  into[at] = re;
  into[at + 1] = im;
  into[at + 2] = slopeRe;
  into[at + 3] = slopeIm;
}

/** To each weight's place in a row, add  a · (its feature at q) + b · (that feature's slope),  with a and b complex. */
export function addFeatures(
  curve: Curve,
  q: number,
  aRe: number,
  aIm: number,
  bRe: number,
  bIm: number,
  row: Float64Array,
): void {
  const s = (q - curve.centre) / curve.scale;
  const n = 2 * curve.first;
  row[n] += aRe * s + bRe / curve.scale;
  row[n + 1] += aIm * s + bIm / curve.scale;
  row[n + 2] += s * (aRe * s + (2 * bRe) / curve.scale);
  row[n + 3] += s * (aIm * s + (2 * bIm) / curve.scale);
  const place = (q - curve.low) / curve.spacing;
  const from = Math.max(0, Math.ceil(place - CUTOFF));
  const to = Math.min(curve.units - 1, Math.floor(place + CUTOFF));
  if (!(from <= to)) return;
  let gap = place - from;
  let output = Math.exp((-0.5 * gap * gap) / WIDTH ** 2);
  let ratio = Math.exp((gap - 0.5) / WIDTH ** 2);
  const steepness = -1 / (WIDTH ** 2 * curve.spacing);
  for (let m = n + 2 * (POLYNOMIAL + from), last = n + 2 * (POLYNOMIAL + to); m <= last; m += 2, gap--) {
    row[m] += output * (aRe + bRe * steepness * gap);
    row[m + 1] += output * (aIm + bIm * steepness * gap);
    output *= ratio;
    ratio *= CHANGE;
  }
}

/** φ is read at every coordinate of every point, so it is read from a table. */
export class CurveTable {
  private readonly curve: Curve;
  private readonly weights: Float64Array;
  private readonly step: number;
  private readonly entries: Float64Array;

  constructor(curve: Curve, weights: Float64Array) {
    this.curve = curve;
    this.weights = weights;
    this.step = curve.spacing / TABLE_STEPS;
    this.entries = new Float64Array(4 * TABLE_STEPS * curve.units);
    for (let n = 0; 4 * n < this.entries.length; n++)
      evaluateCurve(curve, weights, curve.low + n * this.step, this.entries, 4 * n);
  }

  /** As evaluateCurve, by Hermite's cubic. */
  read(q: number, into: Float64Array, at: number): void {
    const { entries, step } = this;
    const place = (q - this.curve.low) / step;
    const n = 4 * Math.floor(place);
    if (!(n >= 0 && n + 4 < entries.length)) return evaluateCurve(this.curve, this.weights, q, into, at);
    const s = place - n / 4;
    for (let part = 0; part < 2; part++) {
      const rise = entries[n + 4 + part] - entries[n + part];
      const before = step * entries[n + 2 + part];
      const after = step * entries[n + 6 + part];
      const square = 3 * rise - 2 * before - after;
      const cube = before + after - 2 * rise;
      into[at + part] = entries[n + part] + s * (before + s * (square + s * cube));
      into[at + 2 + part] = (before + s * (2 * square + 3 * s * cube)) / step;
    }
  }
}
