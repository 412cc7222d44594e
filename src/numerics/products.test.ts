import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { gramMatrix, timesTransposed } from "./products.ts";
import { seedKey, uniform } from "./random.ts";

/** Multiples of ½, so that every order of summing gives the same. */
const halves = (count: number, seed: number): Float64Array =>
  new Float64Array(count).map((_, n) => Math.ceil(99 * uniform(seedKey(seed), n)) - 49.5);

const SIZES = [1, 3, 4, 5, 8, 11];

test.each(SIZES)("products of matrices with %i rows match a library's", (rows) => {
  for (const length of SIZES) {
    const A = halves(rows * length, 1);
    const left = Matrix.from1DArray(rows, length, A);
    expect([...gramMatrix(A, length)]).toEqual(left.transpose().mmul(left).to1DArray());
    for (const columns of SIZES) {
      const B = halves(columns * length, 2);
      const right = Matrix.from1DArray(columns, length, B).transpose();
      expect([...timesTransposed(A, B, length)]).toEqual(left.mmul(right).to1DArray());
    }
  }
});
