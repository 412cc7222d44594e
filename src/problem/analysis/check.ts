import { compileAsWritten } from "../../formula/emit/compile.ts";
import { FormulaError } from "../../formula/error.ts";
import { field, type Field } from "../../formula/emit/field.ts";
import { faultOfOrder, type Formula, type Ordered } from "../../formula/syntax.ts";
import { nodesOf, readsSlopes } from "../../formula/tree.ts";
import { modulus, pointAt, pointsFrom, type Points, type Wave } from "../../formula/wave.ts";
import { across } from "../../numerics/vectors.ts";
import { domainOf, halfWidthOf, isOnWall, middleOf } from "../domain.ts";
import { bindCentred, coordinateName, parsedFormula } from "../formulas.ts";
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
      const x = findInfinity(problem, evaluate, mayBeInfinite(problem, key))?.map((value) =>
        Number((value + middle).toPrecision(4)),
      );
      if (!x) continue;
      const place = x.length === 1 ? x[0] : `(${x.slice(0, 3).join(", ")}${x.length > 3 ? ", …" : ""})`;
      const advice = adviceOnInfinity(problem, key);
      throw new ProblemError(
        key,
        `It is not finite at ${coordinateName(problem)} = ${place}${n === 0 ? "" : `, t = ${t}`}, inside the window.${advice}`,
      );
    }
  });
}

/** The wave is 0 on a Dirichlet wall, so a potential may be infinite there. */
function mayBeInfinite(problem: Problem, key: FormulaKey): (x: number[]) => boolean {
  const domain = domainOf(problem);
  return (x) => isPotential(key) && isOnWall(domain, x);
}

const isPotential = (key: FormulaKey): boolean => ["potential", "before", "driver", "g"].includes(key);

function checkOrders(key: FormulaKey, formula: Formula): void {
  const check = (name: Ordered, order: Formula): void => {
    const { re, im } = field(order)(pointsFrom([[0]]), 0);
    const fault = faultOfOrder(name, im[0] === 0 ? re[0] : NaN);
    if (fault) throw new ProblemError(key, fault);
  };
  for (const node of nodesOf(formula)) {
    if (node.kind === "call" && node.name === "factorial") check(node.name, node.argument);
    if (node.kind === "binary" && node.operator === "hermite") check(node.operator, node.left);
  }
}

function adviceOnInfinity(problem: Problem, key: FormulaKey): string {
  if (readsSlopes(parsedFormula(problem, key))) return " It was tried with Z = 0, where training starts.";
  if (key !== "potential" && key !== "driver") return "";
  return problem.boundary === "dirichlet"
    ? " It may be infinite only on a wall, so end the window there."
    : ` ${WALL_ADVICE}`;
}

function compiled(problem: Problem, key: FormulaKey): Field {
  try {
    const formula = bindCentred(problem, parsedFormula(problem, key));
    checkOrders(key, formula);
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
function findInfinity(
  problem: Problem,
  evaluate: (points: Points) => Wave,
  isAllowed: (x: number[]) => boolean,
): number[] | undefined {
  const points = shownPoints(problem);
  const sizes = modulus(evaluate(points));
  const bad = sizes.findIndex((size, p) => !Number.isFinite(size) && !isAllowed(pointAt(points, p)));
  if (bad >= 0) return pointAt(points, bad);

  const along = sizes.subarray(0, pointsOnSlice(problem)).map((size) => (size >= 0 ? size : Infinity));
  // A pole on a wall would hide one inside, so the highest peak between the ends is tried too.
  const peaks = along.map((size, p) => (size >= along[p - 1] && size >= along[p + 1] ? size : 0));
  return (isAllowed(pointAt(points, 0)) ? [along, peaks] : [along])
    .map((values) => poleNear(problem, evaluate, pointAt(points, highest(values))[0]))
    .find((x) => x && !isAllowed(x));
}

const highest = (values: Float64Array): number =>
  values.reduce((best, value, n) => (value > values[best] ? n : best), 0);

function poleNear(problem: Problem, evaluate: (points: Points) => Wave, start: number): number[] | undefined {
  const onSlice = (s: number): number[] => slicePoint(problem.slices[0], problem.dimension, s);
  const half = halfWidthOf(domainOf(problem));
  let centre = start;
  let radius = (2 * half) / (pointsOnSlice(problem) - 1);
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
