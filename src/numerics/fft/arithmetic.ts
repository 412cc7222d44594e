import type { Parts } from "../complex.ts";

/** The loops over every point of a grid, whose sizes are powers of two. They change the wave in place. */
export interface Arithmetic {
  /** A copy, in the place where the other functions are quickest. */
  keep(values: Float64Array): Float64Array;
  /** Σ u e^{−ik·x}, times `scale`. */
  transform(wave: Parts, scale: number): void;
  multiply(wave: Parts, factor: Parts): void;
  /** Σ |u|² over each row, which runs along the last direction, and over each column. The next call writes over them. */
  sumPowers(wave: Parts): { ofRows: Float64Array; ofColumns: Float64Array };
  /** Multiply by `kept`, and give the share of |u|² that lay where that is under 1. */
  absorb(wave: Parts, kept: Float64Array): number;
}
