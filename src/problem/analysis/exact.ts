import { total } from "../../formula/algebra.ts";
import { differentiate } from "../../formula/differentiate.ts";
import { field, fields } from "../../formula/field.ts";
import { number } from "../../formula/syntax.ts";
import { difference, mass } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { isOpen } from "../domain.ts";
import { toEquation } from "../equation.ts";
import { neededDriver } from "../forcing.ts";
import { boundFormula } from "../formulas.ts";
import { isForward, type Problem } from "../problem.ts";
import { boundaryGap } from "./boundary-gap.ts";
import { measureScales } from "./scales.ts";
import { surveyPoints } from "./survey.ts";

/** A misfit that would shift the solution by less than this passes, so that 1.4142 may stand for √2. */
const TOLERANCE = 2e-3;
const TIMES = [0.03, 0.29, 0.53, 0.77, 0.98];

/** Why the problem's exact solution is not one, or nothing if it matches G and solves the equation. */
export function faultOfExact(problem: Problem): string | undefined {
  const equation = toEquation(problem);
  const forward = isForward(problem);
  const { dimension, nu, T } = equation;
  const points = surveyPoints(equation, dimension > 2 ? 48 : 400);
  const u = boundFormula(problem, "exact");
  const laplacian = total(range(dimension).map((k) => differentiate(differentiate(u, k), k)));
  const needed = neededDriver(u, number(nu), laplacian);
  const evaluate = fields([u, needed]);
  const driver = field(equation.driver);

  const atT = evaluate(points, T)[0];
  const G = field(equation.terminal)(points, T);
  let residual = 0;
  let size = 0;
  for (const t of TIMES.map((share) => share * T)) {
    const [values, wanted] = evaluate(points, t);
    residual += mass(difference(wanted, driver(points, t, values)));
    size += mass(values);
  }
  const offG = mass(difference(atT, G));
  if (!(offG <= TOLERANCE ** 2 * Math.max(mass(G), size / TIMES.length))) {
    return `The exact solution does not equal ${forward ? "the initial wave at t = 0" : "G at t = T"}, so it is not used.`;
  }
  if (!(T ** 2 * residual <= TOLERANCE ** 2 * size)) {
    return `The exact solution does not solve the equation, so it is not used. Check its signs: time runs ${forward ? "forward from 0" : "back from T"}.`;
  }
  if (!isOpen(equation.domain)) {
    const { amplitude, wavenumber } = measureScales(equation);
    if (TIMES.some((share) => !(boundaryGap(equation, u, share * T, wavenumber) <= TOLERANCE * amplitude)))
      return "The exact solution does not meet the boundary condition, so it is not used.";
  }
  return undefined;
}
