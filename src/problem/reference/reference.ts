import { field } from "../../formula/emit/field.ts";
import { toEquation } from "../equation.ts";
import { boundFormula } from "../formulas.ts";
import { lambdaOf, type Problem } from "../problem.ts";
import { shownPoints, toCurves, type Curves } from "../slices.ts";

export type ReferenceKind = "exact" | "numerical";

/** What an estimate is compared with. */
export interface Reference {
  kind: ReferenceKind;
  /** How far the reference itself may be off, relatively. */
  uncertainty: number;
  /** The curves at t_j. */
  at(j: number): Curves;
}

export function exactReference(problem: Problem, steps: number): Reference {
  const exact = field(boundFormula(problem, "exact"));
  // Where heat smooths a kink or a jump of G, the exact formula is 0/0 at T itself.
  const atT = lambdaOf(problem) < 1 ? field(toEquation(problem).terminal) : exact;
  const points = shownPoints(problem);
  return {
    kind: "exact",
    uncertainty: 0,
    at: (j) => toCurves((j === steps ? atT : exact)(points, (j * problem.T) / steps), problem),
  };
}
