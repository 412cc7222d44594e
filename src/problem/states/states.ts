// What state(n) stands for in a problem.
import { field } from "../../formula/emit/field.ts";
import { isState, type Formula } from "../../formula/syntax.ts";
import { mentions, substitute, variesWithX } from "../../formula/tree.ts";
import { rememberedByValue } from "../../numerics/remembered.ts";
import { domainOf } from "../domain.ts";
import { ProblemError } from "../problem-error.ts";
import { nuOf, type FormulaKey, type Problem } from "../problem.ts";
import { findState, stateError, type Well } from "./find-state.ts";
import { seriesOf } from "./series.ts";

const HIGHEST_STATE = 100;
const REMEMBERED = 64;

/** One of the problem’s fields, with its numbers put in. */
type Reader = (key: FormulaKey) => Formula;

/** A potential and g as they are at t = 0. What absorbs is left out. */
export function wellOf(problem: Problem, potential: Formula, g: Formula): Well {
  const unit = ((problem.hbar ?? 1) * nuOf(problem)) / 2;
  function profileOf(formula: Formula): Well["potential"] {
    const evaluate = field(formula);
    return (x) => evaluate({ dimension: 1, x }, 0).re.map((value) => value / unit);
  }
  const coupling = profileOf(g);
  const isLinear = !variesWithX(g) && coupling(new Float64Array(1))[0] === 0;
  return { potential: profileOf(potential), g: isLinear ? undefined : coupling, domain: domainOf(problem) };
}

const stateOf = rememberedByValue(([problem, n, read]: [Problem, number, Reader]): Formula => {
  if (problem.dimension > 1) throw stateError(n, `needs one dimension, and d is ${problem.dimension}.`);
  if (!Number.isInteger(n) || n < 0 || n > HIGHEST_STATE)
    throw stateError(n, `does not exist. Use a whole number from 0 to ${HIGHEST_STATE}.`);
  const well = wellOf(problem, read(problem.before === undefined ? "potential" : "before"), read("g"));
  if (well.g && n > 0) throw stateError(n, "needs g = 0. A condensate has only state(0).");
  const series = seriesOf(findState(well, n));
  if (!series) throw stateError(n, "has detail too fine for its width. Smooth the potential.");
  return series;
}, REMEMBERED);

/** A formula whose numbers are bound, with a series in place of each state. */
export const withStates = (problem: Problem, formula: Formula, read: Reader): Formula =>
  substitute(formula, (node) => {
    if (!isState(node)) return undefined;
    const index = withStates(problem, node.argument, read);
    if (variesWithX(index) || mentions(index, "t"))
      throw new ProblemError("initial", "The n of state(n) must be a number or a parameter.");
    const { re, im } = field(index)({ dimension: 1, x: new Float64Array(1) }, 0);
    const n = im[0] ? NaN : Number(re[0].toFixed(9));
    return stateOf([{ ...problem, points: undefined, writtenAs: undefined }, n, read]);
  });
