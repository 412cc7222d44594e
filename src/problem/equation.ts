import { divide, multiply, total } from "../formula/algebra/algebra.ts";
import { differentiate } from "../formula/algebra/differentiate.ts";
import { isRealByForm } from "../formula/algebra/real.ts";
import { coordinate, isName, number, slope, type Formula } from "../formula/syntax.ts";
import { readsSlopes, substitute } from "../formula/tree.ts";
import { pointCount, type Complex, type Points } from "../formula/wave.ts";
import { rememberedByValue } from "../numerics/remembered.ts";
import { dot, range } from "../numerics/vectors.ts";
import { centred, domainOf, type Domain } from "./domain.ts";
import { boundFormula } from "./formulas.ts";
import { lambdaOf, nuOf, type Problem } from "./problem.ts";
import { sliceEnd } from "./slices.ts";

/**
 * All that a solver is told. It has neither the exact solution nor an example's name.
 * It is always in the paper's form, with ν > 0 and x measured from the middle of the window: see formulas.ts.
 */
export interface Equation {
  /** The coefficient in ∂ₜu + c [(ν/2) Δu + f] = 0. It is 1 − λ + iλ: the paper has i, and heat has 1. */
  c: Complex;
  /** Is it heat, with a G and an f that are real for real u? Then u is real. */
  real: boolean;
  dimension: number;
  nu: number;
  T: number;
  terminal: Formula;
  driver: Formula;
  /** Centred on 0. */
  domain: Domain;
  /** The answer is wanted on the segments from −end to end. */
  ends: number[][];
}

const REMEMBERED = 4;
const equationOf = rememberedByValue(build, REMEMBERED);

/** Equal problems share one equation, so that the parts of a run share what is remembered about it. */
export const toEquation = (problem: Problem): Equation =>
  equationOf({ ...problem, points: undefined, writtenAs: undefined });

function build(problem: Problem): Equation {
  const { dimension, T } = problem;
  const nu = Math.abs(nuOf(problem));
  const ends = problem.slices.map((slice) => sliceEnd(slice, problem));
  // In two dimensions the whole square is shown, and its diagonal spans it.
  if (dimension === 2) ends.push(sliceEnd("diagonal", problem));
  const terminal = substitute(boundFormula(problem, "terminal"), (node) =>
    isName(node, "t") ? number(T) : undefined,
  );
  const driver = boundFormula(problem, "driver");
  const lambda = lambdaOf(problem);
  return {
    c: [1 - lambda, lambda],
    real: lambda === 0 && isRealByForm(terminal) && isRealByForm(driver),
    dimension,
    nu,
    T,
    terminal,
    driver,
    domain: centred(domainOf(problem)),
    ends,
  };
}

/** Does f read Z = ∇u? Only a real problem's may. */
export const readsZ = ({ driver }: Pick<Equation, "driver">): boolean => readsSlopes(driver);

/** A driver with the gradient of `u` in place of Z. */
export const withSlopesOf = (driver: Formula, u: Formula): Formula =>
  readsSlopes(driver)
    ? substitute(driver, (node) => (node.kind === "slope" ? differentiate(u, node.index) : undefined))
    : driver;

/** How far what is shown reaches along each axis. */
export function halfWidths({ dimension, ends }: Equation): number[] {
  return range(dimension).map((k) => Math.max(...ends.map((end) => Math.abs(end[k]))));
}

/** The same equation in y, where x = Σᵣ yᵣ basisᵣ. The basis is orthonormal, so Δ keeps its form, and Z turns as x does. */
export function alongDirections(equation: Equation, basis: number[][]): Equation {
  const [x, Z] = [coordinate, slope].map((component) =>
    range(equation.dimension).map((k) =>
      total(basis.map((direction, r) => multiply(number(direction[k]), component(r)))),
    ),
  );
  const change = (formula: Formula): Formula =>
    substitute(formula, (node) => {
      if (node.kind === "coordinate") return x[node.index];
      return node.kind === "slope" ? Z[node.index] : undefined;
    });
  return {
    ...equation,
    dimension: basis.length,
    terminal: change(equation.terminal),
    driver: change(equation.driver),
    ends: equation.ends.map((end) => basis.map((direction) => dot(direction, end))),
  };
}

/** The coordinates y of each point. */
export function project(points: Points, basis: number[][]): Points {
  const { dimension, x } = points;
  const y = new Float64Array(pointCount(points) * basis.length).map((_, n) => {
    const p = Math.floor(n / basis.length);
    return dot(basis[n % basis.length], x.subarray(p * dimension, (p + 1) * dimension));
  });
  return { dimension: basis.length, x: y };
}

/** The equation for u / amplitude as a function of x / length. */
export function inUnits(equation: Equation, length: number, amplitude: number): Equation {
  const change = (formula: Formula): Formula => {
    const scaled = substitute(formula, (node) => {
      if (node.kind === "coordinate") return multiply(number(length), node);
      if (node.kind === "slope") return multiply(number(amplitude / length), node);
      return isName(node, "u") ? multiply(number(amplitude), node) : undefined;
    });
    return divide(scaled, number(amplitude));
  };
  return {
    ...equation,
    nu: equation.nu / length ** 2,
    terminal: change(equation.terminal),
    driver: change(equation.driver),
    domain: centred(equation.domain, length),
    ends: equation.ends.map((end) => end.map((x) => x / length)),
  };
}
