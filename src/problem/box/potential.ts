import { fixedFields, type FixedFields } from "../../formula/emit/fixed-field.ts";
import { mentions } from "../../formula/tree.ts";
import { copyWave, emptyWave, pointAt, type Points, type Wave } from "../../formula/wave.ts";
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
  poles?: PeriodicBox["poles"];
}

/** The points along each side of a cell, in more than one direction. */
const SIDE = 6;

/** Points spread evenly over one cell, relative to its centre. */
function cellOffsets(spacings: number[]): number[][] {
  const side = spacings.length === 1 ? 32 : SIDE;
  return range(side ** spacings.length).map((n) =>
    spacings.map((spacing, k) => (((Math.floor(n / side ** k) % side) + 0.5) / side - 0.5) * spacing),
  );
}

const moved = (points: Points, offset: number[]): Points => ({
  ...points,
  x: points.x.map((x, n) => x + (offset[n % points.dimension] ?? 0)),
});

/** In two or three directions, 36 or 216 points in every cell would be slow and fill the memory, so only cells beside a jump get them. */
export function boxPotential(box: Cells & Partial<Pick<PeriodicBox, "grid">>): BoxPotential {
  const { grid, points, fade, driver } = box;
  const whole = potentialOn(box);
  if (!grid || grid.sizes.length < 2 || box.blursAll || !whole.jumps) return whole;
  const switches = switchesInSpace(linearPart(driver));
  const moving = switches.some((formula) => mentions(formula, "t"));
  const isPlane = grid.sizes.length === 2;
  if (isPlane && moving) return whole;
  // The points on a cell's diagonal find a wall that is thinner than the cell.
  const diagonal = isPlane ? cellOffsets(box.spacings).filter((_, n) => n % (SIDE + 1) === 0) : [];
  const probes = [[], ...diagonal].map((offset) => fixedFields(switches, moved(points, offset)));
  const sizes = isPlane ? [1, ...grid.sizes] : grid.sizes;
  let near: { cells: number[]; potential: BoxPotential } | undefined;
  let last: { t: number; mean: Wave } | undefined;

  function overCells(t: number): Wave {
    if (last && (whole.steady || last.t === t)) return last.mean;
    if (!near || moving) {
      const cells = cellsBesideJumps(
        probes.flatMap((at) => at(t)),
        sizes,
      );
      const part = {
        ...box,
        points: { ...points, x: Float64Array.from(cells.flatMap((p) => pointAt(points, p))) },
        fade: Float64Array.from(cells, (p) => fade[p]),
      };
      near = { cells, potential: potentialOn(part) };
    }
    const mean = copyWave(whole.atPoints(t));
    const { re, im } = near.potential.overCells(t);
    near.cells.forEach((p, n) => {
      mean.re[p] = re[n];
      mean.im[p] = im[n];
    });
    last = { t, mean };
    return mean;
  }
  return { ...whole, overCells };
}

/** The cells where a switch is not what it is in one of the 26 round them. */
function cellsBesideJumps(switches: Wave[], [layers, rows, columns]: number[]): number[] {
  const count = layers * rows * columns;
  const beside = new Uint8Array(count);
  const steps = [-1, 0, 1];
  const shifts = steps.flatMap((a) => steps.flatMap((b) => steps.map((c) => (a * rows + b) * columns + c)));
  for (const { re } of switches) {
    for (const shift of shifts.filter((by) => by > 0)) {
      for (let p = 0; p + shift < count; p++) {
        if (re[p] === re[p + shift]) continue;
        beside[p] = 1;
        beside[p + shift] = 1;
      }
    }
  }
  return range(count).filter((p) => beside[p]);
}

function potentialOn(box: Cells): BoxPotential {
  const { spacings, points, fade, driver, blursAll } = box;
  const linear = linearPart(driver);
  const steady = !mentions(linear, "t");
  const switches = switchesInSpace(linear);
  const jumps = blursAll ? hasSwitch(linear) : switches.length > 0;

  /** L and then each switch. */
  const shiftedBy = (offset: number[]): FixedFields =>
    fixedFields([linear, ...switches], moved(points, offset));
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
      addPoles(mean, box);
      last = { t, mean };
      return mean;
    };
  }
  const atPoints = meanOver([centres]);
  let means: BoxPotential["overCells"] | undefined;
  function overCells(t: number): Wave {
    means ??= meanOver(cellOffsets(spacings).map(shiftedBy));
    return means(t);
  }
  return { steady, jumps, atPoints, overCells: jumps ? overCells : atPoints };
}

/**
 * Beside a charge Z on a wall, L|u|² starts as Z u′² r, and a sum over the grid misses h² Z u′² / 12 of its integral
 * (Euler and Maclaurin). The nearest point makes that up, so a coarse grid has the right energies.
 */
function addPoles(L: Wave, { poles = [], points, spacings: [h] }: Cells): void {
  for (const { wall, charge } of poles) {
    for (let p = 0; p < L.re.length; p++)
      if (Math.round(Math.abs(points.x[p * points.dimension] - wall) / h) === 1) L.re[p] += charge / (12 * h);
  }
}
