// Where the network is trained: between the walls, or over the window and a margin round it.
import { measureReach } from "../../problem/analysis/reach.ts";
import { safeSpacings } from "../../problem/analysis/features/narrow-features.ts";
import { measureScales } from "../../problem/analysis/scales.ts";
import { isOpen } from "../../problem/domain.ts";
import { halfWidths, type Equation } from "../../problem/equation.ts";
import { GRID, REGION } from "./tuning.ts";

/** Each list has a distance for each direction. */
export interface Region {
  /** Out to here, every point counts in full. */
  inner: number[];
  /** Beyond that, points count for less and less. */
  margins: number[];
  /** Does the margin take in the waves that reach it? It cannot if the wave is fed from outside. */
  absorbs: boolean;
}

export interface RegionPlan {
  /** The region after it has been widened so many times. */
  after(widenings: number): Region;
  /** The first spacing of the points. */
  spacings: number[];
}

/** `faint` is the share of the amplitude that may be lost. */
export function planRegion(equation: Equation, faint: number): RegionPlan {
  const { nu, T, dimension, domain } = equation;
  const { amplitude, wavenumber, driverRate } = measureScales(equation);
  const shown = halfWidths(equation).map((L) => L || domain.high);
  const spacingsFor = (halves: number[]): number[] =>
    safeSpacings(equation, amplitude, halves, "spikes").map((safe, k) =>
      Math.min(safe, (2 * shown[k]) / GRID.fewestPoints[dimension - 1], GRID.firstPhaseStep / wavenumber),
    );
  const fixed = (region: Region): RegionPlan => ({
    after: () => region,
    spacings: spacingsFor(region.inner),
  });
  if (!isOpen(domain)) return fixed({ inner: shown, margins: shown.map(() => 0), absorbs: false });

  const spread = Math.sqrt(nu * T);
  const travel =
    REGION.fastestWave * T * (nu * wavenumber + Math.sqrt(nu * driverRate)) + REGION.spreads * spread;
  const farthest = shown.map((L) => L + Math.max(L, travel));
  const searched = farthest.map((half) => REGION.lookout * half);
  const reach = measureReach(equation, searched, faint);
  const leastMargins = shown.map((L) => REGION.leastMargin * L);
  if (reach.wave.some((half, k) => half > farthest[k]))
    return fixed({
      inner: shown,
      margins: leastMargins.map((least) => Math.max(least, travel)),
      absorbs: false,
    });

  // A wave may leave the window and be sent back by the potential, so the region follows it as far as that acts.
  const first = shown.map((L, k) => Math.max(L, reach.wave[k]));
  return {
    spacings: spacingsFor(first),
    after: (widenings) => ({
      inner: first.map((half, k) =>
        Math.max(half, Math.min(half * REGION.widening ** widenings, reach.potential[k], farthest[k])),
      ),
      margins: leastMargins.map((least) =>
        Math.max(least, Math.min(least * REGION.widening ** widenings, REGION.absorbingMargin * spread)),
      ),
      absorbs: true,
    }),
  };
}
