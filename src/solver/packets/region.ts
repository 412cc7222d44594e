// Where the network is trained: between the walls, or over the window and a margin round it.
import { measureReach } from "../../problem/analysis/reach.ts";
import { safeSpacings } from "../../problem/analysis/features/narrow-features.ts";
import { measureScales } from "../../problem/analysis/scales.ts";
import { isOpen } from "../../problem/domain.ts";
import { halfWidths, type Equation } from "../../problem/equation.ts";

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

const WIDENING = 1.4;
/** In units of √(νT): the margin that absorbs even the slowest waves that have time to come back. */
const ABSORBING_MARGIN = 4;
/** In the same units, how far dispersion spreads an error that is made at the region's edge. */
const SPREADS = 5;
/** The fastest wave that is allowed for, in multiples of the speed at G's mean wavenumber. */
const FASTEST_WAVE = 2;
/** The fewest points across the window, along one direction and along two. */
const FEWEST_POINTS = [64, 20];
/** Radians of G's mean wavenumber from one point to the next. */
const FIRST_PHASE_STEP = 1;

/** `faint` is the share of the amplitude that may be lost. */
export function planRegion(equation: Equation, faint: number): RegionPlan {
  const { nu, T, dimension, domain } = equation;
  const { amplitude, wavenumber, driverRate } = measureScales(equation);
  const shown = halfWidths(equation).map((L) => L || domain.high);
  const spacingsFor = (halves: number[]): number[] =>
    safeSpacings(equation, amplitude, halves, "spikes").map((safe, k) =>
      Math.min(safe, (2 * shown[k]) / FEWEST_POINTS[dimension - 1], FIRST_PHASE_STEP / wavenumber),
    );
  const fixed = (region: Region): RegionPlan => ({
    after: () => region,
    spacings: spacingsFor(region.inner),
  });
  if (!isOpen(domain)) return fixed({ inner: shown, margins: shown.map(() => 0), absorbs: false });

  const spread = Math.sqrt(nu * T);
  const travel = FASTEST_WAVE * T * (nu * wavenumber + Math.sqrt(nu * driverRate)) + SPREADS * spread;
  const farthest = shown.map((L) => L + Math.max(L, travel));
  const reach = measureReach(
    equation,
    farthest.map((half) => 2 * half),
    faint,
  );
  if (reach.wave.some((half, k) => half > farthest[k]))
    return fixed({ inner: shown, margins: shown.map((L) => Math.max(L / 2, travel)), absorbs: false });

  // A wave may leave the window and be sent back by the potential, so the region follows it as far as that acts.
  const first = shown.map((L, k) => Math.max(L, reach.wave[k]));
  return {
    spacings: spacingsFor(first),
    after: (widenings) => ({
      inner: first.map((half, k) =>
        Math.max(half, Math.min(half * WIDENING ** widenings, reach.potential[k], farthest[k])),
      ),
      margins: shown.map((L) =>
        Math.max(L / 2, Math.min((L / 2) * WIDENING ** widenings, ABSORBING_MARGIN * spread)),
      ),
      absorbs: true,
    }),
  };
}
