// An option's payoff depends on x only through the price S = S₀ eˣ.
import { bind } from "../../formula/algebra/bind.ts";
import { field } from "../../formula/emit/field.ts";
import { isComparison, isName, type Formula } from "../../formula/syntax.ts";
import { children, contains, memoized } from "../../formula/tree.ts";
import { pointsFrom } from "../../formula/wave.ts";
import { remembered } from "../../numerics/remembered.ts";
import { range } from "../../numerics/vectors.ts";
import { paperFormula } from "../formulas.ts";
import { namedValues, nuOf, type Problem } from "../problem.ts";
import { showsReal } from "./classical.ts";

const ROUNDING = 1e-9;
/** A log-price is tried at these distances along the diagonal. */
const SHIFTS = [0, -0.7, 0.4, 1.3];

const isPosition = (node: Formula): boolean => node.kind === "coordinate" || isName(node, "x");
const varies = (formula: Formula): boolean => contains(formula, isPosition);

function alongDiagonal(problem: Problem, formula: Formula): Float64Array {
  const { dimension, T } = problem;
  const bound = bind(formula, { dimension, T, nu: nuOf(problem), values: namedValues(problem) });
  return field(bound)(pointsFrom(SHIFTS.map((s) => range(dimension).map(() => s))), T).re;
}

/** S₀, if the node is exp of a log-price, such as x, x2 or max(x), which rises by s when every coordinate does. */
function spotOfExponential(problem: Problem, node: Formula): number | undefined {
  if (!varies(node)) return undefined;
  const isPowerOfE = node.kind === "binary" && node.operator === "^" && isName(node.left, "e");
  const exponent = isPowerOfE ? node.right : node.kind === "call" && node.name === "exp" && node.argument;
  if (!exponent) return undefined;
  const values = alongDiagonal(problem, exponent);
  const isLogPrice = SHIFTS.every((s, n) => Math.abs(values[n] - values[0] - s) < ROUNDING);
  return isLogPrice ? Math.exp(values[0]) : undefined;
}

/** The same, with the constant that multiplies it. */
function spotOfPrice(problem: Problem, node: Formula): number | undefined {
  if (node.kind !== "binary" || node.operator !== "*") return spotOfExponential(problem, node);
  const [factor, other] = varies(node.left) ? [node.right, node.left] : [node.left, node.right];
  const spot = varies(factor) ? undefined : spotOfExponential(problem, other);
  return spot && spot * Math.abs(alongDiagonal(problem, factor)[0]);
}

/** S₀, if G depends on x only through S₀ eˣ, with one S₀ throughout. */
export const spotPrice = remembered((problem: Problem): number | undefined => {
  if (!showsReal(problem)) return undefined;
  const G = paperFormula(problem, "terminal");
  const spots: number[] = [];
  const isInPrices = memoized<boolean>((node, recur) => {
    const spot = spotOfPrice(problem, node);
    if (spot) spots.push(spot);
    return Boolean(spot) || (!isPosition(node) && children(node).every(recur));
  })(G);
  const [spot] = spots;
  if (!isInPrices || !spot || spots.some((other) => Math.abs(other / spot - 1) > ROUNDING)) return undefined;
  // A front such as 1/(1 + eˣ) is no payoff. A payoff has a strike, or else a price that it does not divide by.
  const hasStrike = contains(G, (node) => node.kind === "binary" && isComparison(node.operator));
  const divides = contains(
    G,
    (node) => node.kind === "binary" && node.operator === "/" && varies(node.right),
  );
  return hasStrike || (spot !== 1 && !divides) ? spot : undefined;
});
