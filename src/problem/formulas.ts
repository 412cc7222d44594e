// From a problem's formulas as they are written, to the ones that are solved.
import { add, divide, minus, multiply } from "../formula/algebra/algebra.ts";
import { bind } from "../formula/algebra/bind.ts";
import { FormulaError } from "../formula/error.ts";
import { misreadings } from "../formula/read/misreadings.ts";
import { parse } from "../formula/read/parse.ts";
import { areRadial } from "../formula/read/radial.ts";
import { print } from "../formula/emit/print.ts";
import type { Scope } from "../formula/read/scope.ts";
import { binary, call, isName, name, number, parameter, type Formula } from "../formula/syntax.ts";
import { substitute } from "../formula/tree.ts";
import { remembered } from "../numerics/remembered.ts";
import { domainOf, middleOf } from "./domain.ts";
import {
  isForward,
  isHeat,
  namedValues,
  nuOf,
  type FormulaKey,
  type PosedProblem,
  type Problem,
} from "./problem.ts";
import { ProblemError } from "./problem-error.ts";
import { withStates } from "./states/states.ts";

export type PaperKey = "terminal" | "driver" | "exact";

const U = name("u");
export const DENSITY = binary("^", call("abs", U), number(2));
const BACKWARD = binary("-", name("T"), name("t"));

/** A stored problem must say by itself how it is read. Versions with `strictFormulas` fill in `boundary`, and no other has it. */
const hasStrictFormulas = ({ boundary }: Problem): boolean => boundary !== undefined;

/** Would version 3 read r as the coordinate, in one dimension? */
export function hasRForX(posed: PosedProblem): boolean {
  const { terminal, driver, initial, potential, before, g, exact, parameters = {} } = posed;
  const names = [...Object.keys(parameters), ...(isForward(posed) ? ["hbar", "mass"] : [])];
  return areRadial([terminal, driver, initial, potential, before, g?.toString(), exact], names);
}

const isRadial = remembered(
  (problem: Problem): boolean =>
    problem.equation !== undefined && problem.dimension === 1 && hasRForX(problem),
);

/** What the problem calls its coordinate in one dimension. */
export const coordinateName = (problem: Problem): "x" | "r" => (isRadial(problem) ? "r" : "x");

/** With r in place of x, for people to read. */
export const withR = (formula: Formula): Formula =>
  substitute(formula, (node) =>
    isName(node, "x") || node.kind === "coordinate" ? parameter("r") : undefined,
  );

/** With the coordinate under the problem's own name for it. */
export const asNamed = (problem: Problem, formula: Formula): Formula =>
  isRadial(problem) ? withR(formula) : formula;

/** A formula as text that the problem would read back. */
export const printFor = (problem: Problem, formula: Formula): string => print(asNamed(problem, formula));

function scopeOf(problem: Problem, key: FormulaKey): Scope {
  return {
    dimension: problem.dimension,
    allowsU: key === "driver",
    allowsStates: key === "initial",
    allowsZ: key === "driver" && isHeat(problem),
    version3: problem.equation !== undefined,
    radial: isRadial(problem),
    parameters: [...namedValues(problem).keys()],
    strict: hasStrictFormulas(problem),
  };
}

/** One field, as it is written. */
export const parsedFormula = (problem: Problem, key: FormulaKey): Formula =>
  parse(problem[key] ?? "", scopeOf(problem, key));

/** The spellings in one field that are probably not read as they were meant. */
export const misreadingsIn = (problem: Problem, key: FormulaKey): string[] =>
  misreadings(problem[key] ?? "", scopeOf(problem, key));

/** t ↔ T − t, which is its own inverse. */
export function reverseTime(formula: Formula): Formula {
  return substitute(formula, (node) => {
    if (node.kind === "binary" && isName(node.left, "T") && print(node) === print(BACKWARD)) return name("t");
    return isName(node, "t") ? BACKWARD : undefined;
  });
}

/** G, f or the exact u. The forward form is the paper's with t ↔ T − t, G = ψ(0) and f = −(Vu + g|u|²u)/ħ, plus any driver. */
export function paperFormula(problem: Problem, key: PaperKey): Formula {
  if (!isForward(problem)) return parsedFormula(problem, key);
  if (key !== "driver") return reverseTime(parsedFormula(problem, key === "exact" ? key : "initial"));
  const linear = multiply(parsedFormula(problem, "potential"), U);
  const cubic = multiply(multiply(parsedFormula(problem, "g"), DENSITY), U);
  const energy = reverseTime(add(minus(linear), minus(cubic)));
  const rate = problem.hbar === undefined ? energy : divide(energy, parameter("hbar"));
  return problem.driver === undefined ? rate : add(reverseTime(parsedFormula(problem, "driver")), rate);
}

function bindNumbers(problem: Problem, formula: Formula): Formula {
  const { dimension, T } = problem;
  return bind(formula, { dimension, nu: nuOf(problem), T, values: namedValues(problem) });
}

/** One field with the problem's numbers put in, in its own x and t. */
export function boundField(problem: Problem, key: FormulaKey): Formula {
  try {
    return bindNumbers(problem, parsedFormula(problem, key));
  } catch (error) {
    throw error instanceof FormulaError ? new ProblemError(key, error) : error;
  }
}

/** Put in the problem's numbers and states, and measure x from the middle of the window. */
export function bindCentred(problem: Problem, formula: Formula): Formula {
  const bound = withStates(problem, bindNumbers(problem, formula), (key) => boundField(problem, key));
  const middle = middleOf(domainOf(problem));
  if (middle === 0) return bound;
  return substitute(bound, (node) => (node.kind === "coordinate" ? add(node, number(middle)) : undefined));
}

/**
 * G, f or the exact u as solvers have them: bound, centred, and with a positive ν, since ν is the paths' variance.
 * If ν < 0 they solve for v = ū, whose equation has −ν and the driver −conj f(t, x, v̄).
 */
export function boundFormula(problem: Problem, key: PaperKey): Formula {
  const formula = bindCentred(problem, paperFormula(problem, key));
  if (nuOf(problem) > 0) return formula;
  if (key !== "driver") return call("conj", formula);
  const ofConjugate = substitute(formula, (node) => (isName(node, "u") ? call("conj", U) : undefined));
  return formula.kind === "number" && formula.value === 0 ? formula : minus(call("conj", ofConjugate));
}
