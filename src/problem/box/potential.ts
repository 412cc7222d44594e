import { fixedFields } from "../../formula/fixed-field.ts";
import { mentions } from "../../formula/tree.ts";
import { emptyWave, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { jumps, linearPart } from "../analysis/linear-part.ts";
import type { PeriodicBox } from "./periodic-box.ts";

/** The driver's linear part L on a box, faded. */
export interface BoxPotential {
  steady: boolean;
  jumps: boolean;
  atPoints(t: number): Wave;
  /** A step in L that falls between grid points would be moved to the nearest, so each cell takes its mean. */
  overCells(t: number): Wave;
}

/** Points spread evenly over one cell, relative to its centre. */
function cellOffsets(spacings: number[]): number[][] {
  const side = spacings.length === 1 ? 32 : 6;
  return range(side ** spacings.length).map((n) =>
    spacings.map((spacing, k) => (((Math.floor(n / side ** k) % side) + 0.5) / side - 0.5) * spacing),
  );
}

export function boxPotential({
  spacings,
  points,
  fade,
  driver,
}: Pick<PeriodicBox, "spacings" | "points" | "fade" | "driver">): BoxPotential {
  const linear = linearPart(driver);
  const steady = !mentions(linear, "t");

  function meanOver(offsets: number[][]): (t: number) => Wave {
    const shifted = offsets.map((offset) =>
      fixedFields([linear], {
        ...points,
        x: points.x.map((x, n) => x + (offset[n % points.dimension] ?? 0)),
      }),
    );
    let last: { t: number; mean: Wave } | undefined;
    return (t) => {
      if (last && (steady || last.t === t)) return last.mean;
      const mean = emptyWave(fade.length);
      for (const [{ re, im }] of shifted.map((L) => L(t))) {
        for (let p = 0; p < fade.length; p++) {
          mean.re[p] += (fade[p] * re[p]) / offsets.length || 0;
          mean.im[p] += (fade[p] * im[p]) / offsets.length || 0;
        }
      }
      last = { t, mean };
      return mean;
    };
  }
  const atPoints = meanOver([[]]);
  return {
    steady,
    jumps: jumps(linear),
    atPoints,
    overCells: jumps(linear) ? meanOver(cellOffsets(spacings)) : atPoints,
  };
}
