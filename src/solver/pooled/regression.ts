// Damped complex least squares for the last layer: min Σ |importance · (J δ + r)|² + damping |δ|².
import type { Wave } from "../../formula/wave.ts";
import { HermitianMatrix } from "../../numerics/hermitian.ts";
import type { Architecture } from "./architecture.ts";
import { POLYNOMIAL } from "./curve.ts";
import { TRAINING } from "./tuning.ts";

export class Regression {
  private readonly size: number;
  private readonly importance: Float64Array;
  /** Column by column, each times the importance. */
  private readonly re: Float64Array;
  private readonly im: Float64Array;
  private readonly damping: Float64Array;
  private readonly gram = new HermitianMatrix();

  constructor({ size, groups, ridges }: Architecture, importance: Float64Array) {
    this.size = size;
    this.importance = importance;
    this.re = new Float64Array(size * importance.length);
    this.im = new Float64Array(size * importance.length);
    const { units, polynomials } = TRAINING.damping;
    this.damping = new Float64Array(size).fill(units).fill(polynomials, 0, 1);
    for (const { curve } of [...groups, ...ridges.filter(({ radial }) => !radial)])
      this.damping.fill(polynomials, curve.first, curve.first + POLYNOMIAL);
  }

  setRow(p: number, row: Float64Array): void {
    const count = this.importance.length;
    for (let k = 0; k < this.size; k++) {
      this.re[k * count + p] = this.importance[p] * row[2 * k];
      this.im[k * count + p] = this.importance[p] * row[2 * k + 1];
    }
  }

  /** Once every row is set. Could the equations be solved? */
  factor(): boolean {
    const { gram, re, im, size } = this;
    const count = this.importance.length;
    gram.reset(size);
    for (let i = 0; i < size; i++) {
      for (let k = 0; k <= i; k++) {
        let sumRe = 0;
        let sumIm = 0;
        for (let a = i * count, b = k * count, end = a + count; a < end; a++, b++) {
          sumRe += re[a] * re[b] + im[a] * im[b];
          sumIm += re[a] * im[b] - im[a] * re[b];
        }
        gram.entries[gram.at(i, k)] = sumRe;
        gram.entries[gram.at(i, k) + 1] = sumIm;
      }
      gram.entries[gram.at(i, i)] *= 1 + TRAINING.diagonalLift;
    }
    for (let raises = 0; raises < TRAINING.raise.tries; raises++)
      if (gram.factor(this.damping, count * TRAINING.raise.factor ** raises)) return true;
    return false;
  }

  /** The weights after the update that this residual asks for. */
  improved(weights: Float64Array, residual: Wave): Float64Array {
    const { re, im, importance } = this;
    const change = new Float64Array(2 * this.size);
    for (let k = 0, n = 0; k < this.size; k++) {
      for (let p = 0; p < importance.length; p++, n++) {
        change[2 * k] += importance[p] * (re[n] * residual.re[p] + im[n] * residual.im[p]);
        change[2 * k + 1] += importance[p] * (re[n] * residual.im[p] - im[n] * residual.re[p]);
      }
    }
    this.gram.solve(change);
    return weights.map((weight, n) => weight - change[n]);
  }
}
