import { rememberedByValue } from "../../numerics/remembered.ts";
import { halfWidthOf } from "../domain.ts";
import { halfWidths, readsZ, toEquation } from "../equation.ts";
import { lambdaOf, type Problem } from "../problem.ts";
import { checkFormulas } from "./check.ts";
import { reduce } from "./directions.ts";
import { faultOfExact } from "./exact.ts";
import { cautionsAbout, doubtsAbout, potentialRange } from "./intent.ts";
import { hasZeros } from "./logarithm.ts";
import { measureScales } from "./scales.ts";
import type { Traits } from "./traits.ts";

/** What can be learned about a problem without solving it. */
export interface Analysis extends Traits {
  /** Why its exact solution is not one. */
  exactFault?: string;
  /** Reasons to think that it is not the problem that was meant. */
  doubts: string[];
  cautions: string[];
}

const REMEMBERED = 32;
const analysisOf = rememberedByValue(examine, REMEMBERED);

/** Throws a ProblemError if a formula is at fault. A moving slider asks often, so answers are kept. */
export const analyse = (problem: Problem): Analysis =>
  analysisOf({ ...problem, points: undefined, writtenAs: undefined });

function examine(problem: Problem): Analysis {
  checkFormulas(problem);
  const equation = toEquation(problem);
  const reduced = reduce(equation)?.equation;
  const scales = measureScales(reduced ?? equation);
  const potential = potentialRange(reduced ?? equation);
  const exactFault = problem.exact === undefined ? undefined : faultOfExact(problem);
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
    highestWavenumber: Math.sqrt(scales.wavenumber ** 2 + (2 * potential.depth) / equation.nu),
    hasZeros: hasZeros(equation),
    exactFault,
    doubts: doubtsAbout(problem, problem.exact !== undefined && !exactFault),
    cautions: cautionsAbout(problem, equation, scales, potential),
  };
}

/** A typed exact solution is a reference only if it passes its check. */
export const hasTrueExact = (problem: Problem): boolean =>
  problem.exact !== undefined && !analyse(problem).exactFault;
