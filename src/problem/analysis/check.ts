import { compile } from "../../formula/compile.ts";
import { FormulaError } from "../../formula/error.ts";
import { field } from "../../formula/field.ts";
import { modulus, pointAt, pointsFrom, type Points, type Wave } from "../../formula/wave.ts";
import { across } from "../../numerics/vectors.ts";
import { domainOf, halfWidthOf } from "../domain.ts";
import { boundFormula, type FormulaKey } from "../equation.ts";
import { InputError, type Problem } from "../problem.ts";
import { shownPoints, SLICE_POINTS, slicePoint } from "../slices.ts";

/** Real operations in one formula, once its sums are written out. */
const MOST_OPERATIONS = 20_000;

const TITLES: Record<FormulaKey, string> = { terminal: "terminal (G)", driver: "driver (f)", exact: "exact" };

/** A fault in one of a problem's formulas. */
export class ProblemError extends InputError {
  readonly key: FormulaKey;
  readonly fault: FormulaError;

  constructor(key: FormulaKey, fault: FormulaError, located = false) {
    super(`${TITLES[key]}${located ? `, at character ${fault.span.start + 1}` : ""}: ${fault.message}`);
    this.key = key;
    this.fault = fault;
  }
}

/** Throw a ProblemError unless every formula can be read, and is finite wherever it is shown. */
export function checkFormulas(problem: Problem): void {
  const keys: FormulaKey[] =
    problem.exact === undefined ? ["terminal", "driver"] : ["terminal", "driver", "exact"];
  const refuse = (key: FormulaKey, message: string): never => {
    throw new ProblemError(key, new FormulaError(message, { start: 0, end: problem[key]?.length ?? 0 }));
  };
  const [G, ...others] = keys.map((key) => {
    try {
      const formula = boundFormula(problem, key);
      if (compile([formula]).instructions.length > MOST_OPERATIONS) {
        refuse(
          key,
          "With its sums written out it passes the limit of 20,000 operations. Shorten it, or lower d.",
        );
      }
      return field(formula);
    } catch (error) {
      throw error instanceof FormulaError ? new ProblemError(key, error, true) : error;
    }
  });

  keys.forEach((key, n) => {
    for (const t of key === "terminal" ? [problem.T] : [problem.T, problem.T / 2, 0]) {
      const evaluate = (x: Points): Wave => (n === 0 ? G(x, t) : others[n - 1](x, t, G(x, problem.T)));
      const x = findInfinity(problem, evaluate)?.map((value) => Number(value.toPrecision(4)));
      if (!x) continue;
      const place = x.length === 1 ? x[0] : `(${x.slice(0, 3).join(", ")}${x.length > 3 ? ", …" : ""})`;
      refuse(
        key,
        `It is not finite at x = ${place}${key === "terminal" ? "" : `, t = ${t}`}, inside the window.`,
      );
    }
  });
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
  const start = highest(sizes.subarray(0, SLICE_POINTS));
  const half = halfWidthOf(domainOf(problem));
  let centre = pointAt(points, start)[0];
  let radius = (2 * half) / (SLICE_POINTS - 1);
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
