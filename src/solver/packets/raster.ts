// Units at the grid's points, for every node of a stencil. Along a row a unit's exponent is quadratic, so each value
// is the one before times a ratio, and each ratio the one before times a constant. Only the stretch that matters is visited.
import type { Wave } from "../../formula/wave.ts";
import type { Stencil } from "../scheme/stencil.ts";
import type { Grid } from "./grid.ts";
import { imagesOf } from "./images.ts";
import { A11, A12, A22, B1, B2, C, type Packet } from "./packet.ts";
import { CUTOFF } from "./tuning.ts";

/** A unit's columns of the Jacobian, in threes: for c, b₁ and A₁₁, and then for b₂, A₁₂ and A₂₂. */
export class Columns {
  /** At each point, Re and Im of each of the three. Those for b and A leave out the factor c. */
  readonly threes: Float64Array[];
  /** In each row, the first point at which they are not zero, and the one after the last. */
  readonly from: Int32Array;
  readonly to: Int32Array;

  constructor({ dimension, columns, rows }: Grid) {
    this.threes = Array.from({ length: dimension }, () => new Float64Array(6 * columns * rows));
    this.from = new Int32Array(rows);
    this.to = new Int32Array(rows);
  }
}

/** Stands for a curvature of zero, so that one formula finds every stretch. */
const FLAT = -1e-12;

export class Raster {
  private readonly grid: Grid;
  private readonly offsets: number[][];
  private readonly slack: number;
  /** Values below this are left out. */
  private readonly negligible: number;
  // The stretch of a row that is being visited: its ends, y at its start, and the value and ratios there.
  private first = 0;
  private last = 0;
  private readonly at = new Float64Array(9);

  constructor(grid: Grid, { offsets }: Stencil, negligible: number) {
    this.grid = grid;
    this.offsets = offsets;
    this.slack = Math.max(...offsets.flat());
    this.negligible = negligible;
  }

  /** Add a unit to U, which holds one node after another. */
  add(packet: Packet, U: Wave): void {
    this.visit(packet, U);
  }

  /** Σ over the nodes of mix · ∂U/∂weight. */
  differentiate(packet: Packet, mix: Wave, into: Columns): void {
    const { columns, rows } = this.grid;
    for (let row = 0; row < rows; row++) {
      for (const three of into.threes) three.fill(0, 6 * into.from[row], 6 * into.to[row]);
      into.from[row] = (row + 1) * columns;
      into.to[row] = row * columns;
    }
    this.visit(packet, mix, into);
  }

  private visit(packet: Packet, wave: Wave, into?: Columns): void {
    const { dimension, domain, columns, rows, starts, spacings } = this.grid;
    const { weights: w, centre, width } = packet;
    const { at } = this;
    const floor = Math.min(Math.log(this.negligible / Math.hypot(w[C], w[C + 1])), -CUTOFF.leastDepth);
    const along = imagesOf(packet, 0, dimension, domain, this.slack);
    const step = spacings[0] / width[0];
    turnBy(at, CHANGE, 2 * w[A11] * step * step, 2 * w[A11 + 1] * step * step, 1);
    for (const second of imagesOf(packet, 1, dimension, domain, this.slack)) {
      for (const { flip, shift, sign } of along) {
        for (let node = 0; node < this.offsets.length; node++) {
          const offset = this.offsets[node];
          const y1 = (flip * (starts[0] + offset[0]) + shift - centre[0]) / width[0];
          for (let row = 0; row < rows; row++) {
            const x2 = dimension === 1 ? 0 : starts[1] + row * spacings[1] + offset[1];
            const y2 = (second.flip * x2 + second.shift - centre[1]) / width[1];
            if (!this.findStretch(w, y1, flip * step, y2, floor, sign * second.sign)) continue;
            const from = row * columns + this.first;
            const to = row * columns + this.last + 1;
            const shifted = node * columns * rows;
            if (!into) {
              addValues(at, w[C], w[C + 1], wave, shifted + from, shifted + to);
              continue;
            }
            into.from[row] = Math.min(into.from[row], from);
            into.to[row] = Math.max(into.to[row], to);
            addColumns(at, wave, shifted, into.threes, from, to);
          }
        }
      }
    }
  }

