import { field } from "../../formula/field.ts";
import { mass, type Wave } from "../../formula/wave.ts";
import { reduce } from "../analysis/directions.ts";
import { toEquation } from "../equation.ts";
import { boundFormula } from "../formulas.ts";
import { InputError, type Problem } from "../problem.ts";
import { shownPoints, toCurves, type Curves } from "../slices.ts";
import { converge, splitStep } from "./split-step.ts";

export type ReferenceKind = "exact" | "numerical";

/** What an estimate is compared with. */
export interface Reference {
  kind: ReferenceKind;
  /** How far the reference itself may be off, relatively. */
  uncertainty: number;
  /** The curves at t_j. */
  at(j: number): Curves;
}

/** Past this, a numerical reference is too rough to judge anything by. */
const USABLE = 0.02;

export function exactReference(problem: Problem, steps: number): Reference {
  const exact = field(boundFormula(problem, "exact"));
  const points = shownPoints(problem);
  return {
    kind: "exact",
    uncertainty: 0,
    at: (j) => toCurves(exact(points, (j * problem.T) / steps), problem),
  };
}

/** A converged split-step solution, if the problem varies along at most two directions and one can be had. */
export function* numericalReference(problem: Problem, steps: number): Generator<void, Reference | undefined> {
  const reduction = reduce(toEquation(problem));
  if (!reduction || reduction.equation.dimension > 2) return undefined;
  const shown = reduction.toReduced(shownPoints(problem));
  let waves: Wave[];
  let uncertainty: number;
  try {
    const resolution = yield* converge(reduction.equation, shown);
    ({ uncertainty } = resolution);
    if (!(uncertainty < USABLE)) return undefined;
    ({ waves } = yield* splitStep(reduction.equation, resolution, shown, steps));
  } catch (error) {
    // G may be finite where the networks train, and yet not over the whole periodic box.
    if (error instanceof InputError) return undefined;
    throw error;
  }
  if (!Number.isFinite(mass(waves[0]))) return undefined;
  return { kind: "numerical", uncertainty, at: (j) => toCurves(waves[j], problem) };
}
