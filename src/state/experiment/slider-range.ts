import { isState } from "../../formula/syntax.ts";
import { nodesOf } from "../../formula/tree.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { parsedFormula } from "../../problem/formulas.ts";
import { equationKeys, valueOfParameter, type Parameter, type Problem } from "../../problem/problem.ts";

export interface SliderRange {
  min: number;
  max: number;
  step: number;
}

/** The step is the largest power of ten that gives at least this many, so that values stay round. */
const FEWEST_STOPS = 30;

const tidy = (value: number): number => toDigits(value, 12);

const stepFor = (span: number): number => Number(`1e${Math.floor(Math.log10(span / FEWEST_STOPS))}`);

/** A slider for the n of a state reaches at least this far. */
const FEW_STATES = 5;

/** Is the parameter a whole number that says which state, or which Hermite polynomial, is meant? */
export function isCount(problem: Problem, name: string): boolean {
  if (!Number.isInteger(valueOfParameter(problem.parameters?.[name] ?? NaN))) return false;
  return equationKeys(problem)
    .flatMap((key) => nodesOf(parsedFormula(problem, key)))
    .flatMap((node) => {
      if (isState(node)) return nodesOf(node.argument);
      return node.kind === "binary" && node.operator === "hermite" ? nodesOf(node.left) : [];
    })
    .some((node) => node.kind === "parameter" && node.name === name);
}

/** The ends that were given, or else from just past 0 to twice the value: a width or a length of 0 is no problem at all. */
export function sliderRange(parameter: Parameter, counts = false): SliderRange {
  const value = valueOfParameter(parameter);
  const given: { min?: number; max?: number } = typeof parameter === "object" ? parameter : {};
  if (counts) {
    const { min = Math.min(0, value), max = Math.max(FEW_STATES, 2 * value) } = given;
    return { min: Math.ceil(min), max: Math.floor(max), step: 1 };
  }
  const reach = Math.abs(value) || 1;
  const unit = stepFor(2 * reach);
  const far = tidy(Math.ceil(tidy((2 * reach) / unit)) * unit);
  const [low, high] = value > 0 ? [unit, far] : value < 0 ? [-far, -unit] : [-1, 1];
  const min = given.min ?? (low < (given.max ?? high) ? low : (given.max as number) - far);
  const max = given.max ?? (high > min ? high : min + far);
  return { min, max, step: stepFor(max - min) };
}
