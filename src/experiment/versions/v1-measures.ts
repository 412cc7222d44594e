// What version 1 measures of a problem to choose its defaults. Frozen, as v1.ts is.
import { clamp } from "../../numerics/vectors.ts";
import type { Context } from "./version.ts";

/** Above this share of its peak at the window's edge, G is taken to go on outside. Tuned. */
const EDGE_SHARE = 0.05;

export const reachesEdge = ({ analysis }: Context): boolean => analysis.edge > EDGE_SHARE;

/** e^{ikx} travels νkT, and G also holds waves that are faster than its mean k. The factor is tuned. */
const FASTEST_WAVE = 1.5;
/** Dispersion spreads a wave by about √(νT), and this many times that is allowed for. */
const SPREADS = 3;
/** The share of that travel to cover, for one, two and three directions. A wave that starts inside can only leave, which needs less room. Tuned. */
const TRAVEL_SHARE = { reachesEdge: [1, 0.7, 0.7], inside: [0.5, 0, 0] };
/** Tuned. The least is the margin of the paper's examples. */
const MARGIN = { least: 0.2, most: 2 };
/** The margin is rounded up to tenths. */
const MARGIN_DIVISIONS = 10;

/**
 * Nothing is known beyond the sampled region, so the margin must be wider than waves from there can travel.
 * With more than three directions, points are drawn only near the plotted lines, and a margin is no help.
 */
export function marginFor(context: Context): number {
  const { T } = context.problem;
  const { nu } = context.analysis;
  const { wavenumber, directions, reach } = context.analysis;
  const travel = FASTEST_WAVE * nu * T * wavenumber + SPREADS * Math.sqrt(nu * T);
  const shares = reachesEdge(context) ? TRAVEL_SHARE.reachesEdge : TRAVEL_SHARE.inside;
  const share = directions ? shares[directions - 1] : 0;
  const margin = Math.ceil((MARGIN_DIVISIONS * share * travel) / reach) / MARGIN_DIVISIONS;
  return clamp(margin, MARGIN.least, MARGIN.most);
}

export type Wavelengths = "few" | "several" | "many";

/** The radians from the middle of the sampled region to its end, above which each name applies. Tuned. */
const RADIANS = { several: 15, many: 40 };

/** How many wavelengths of G, or of a wave that f can raise, lie across the sampled region. */
export function crowding(context: Context, margin: number): Wavelengths {
  const { analysis } = context;
  const k = Math.max(analysis.wavenumber, Math.sqrt((2 * analysis.driverRate) / analysis.nu));
  const radians = k * analysis.reach * (1 + margin);
  // A wave that is clear of the edge fills only part of the region.
  if (radians > RADIANS.many && reachesEdge(context)) return "many";
  return radians > RADIANS.several ? "several" : "few";
}
