// A real problem is solved in real numbers. Its form promises that only if its roots and logarithms are of positive numbers.
import { field } from "../../formula/emit/field.ts";
import { pointAt, pointsFrom, type Points } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { domainOf, isOpen, middleOf } from "../domain.ts";
import { readsZ, type Equation } from "../equation.ts";
import { coordinateName } from "../formulas.ts";
import { ProblemError } from "../problem-error.ts";
import { equationKeys, type Problem } from "../problem.ts";
import { surveyPoints } from "./survey.ts";

const SURVEY_SIZE = 128;
/** The imaginary part that rounding may leave, as a share of the real part or of 1. */
const ROUNDING = 1e-6;
/** Few paths go farther than this many times √(νT). */
const SPREADS = 3;
const CAUSE = "It takes a root, a power or a logarithm of a negative number";

/** x₁ of a point at which G is not real. */
function complexAt(problem: Problem, { terminal, T }: Equation, points: Points): number | undefined {
  const { re, im } = field(terminal)(points, T);
  const p = im.findIndex((part, n) => Math.abs(part) > ROUNDING * Math.max(1, Math.abs(re[n])));
  return p < 0 ? undefined : Number((pointAt(points, p)[0] + middleOf(domainOf(problem))).toPrecision(3));
}

export function checkRealness(problem: Problem, equation: Equation): void {
  if (!equation.real && readsZ(equation))
    throw new ProblemError("driver", "It may read Z only in a real problem. Take i out of the formulas.");
  const x = equation.real ? complexAt(problem, equation, surveyPoints(equation, SURVEY_SIZE)) : undefined;
  if (x !== undefined)
    throw new ProblemError(
      equationKeys(problem)[0],
      `${CAUSE} near ${coordinateName(problem)} = ${x}. Use abs, or max with 0.`,
    );
}

/** The same fault outside the window, where paths still reach. */
export function doubtsOnRealness(problem: Problem, equation: Equation): string[] {
  const { real, domain, dimension, nu, T } = equation;
  if (!real || !isOpen(domain)) return [];
  const far = domain.high + SPREADS * Math.sqrt(nu * T);
  const ends = range(dimension).flatMap((k) =>
    [-far, far].map((end) => range(dimension).map((n) => (n === k ? end : 0))),
  );
  if (complexAt(problem, equation, pointsFrom(ends)) === undefined) return [];
  return [
    `${equationKeys(problem)[0]} is not real just outside the window, where paths still go. ${CAUSE} there. Use abs, or max with 0, or end the window at a wall.`,
  ];
}
