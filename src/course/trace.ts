import { field } from "../formula/emit/field.ts";
import { toEquation } from "../problem/equation.ts";
import { boundFormula } from "../problem/formulas.ts";
import type { Problem } from "../problem/problem.ts";
import { byDifferences } from "../solver/slopes.ts";
import { decompose, type Decomposition, stationsAt, termsAsPosed } from "./bsde.ts";
import { drawPaths, evenTimes } from "./paths.ts";

/** The BSDE along paths from (t, x), with the problem's exact solution for U. t and x are as a solver has them. */
export function traceExact(
  problem: Problem,
  t: number,
  x: number[],
  steps: number,
  count: number,
  seed: number,
): Decomposition {
  const equation = toEquation(problem);
  const paths = drawPaths(x, evenTimes(t, problem.T, steps), equation.nu, count, seed, equation.domain);
  const u = field(boundFormula(problem, "exact"));
  const along = paths.times.map((time, n) =>
    byDifferences((points) => u(points, time), stationsAt(equation, paths, n)),
  );
  return termsAsPosed(decompose(equation, paths, along), problem);
}
