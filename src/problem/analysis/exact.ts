import { total } from "../../formula/algebra/algebra.ts";
import { differentiate } from "../../formula/algebra/differentiate.ts";
import { field, fields, type Field, type Fields } from "../../formula/emit/field.ts";
import { number, type Formula } from "../../formula/syntax.ts";
import { difference, mass, modulus, pointsFrom, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { halfWidthOf, isOpen } from "../domain.ts";
import { toEquation, withSlopesOf, type Equation } from "../equation.ts";
import { neededDriver } from "../needed-driver.ts";
import { boundFormula } from "../formulas.ts";
import { isForward, lambdaOf, type Problem } from "../problem.ts";
import { boundaryGap } from "./boundary-gap.ts";
import { switchesInSpace } from "./linear-part.ts";
import { probeFeatures, STRADDLE } from "./features/probes.ts";
import { measureScales } from "./scales.ts";
import { surveyPoints } from "./survey.ts";

/** A misfit that would shift the solution by less than this passes, so that 1.4142 may stand for √2. */
const TOLERANCE = 2e-3;
const TIMES = [0.03, 0.29, 0.53, 0.77, 0.98];
/** The same at a single point, where a misfit may be some times its mean. */
const AT_A_POINT = 5 * TOLERANCE;
/** A wave may pass an obstacle quickly, so it is read there at more times where that is cheap. */
const MANY_TIMES = range(32).map((n) => (n + 0.5) / 32);
const FEW_NUMBERS = 2000;
/** As a share of T. Heat has then spread a millionth as far as it does in all. */
const JUST_BEFORE = 1e-12;
/** A change in u, as a share of the amplitude, that counts as none. */
const STILL = 1e-5;

/** Why the problem's exact solution is not one, or nothing if it matches G and solves the equation. */
export function faultOfExact(problem: Problem): string | undefined {
  const equation = toEquation(problem);
  const forward = isForward(problem);
  const { dimension, nu, T } = equation;
  const points = surveyPoints(equation, dimension > 2 ? 48 : 400);
  const u = boundFormula(problem, "exact");
  const laplacian = total(range(dimension).map((k) => differentiate(differentiate(u, k), k)));
  const needed = neededDriver(u, { lambda: number(lambdaOf(problem)), nu: number(nu), laplacian });
  const evaluate = fields([u, needed]);
  const driver = field(withSlopesOf(equation.driver, u));

  // Where heat smooths a kink or a jump of G, the formula for u is 0/0 at T itself.
  const last = lambdaOf(problem) < 1 ? T - JUST_BEFORE * T : T;
  const atT = evaluate(points, last)[0];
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
  const missed = missedFeature(equation, u, { evaluate, driver, last });
  if (!missed) return undefined;
  const fault = {
    start: `does not equal ${forward ? "the initial wave" : "G"} at a narrow feature`,
    equation: "does not solve the equation at an obstacle, a narrow bump or a short kick",
    jump: "has a jump, which would not stay one",
  }[missed];
  return `The exact solution ${fault}, so it is not used. Correct it, or remove it.`;
}

interface Candidate {
  /** u, and the driver that it needs. */
  evaluate: Fields;
  driver: Field;
  /** The time at which u must equal G. */
  last: number;
}

/** What fails on the features of G and f, which scattered points can miss. */
function missedFeature(
  equation: Equation,
  u: Formula,
  { evaluate, driver, last }: Candidate,
): "start" | "equation" | "jump" | undefined {
  const { dimension, domain, T } = equation;
  const probes = probeFeatures(equation, u);
  if (probes.length === 0) return undefined;
  const { amplitude } = measureScales(equation);
  const exact = field(u);
  // A point where a formula has no value, such as the tip of a cone, shows nothing.
  function differ(a: Wave, b: Wave, floor: number): boolean {
    const sizes = modulus(a);
    return modulus(difference(a, b)).some((gap, p) => gap > AT_A_POINT * Math.max(floor, sizes[p]));
  }
  function failsAt(places: number[][], t: number): boolean {
    const points = pointsFrom(places);
    const [values, wanted] = evaluate(points, t);
    return differ(wanted, driver(points, t, values), amplitude / T);
  }

  const all = pointsFrom(probes.map(({ x }) => x));
  const G = field(equation.terminal)(all, T);
  const atEnd = exact(all, last);
  // Right on a jump of G, u has not yet settled.
  const moving = modulus(difference(atEnd, exact(all, T - 100 * (T - last))));
  const settled = { ...atEnd, re: atEnd.re.map((value, p) => (moving[p] > STILL * amplitude ? NaN : value)) };
  if (differ(settled, G, amplitude)) return "start";
  const lasting = probes.filter(({ t }) => t === undefined).map(({ x }) => x);
  const times = lasting.length * dimension < FEW_NUMBERS ? MANY_TIMES : TIMES;
  if (lasting.length > 0 && times.some((share) => failsAt(lasting, share * T))) return "equation";
  if (probes.some(({ x, t }) => t !== undefined && failsAt([x], t))) return "equation";

  // Derivatives do not show a jump. A probe lies just past an edge, so a small move along some axis goes back over it.
  if (switchesInSpace(u).length === 0) return undefined;
  const move = STRADDLE * halfWidthOf(domain);
  const jumpsAlong = (k: number): boolean => {
    const [before, after] = [-move, move].map((by) =>
      exact(pointsFrom(probes.map(({ x }) => x.with(k, x[k] + by))), T / 2),
    );
    return differ(before, after, amplitude);
  };
  return range(dimension).some(jumpsAlong) ? "jump" : undefined;
}
