import { emptyWave, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import type { PeriodicBox } from "./periodic-box.ts";

/**
 * A function from the modes of a real u to the Z that the box's driver reads, which it writes over each time.
 * Each mode may be weighted first.
 */
export function boxGradient(
  { grid, points, flips }: PeriodicBox,
  weights?: Float64Array,
): (modes: Wave) => Float64Array {
  const dimension = grid.sizes.length;
  const factors = range(dimension).map((k) =>
    grid.wavenumbers(k).map((value, p) => value * (weights?.[p] ?? 1)),
  );
  const none = new Float64Array(grid.count);
  const pair = emptyWave(grid.count);
  const Z = new Float64Array(points.x.length);
  return ({ re, im }) => {
    // Both are real, so one transform gives two components, as ∂ₖu + i ∂ₖ₊₁u.
    for (let k = 0; k < dimension; k += 2) {
      const first = factors[k];
      const second = factors[k + 1] ?? none;
      for (let p = 0; p < grid.count; p++) {
        pair.re[p] = -first[p] * im[p] - second[p] * re[p];
        pair.im[p] = first[p] * re[p] - second[p] * im[p];
      }
      grid.transform(pair, "values");
      for (let p = 0; p < grid.count; p++) {
        const at = p * points.dimension + k;
        Z[at] = flips[p * dimension + k] * pair.re[p];
        if (k + 1 < dimension) Z[at + 1] = flips[p * dimension + k + 1] * pair.im[p];
      }
    }
    return Z;
  };
}
