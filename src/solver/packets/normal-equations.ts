// JᴴJ and Jᴴr, summed only where two units overlap.
import type { Wave } from "../../formula/wave.ts";
import type { HermitianMatrix } from "../../numerics/hermitian.ts";
import type { Columns } from "./raster.ts";

const sums = new Float64Array(6);

/** The three columns in `three`, conjugated, times one column, added to `sums`. */
function addProducts(
  three: Float64Array,
  other: Float64Array,
  column: number,
  from: number,
  to: number,
): void {
  let re0 = 0;
  let im0 = 0;
  let re1 = 0;
  let im1 = 0;
  let re2 = 0;
  let im2 = 0;
  for (let n = 6 * from, end = 6 * to; n < end; n += 6) {
    const a = other[n + column];
    const b = other[n + column + 1];
    let c = three[n];
    let d = three[n + 1];
    re0 += c * a + d * b;
    im0 += c * b - d * a;
    c = three[n + 2];
    d = three[n + 3];
    re1 += c * a + d * b;
    im1 += c * b - d * a;
    c = three[n + 4];
    d = three[n + 5];
    re2 += c * a + d * b;
    im2 += c * b - d * a;
  }
  sums[0] += re0;
  sums[1] += im0;
  sums[2] += re1;
  sums[3] += im1;
  sums[4] += re2;
  sums[5] += im2;
}

/** The block of H for the threes numbered `row` and `column`, which belong to units a and b. */
function fillBlock(H: HermitianMatrix, a: Columns, row: number, b: Columns, column: number): void {
  const left = a.threes[row % a.threes.length];
  const right = b.threes[column % b.threes.length];
  for (let m = 0; m < 3; m++) {
    for (let n = 0; n < 6; n++) sums[n] = 0;
    for (let line = 0; line < a.from.length; line++) {
      const from = Math.max(a.from[line], b.from[line]);
      const to = Math.min(a.to[line], b.to[line]);
      if (from < to) addProducts(left, right, 2 * m, from, to);
    }
    for (let n = row === column ? m : 0; n < 3; n++) {
      const at = H.at(3 * row + n, 3 * column + m);
      H.entries[at] = sums[2 * n];
      H.entries[at + 1] = sums[2 * n + 1];
    }
  }
}

/** H = JᴴJ, for the first `count` units. */
export function fillGram(H: HermitianMatrix, units: Columns[], count: number, dimension: number): void {
  H.reset(3 * dimension * count);
  for (let row = 0; row < dimension * count; row++) {
    for (let column = 0; column <= row; column++)
      fillBlock(H, units[Math.floor(row / dimension)], row, units[Math.floor(column / dimension)], column);
  }
}

/** −Jᴴr */
export function fillPull(pull: Float64Array, units: Columns[], count: number, { re, im }: Wave): void {
  let at = 0;
  for (let k = 0; k < count; k++) {
    const { threes, from, to } = units[k];
    for (const three of threes) {
      for (let column = 0; column < 6; column += 2, at += 2) {
        let sumRe = 0;
        let sumIm = 0;
        for (let line = 0; line < from.length; line++) {
          for (let p = from[line], n = 6 * p + column, end = to[line]; p < end; p++, n += 6) {
            sumRe += three[n] * re[p] + three[n + 1] * im[p];
            sumIm += three[n] * im[p] - three[n + 1] * re[p];
          }
        }
        pull[at] = -sumRe;
        pull[at + 1] = -sumIm;
      }
    }
  }
}
