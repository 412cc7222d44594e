import type { Complex } from "../../numerics/complex.ts";

/** Both schemes weigh the two ends of a step by a = (1 + c)/2 and b = (1 − c)/2. The paper has c = i, and writes ā for b. */
export const endWeights = ([re, im]: Complex): { a: Complex; b: Complex } => ({
  a: [(1 + re) / 2, im / 2],
  b: [(1 - re) / 2, -im / 2],
});
