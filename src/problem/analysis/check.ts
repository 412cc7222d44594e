import { compileAsWritten } from "../../formula/emit/compile.ts";
import { FormulaError } from "../../formula/error.ts";
import { field, type Field } from "../../formula/emit/field.ts";
import { readsSlopes } from "../../formula/tree.ts";
import { modulus, pointAt, pointsFrom, type Points, type Wave } from "../../formula/wave.ts";
import { across } from "../../numerics/vectors.ts";
import { domainOf, halfWidthOf, middleOf } from "../domain.ts";
import { bindCentred, parsedFormula } from "../formulas.ts";
import { ProblemError } from "../problem-error.ts";
import { givenFormulaKeys, isForward, lambdaOf, type FormulaKey, type Problem } from "../problem.ts";
import { pointsOnSlice, shownPoints, slicePoint } from "../slices.ts";

/** Real operations in one formula, once its sums are written out. */
const MOST_OPERATIONS = 20_000;

export const WALL_ADVICE =
  "For a wall that nothing passes, end the window there and set boundary to dirichlet.";

/** Throw a ProblemError unless every formula can be read, and is finite wherever it is shown. */
export function checkFormulas(problem: Problem): void {
  const keys = givenFormulaKeys(problem);
  const [given, ...others] = keys.map((key) => compiled(problem, key));
  const start = isForward(problem) ? 0 : problem.T;
  const middle = middleOf(domainOf(problem));

  keys.forEach((key, n) => {
    const later = [problem.T / 2, problem.T - start];
    // Heat smooths a kink or a jump at once, so a solution's formula may be 0/0 at the start.
    const skipsStart = key === "exact" && lambdaOf(problem) < 1;
    for (const t of [...(skipsStart ? [] : [start]), ...(n === 0 ? [] : later)]) {
      const evaluate = (x: Points): Wave => (n === 0 ? given(x, t) : others[n - 1](x, t, given(x, start)));
      const x = findInfinity(problem, evaluate)?.map((value) => Number((value + middle).toPrecision(4)));
      if (!x) continue;
      const place = x.length === 1 ? x[0] : `(${x.slice(0, 3).join(", ")}${x.length > 3 ? ", …" : ""})`;
      const advice = adviceOnInfinity(problem, key);
      throw new ProblemError(
        key,
        `It is not finite at x = ${place}${n === 0 ? "" : `, t = ${t}`}, inside the window.${advice}`,
      );
    }
  });
}

function adviceOnInfinity(problem: Problem, key: FormulaKey): string {
  if (readsSlopes(parsedFormula(problem, key))) return " It was tried with Z = 0, where training starts.";
  return key === "potential" || key === "driver" ? ` ${WALL_ADVICE}` : "";
}

function compiled(problem: Problem, key: FormulaKey): Field {
  try {
    const formula = bindCentred(problem, parsedFormula(problem, key));
    if (compileAsWritten([formula]).instructions.length <= MOST_OPERATIONS) return field(formula);
  } catch (error) {
    throw error instanceof FormulaError ? new ProblemError(key, error) : error;
  }
  throw new ProblemError(
    key,
    "With its sums written out it passes the limit of 20,000 operations. Shorten it, or lower d.",
  );
}

/** A shown point where the value is not finite, or a pole that lies between two of them on the first slice. */
function findInfinity(problem: Problem, evaluate: (points: Points) => Wave): number[] | undefined {
  const points = shownPoints(problem);
  const sizes = modulus(evaluate(points));
  const bad = sizes.findIndex((size) => !Number.isFinite(size));
  if (bad >= 0) return pointAt(points, bad);

  const onSlice = (s: number): number[] => slicePoint(problem.slices[0], problem.dimension, s);
  const highest = (values: Float64Array): number =>
    values.reduce((best, value, n) => (value > values[best] ? n : best), 0);
  const count = pointsOnSlice(problem);
  const half = halfWidthOf(domainOf(problem));
  let centre = pointAt(points, highest(sizes.subarray(0, count)))[0];
  let radius = (2 * half) / (count - 1);
  const heights = [];
  for (let zoom = 0; zoom < 10; zoom++, radius /= 8) {
    const places = across(radius, 17)
      .map((step) => centre + step)
      .filter((s) => Math.abs(s) <= half);
    const near = modulus(evaluate(pointsFrom(places.map(onSlice))));
    centre = places[highest(near)];
    heights.push(near[highest(near)]);
  }
  // A smooth peak has stopped growing by the fourth zoom, and a pole has not.
  return heights[9] === Infinity || heights[9] > 100 * heights[3] ? onSlice(centre) : undefined;
}
