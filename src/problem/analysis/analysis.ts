import { rememberedByValue } from "../../numerics/remembered.ts";
import { halfWidthOf } from "../domain.ts";
import { halfWidths, readsZ, toEquation } from "../equation.ts";
import { ProblemError } from "../problem-error.ts";
import { isHeat, lambdaOf, nuOf, type Problem } from "../problem.ts";
import { checkFormulas } from "./check.ts";
import { reduce } from "./directions.ts";
import { faultOfExact } from "./exact.ts";
import { cautionsAbout, doubtsAbout, potentialRange } from "./intent.ts";
import { hasZeros } from "./logarithm.ts";
import { likelyLumps } from "./lumps.ts";
import { checkRealness, doubtsOnRealness } from "./realness.ts";
import { measureScales } from "./scales.ts";
import type { Traits } from "./traits.ts";

/** What can be learned about a problem without solving it. */
export interface Analysis extends Traits {
  /** Why its exact solution is not one. */
  exactFault?: string;
  /** Would its exact solution be one if the equation were heat? */
  solvesHeat: boolean;
  /** Reasons to think that it is not the problem that was meant. */
  doubts: string[];
  cautions: string[];
}

const SOLVES_HEAT =
  "The exact solution does not solve the equation, so it is not used. It does solve the heat equation: to switch, set equation to heat, in version 3.";

const REMEMBERED = 32;
const analysisOf = rememberedByValue(examine, REMEMBERED);

/** Throws a ProblemError if a formula is at fault. A moving slider asks often, so answers are kept. */
export const analyse = (problem: Problem): Analysis =>
  analysisOf({ ...problem, points: undefined, writtenAs: undefined });

function examine(problem: Problem): Analysis {
  try {
    checkFormulas(problem);
  } catch (error) {
    // A solution of heat may have no value at the start.
    if (!(error instanceof ProblemError && error.key === "exact" && holdsAsHeat(problem))) throw error;
  }
  const equation = toEquation(problem);
  checkRealness(problem, equation);
  const reduced = reduce(equation)?.equation;
  const scales = measureScales(reduced ?? equation);
  const potential = potentialRange(reduced ?? equation);
  const highestWavenumber = Math.sqrt(scales.wavenumber ** 2 + (2 * potential.depth) / equation.nu);
  const fault = problem.exact === undefined ? undefined : faultOfExact(problem);
  const solvesHeat = fault !== undefined && holdsAsHeat(problem);
  const exactFault = solvesHeat ? SOLVES_HEAT : fault;
  return {
    ...scales,
    lambda: lambdaOf(problem),
    real: equation.real,
    readsZ: readsZ(equation),
    dimension: problem.dimension,
    boundary: equation.domain.boundary,
    nu: equation.nu,
    directions: reduced?.dimension,
    reach: Math.max(halfWidthOf(equation.domain), ...(reduced ? halfWidths(reduced) : [])),
    highestWavenumber,
    turning: problem.T * ((equation.nu * scales.wavenumber ** 2) / 2 + scales.driverRate),
    lumps: likelyLumps(reduced ?? equation, scales, highestWavenumber),
    hasZeros: hasZeros(equation),
    exactFault,
    solvesHeat,
    doubts: [
      ...doubtsAbout(problem, problem.exact !== undefined && !exactFault),
      ...doubtsOnRealness(problem, equation),
    ],
    cautions: cautionsAbout(problem, equation, scales, potential),
  };
}

function holdsAsHeat(problem: Problem): boolean {
  if (isHeat(problem) || nuOf(problem) < 0) return false;
  const heat: Problem = { ...problem, equation: "heat" };
  try {
    checkFormulas(heat);
    return !faultOfExact(heat);
  } catch (error) {
    if (error instanceof ProblemError) return false;
    throw error;
  }
}

/** A typed exact solution is a reference only if it passes its check. */
export const hasTrueExact = (problem: Problem): boolean =>
  problem.exact !== undefined && !analyse(problem).exactFault;
