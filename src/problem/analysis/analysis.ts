import { halfWidthOf } from "../domain.ts";
import { checkFormulas } from "./check.ts";
import { reduce } from "./directions.ts";
import { halfWidths, toEquation } from "../equation.ts";
import { faultOfExact } from "./exact.ts";
import type { Problem } from "../problem.ts";
import { measureScales, type Scales } from "./scales.ts";

/** What can be learned about a problem without solving it. */
export interface Analysis extends Scales {
  dimension: number;
  /** How many directions it varies along, if no more than three. */
  directions?: number;
  /** How far what is shown reaches along those directions, and at least the window. */
  reach: number;
  /** Why its exact solution is not one. */
  exactFault?: string;
}

const REMEMBERED = 32;
const analyses = new Map<string, Analysis>();

/** Throws a ProblemError if a formula is at fault. Results are cached, since a moving slider calls this often. */
export function analyse(problem: Problem): Analysis {
  const key = JSON.stringify(problem);
  const known = analyses.get(key);
  if (known) return known;

  checkFormulas(problem);
  const equation = toEquation(problem);
  const reduced = reduce(equation)?.equation;
  const analysis: Analysis = {
    ...measureScales(reduced ?? equation),
    dimension: problem.dimension,
    directions: reduced?.dimension,
    reach: Math.max(halfWidthOf(equation.domain), ...(reduced ? halfWidths(reduced) : [])),
    exactFault: problem.exact === undefined ? undefined : faultOfExact(problem),
  };
  if (analyses.size >= REMEMBERED) analyses.clear();
  analyses.set(key, analysis);
  return analysis;
}
