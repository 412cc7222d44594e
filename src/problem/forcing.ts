import { add, extreme, multiply, product, subtract, total, ZERO } from "../formula/algebra/algebra.ts";
import { differentiate } from "../formula/algebra/differentiate.ts";
import { FormulaError } from "../formula/error.ts";
import { LONGEST_FORMULA } from "../formula/read/parse.ts";
import { simplify } from "../formula/algebra/simplify.ts";
import {
  call,
  coordinate,
  isCoordinate,
  isExtreme,
  isName,
  isReduction,
  name,
  number,
  slope,
  type Formula,
} from "../formula/syntax.ts";
import { atComponent, contains, mapChildren, memoized, readsSlopes, substitute } from "../formula/tree.ts";
import { range } from "../numerics/vectors.ts";
import { withSlopesOf } from "./equation.ts";
import { parsedFormula, printFor } from "./formulas.ts";
import { neededDriver } from "./needed-driver.ts";
import { inPaperForm } from "./physicist.ts";
import { InputError, lambdaOf, type Problem } from "./problem.ts";

const replacing = (formula: Formula, test: (node: Formula) => boolean, by: Formula): Formula =>
  substitute(formula, (node) => (test(node) ? by : undefined));

/** λ as it is written, so that the forcing follows its slider. */
function writtenLambda(problem: Problem): Formula {
  const written = problem.writtenAs?.equation;
  try {
    if (typeof written === "string") return parsedFormula({ ...problem, exact: written }, "exact");
  } catch (error) {
    // It names a field, such as window, that formulas cannot.
    if (!(error instanceof FormulaError)) throw error;
  }
  return number(lambdaOf(problem));
}

/** Δ with its sums left as sums, so that it stays short and holds in any dimension. */
function laplacianOf(formula: Formula, dimension: number): Formula {
  const second = (k: number): Formula => differentiate(differentiate(formula, k), k);
  const all = range(dimension);
  // The index d names no coordinate, so it stands for any that the formula does not single out.
  const isAny = isCoordinate(dimension);
  const typical = second(dimension);
  const insideSum = contains(typical, (node) => isReduction(node) && contains(node, isAny));
  if (insideSum) return all.map(second).reduce(add, ZERO);

  const overAll = contains(typical, isAny)
    ? call("sum", replacing(typical, isAny, name("x")))
    : multiply(name("d"), typical);
  return all
    .filter((k) => contains(formula, isCoordinate(k)))
    .reduce((sum, k) => add(sum, subtract(second(k), replacing(typical, isAny, coordinate(k)))), overAll);
}

/** The driver with every reduction that reads Z written out, so that each slope has an index. */
function withIndexedSlopes(driver: Formula, dimension: number): Formula {
  return memoized<Formula>((node, recur) => {
    if (isName(node, "Z")) return slope(0);
    if (node.kind !== "call" || !isReduction(node)) return mapChildren(node, recur);
    if (!readsSlopes(node)) return node;
    const parts = range(dimension).map((k) => recur(atComponent(node.argument, coordinate(k))));
    if (isExtreme(node.name)) return extreme(node.name, parts);
    return node.name === "sum" ? total(parts) : product(parts);
  })(driver);
}

/** The problem with the G and the added forcing that make its `exact` a solution, as the paper's Example 4 is made. */
export function withForcing(given: Problem): Problem {
  const problem = inPaperForm(given);
  const exact = parsedFormula(problem, "exact");
  const driver = parsedFormula(problem, "driver");
  const indexed = atComponent(exact, coordinate(0));
  const needed = neededDriver(indexed, {
    lambda: readsSlopes(driver) ? ZERO : writtenLambda(problem),
    nu: name("nu"),
    laplacian: laplacianOf(indexed, problem.dimension),
  });
  // Inside a sum, a bare x would be taken for the component.
  const forcing = subtract(
    needed,
    replacing(
      withSlopesOf(withIndexedSlopes(driver, problem.dimension), indexed),
      (node) => isName(node, "u"),
      indexed,
    ),
  );
  const plain =
    problem.dimension === 1 && !contains(forcing, isReduction)
      ? replacing(forcing, isCoordinate(0), name("x"))
      : forcing;

  const forced = printFor(problem, add(driver, simplify(plain)));
  if (forced.length > LONGEST_FORMULA) {
    throw new InputError(
      `The forcing takes ${forced.length} characters, and the limit is 2,000. Try a simpler function.`,
    );
  }
  return {
    ...problem,
    driver: forced,
    terminal: printFor(problem, simplify(replacing(exact, (node) => isName(node, "t"), name("T")))),
  };
}
