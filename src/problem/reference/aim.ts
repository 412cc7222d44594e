// How good a numerical reference must be.
import { isDamped } from "../box/damped.ts";
import type { Equation } from "../equation.ts";
import { hasEdges } from "./edges.ts";

/** The finest that is aimed at, for one and two directions. */
export const TOLERANCES = [1e-4, 1e-3];
/** Past this, a numerical reference is too rough to judge anything by. */
export const USABLE = 0.02;
/** The same, where the uncertainty was measured on two grids, and so holds before the reference has converged. */
export const ROUGHEST = 0.15;

/** A reference need not be finer than this share of what the run aims at. */
const SHARE_OF_RUN_TOLERANCE = 0.05;
/** The larger share, and the most that it may come to. */
const FIFTH = { share: 0.2, most: 2e-3 };

export interface AimRules {
  /** Is a wave's reference good enough at a fifth of the run's tolerance? Otherwise it goes on to a twentieth. */
  settlesForFifthOfTolerance?: boolean;
  /** Where the potential has edges, are the grid and the steps refined together? */
  followsEdges?: boolean;
  /** Does the box stay narrow where the potential is level, or too high for the wave? */
  heedsEnergies?: boolean;
}

export interface Aim {
  tolerance: number;
  /** A reference that gets this close is not worth much more work. */
  enough: number;
  /** The most uncertainty that split steps may be left with. */
  usable: number;
  followsEdges: boolean;
  heedsEnergies: boolean;
}

export function aimOf(equation: Equation, rules: AimRules = {}, runTolerance = 0): Aim {
  const isWave = !isDamped(equation);
  const settles = isWave && rules.settlesForFifthOfTolerance;
  const followsEdges = Boolean(isWave && rules.followsEdges && hasEdges(equation));
  const tolerance = Math.max(
    TOLERANCES[equation.dimension - 1],
    SHARE_OF_RUN_TOLERANCE * runTolerance,
    settles ? Math.min(FIFTH.share * runTolerance, FIFTH.most) : 0,
  );
  return {
    tolerance,
    enough: Math.min((settles ? 2 : 1) * tolerance, USABLE),
    usable: followsEdges ? ROUGHEST : USABLE,
    followsEdges,
    heedsEnergies: Boolean(rules.heedsEnergies),
  };
}
