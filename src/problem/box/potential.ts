import { fixedFields, type FixedFields } from "../../formula/fixed-field.ts";
import { mentions } from "../../formula/tree.ts";
import { emptyWave, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { hasSwitch, linearPart, switchesInSpace } from "../analysis/linear-part.ts";
import type { PeriodicBox } from "./periodic-box.ts";

/** The driver's linear part L on a box, faded. */
export interface BoxPotential {
  steady: boolean;
  jumps: boolean;
  atPoints(t: number): Wave;
  /** A step in L that falls between grid points would be moved to the nearest, so a cell that it cuts takes its mean. */
  overCells(t: number): Wave;
}

interface Cells extends Pick<PeriodicBox, "spacings" | "points" | "fade" | "driver"> {
  /** Version 1's reference took the mean in every cell, and keeps its numbers. */
  blursAll?: boolean;
}

/** Points spread evenly over one cell, relative to its centre. */
function cellOffsets(spacings: number[]): number[][] {
  const side = spacings.length === 1 ? 32 : 6;
  return range(side ** spacings.length).map((n) =>
    spacings.map((spacing, k) => (((Math.floor(n / side ** k) % side) + 0.5) / side - 0.5) * spacing),
  );
}

export function boxPotential(box: Cells): BoxPotential {
  const { spacings, points, fade, driver, blursAll } = box;
  const linear = linearPart(driver);
  const steady = !mentions(linear, "t");
  const switches = switchesInSpace(linear);
  const jumps = blursAll ? hasSwitch(linear) : switches.length > 0;

  /** L and then each switch. */
  const shiftedBy = (offset: number[]): FixedFields =>
    fixedFields([linear, ...switches], {
      ...points,
      x: points.x.map((x, n) => x + (offset[n % points.dimension] ?? 0)),
    });
  const centres = shiftedBy([]);

  function meanOver(shifted: FixedFields[]): (t: number) => Wave {
    let last: { t: number; mean: Wave } | undefined;
    return (t) => {
      if (last && (steady || last.t === t)) return last.mean;
      const mean = emptyWave(fade.length);
      const [L, ...atCentres] = centres(t);
      const isCut = new Uint8Array(fade.length).fill(Number(blursAll ?? false));
      for (const [{ re, im }, ...here] of shifted.map((at) => at(t))) {
        for (let p = 0; p < fade.length; p++) {
          mean.re[p] += (fade[p] * re[p]) / shifted.length || 0;
          mean.im[p] += (fade[p] * im[p]) / shifted.length || 0;
          for (let n = 0; n < here.length; n++) if (here[n].re[p] !== atCentres[n].re[p]) isCut[p] = 1;
        }
      }
      // Where L is smooth, its mean would only blur it.
      for (let p = 0; p < fade.length; p++) {
        if (isCut[p]) continue;
        mean.re[p] = fade[p] * L.re[p] || 0;
        mean.im[p] = fade[p] * L.im[p] || 0;
      }
      last = { t, mean };
      return mean;
    };
  }
  const atPoints = meanOver([centres]);
  return {
    steady,
    jumps,
    atPoints,
    overCells: jumps ? meanOver(cellOffsets(spacings).map(shiftedBy)) : atPoints,
  };
}
