import { field, fields, withGradient } from "../formula/emit/field.ts";
import type { Formula } from "../formula/syntax.ts";
import { readsZ, toEquation } from "../problem/equation.ts";
import { boundFormula } from "../problem/formulas.ts";
import type { Problem } from "../problem/problem.ts";
import { byDifferences } from "../solver/slopes.ts";
import { decompose, type Decomposition, stationsAt, termsAsPosed } from "./bsde.ts";
import { drawPaths, evenTimes, type Paths } from "./paths.ts";

/** The BSDE along paths from (t, x), with the problem's exact solution for U. t and x are as a solver has them. */
export function traceExact(
  problem: Problem,
  t: number,
  x: number[],
  steps: number,
  count: number,
  seed: number,
): Decomposition {
  const { nu, domain } = toEquation(problem);
  return exactAlong(problem, drawPaths(x, evenTimes(t, problem.T, steps), nu, count, seed, domain));
}

/** The same along given paths. */
export function exactAlong(problem: Problem, paths: Paths): Decomposition {
  const equation = toEquation(problem);
  const exact = boundFormula(problem, "exact");
  const before = field(exact);
  const atEnd = field(equation.terminal);
  const along = paths.times.map((time, n) => {
    // Black and Scholes's formula, like any for a G with a kink, divides by zero at T.
    const u = n === paths.times.length - 1 ? atEnd : before;
    return byDifferences((points) => u(points, time), stationsAt(equation, paths, n));
  });
  const Z = readsZ(equation) ? gradientAlong(exact, paths) : undefined;
  return termsAsPosed(decompose(equation, paths, along, Z), problem);
}

function gradientAlong(u: Formula, { times, X }: Paths): Float64Array[] {
  const { dimension } = X[0];
  const gradient = fields(withGradient(u, dimension).slice(1));
  return X.map((points, n) => {
    const components = gradient(points, times[n]);
    return Float64Array.from(points.x, (_, k) => components[k % dimension].re[Math.floor(k / dimension)]);
  });
}