  /** Where Re of the exponent is over `floor`, along a row on which y₁ = start + p · step. False if nowhere. */
  private findStretch(
    w: Float64Array,
    start: number,
    step: number,
    y2: number,
    floor: number,
    sign: number,
  ): boolean {
    const bRe = w[B1] + w[A12] * y2;
    const constant = y2 * (w[B2] + w[A22] * y2);
    const curve = Math.min(w[A11], FLAT);
    const root = Math.sqrt(bRe * bRe - 4 * curve * (constant - floor));
    const middle = (-bRe / (2 * curve) - start) / step;
    const half = Math.abs(root / (2 * curve * step));
    const first = Math.max(0, Math.ceil(middle - half));
    const last = Math.min(this.grid.columns - 1, Math.floor(middle + half));
    if (!(first <= last)) return false;

    const { at } = this;
    const bIm = w[B1 + 1] + w[A12 + 1] * y2;
    const y = start + first * step;
    const phase = y2 * (w[B2 + 1] + w[A22 + 1] * y2) + y * (bIm + w[A11 + 1] * y);
    turnBy(at, VALUE, constant + y * (bRe + w[A11] * y), phase, sign);
    turnBy(at, RATIO, step * (bRe + w[A11] * (2 * y + step)), step * (bIm + w[A11 + 1] * (2 * y + step)), 1);
    at[Y1] = y;
    at[STEP] = step;
    at[Y2] = y2;
    this.first = first;
    this.last = last;
    return true;
  }
}

// Places in `at`. The first three are complex.
const VALUE = 0;
const RATIO = 2;
const CHANGE = 4;
const Y1 = 6;
const STEP = 7;
const Y2 = 8;

/** Store sign · exp(re + i im). */
function turnBy(at: Float64Array, place: number, re: number, im: number, sign: number): void {
  const size = sign * Math.exp(re);
  at[place] = size * Math.cos(im);
  at[place + 1] = size * Math.sin(im);
}

function addValues(
  at: Float64Array,
  cRe: number,
  cIm: number,
  { re, im }: Wave,
  from: number,
  to: number,
): void {
  let gRe = cRe * at[VALUE] - cIm * at[VALUE + 1];
  let gIm = cRe * at[VALUE + 1] + cIm * at[VALUE];
  let qRe = at[RATIO];
  let qIm = at[RATIO + 1];
  const sRe = at[CHANGE];
  const sIm = at[CHANGE + 1];
  for (let p = from; p < to; p++) {
    re[p] += gRe;
    im[p] += gIm;
    const g = gRe * qRe - gIm * qIm;
    gIm = gRe * qIm + gIm * qRe;
    gRe = g;
    const q = qRe * sRe - qIm * sIm;
    qIm = qRe * sIm + qIm * sRe;
    qRe = q;
  }
}

function addColumns(
  at: Float64Array,
  { re, im }: Wave,
  shifted: number,
  threes: Float64Array[],
  from: number,
  to: number,
): void {
  let gRe = at[VALUE];
  let gIm = at[VALUE + 1];
  let qRe = at[RATIO];
  let qIm = at[RATIO + 1];
  let y = at[Y1];
  const sRe = at[CHANGE];
  const sIm = at[CHANGE + 1];
  const step = at[STEP];
  const y2 = at[Y2];
  const first = threes[0];
  const second = threes.length > 1 ? threes[1] : undefined;
  for (let p = from, n = 6 * from; p < to; p++, n += 6) {
    const a = re[shifted + p] * gRe - im[shifted + p] * gIm;
    const b = re[shifted + p] * gIm + im[shifted + p] * gRe;
    first[n] += a;
    first[n + 1] += b;
    first[n + 2] += a * y;
    first[n + 3] += b * y;
    first[n + 4] += a * y * y;
    first[n + 5] += b * y * y;
    if (second) {
      second[n] += a * y2;
      second[n + 1] += b * y2;
      second[n + 2] += a * y2 * y;
      second[n + 3] += b * y2 * y;
      second[n + 4] += a * y2 * y2;
      second[n + 5] += b * y2 * y2;
    }
    const g = gRe * qRe - gIm * qIm;
    gIm = gRe * qIm + gIm * qRe;
    gRe = g;
    const q = qRe * sRe - qIm * sIm;
    qIm = qRe * sIm + qIm * sRe;
    qRe = q;
    y += step;
  }
}
