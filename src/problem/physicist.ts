// The same problem, rewritten in its other form. Nothing is conjugated: see paperFormula in formulas.ts.
import { add, divide, isZero, minus, multiply, ONE, ZERO } from "../formula/algebra/algebra.ts";
import { print } from "../formula/emit/print.ts";
import { simplify } from "../formula/algebra/simplify.ts";
import { binary, isName, type Formula, parameter } from "../formula/syntax.ts";
import { contains, mentions, readsSlopes } from "../formula/tree.ts";
import { DENSITY, paperFormula, printFor, reverseTime } from "./formulas.ts";
import { isForward, isHeat, namedValues, nuOf, type Problem } from "./problem.ts";

/** ħ and m are no fields of the paper's form, so they become parameters there. */
export function inPaperForm(problem: Problem): Problem {
  if (!isForward(problem)) return problem;
  const { hbar, mass, writtenAs = {}, parameters } = problem;
  const formulas = [paperFormula(problem, "terminal"), paperFormula(problem, "driver")];
  if (problem.exact !== undefined) formulas.push(paperFormula(problem, "exact"));
  const namesUnits = formulas.some((formula) =>
    contains(formula, (node) => node.kind === "parameter" && (node.name === "hbar" || node.name === "mass")),
  );
  const paper: Problem = {
    ...problem,
    ...{
      initial: undefined,
      before: undefined,
      potential: undefined,
      g: undefined,
      hbar: undefined,
      mass: undefined,
    },
    nu: nuOf(problem),
    terminal: printFor(problem, simplify(formulas[0])),
    driver: printFor(problem, formulas[1]),
    exact: formulas[2] && printFor(problem, formulas[2]),
  };
  if (hbar === undefined && mass === undefined && !namesUnits) return paper;
  const values = namedValues(problem);
  const { hbar: hbarAs, mass: massAs, ...others } = writtenAs;
  return {
    ...paper,
    parameters: { ...parameters, hbar: values.get("hbar") as number, mass: values.get("mass") as number },
    writtenAs: {
      ...others,
      nu: others.nu ?? "hbar/mass",
      parameters: { ...others.parameters, ...(hbarAs && { hbar: hbarAs }), ...(massAs && { mass: massAs }) },
    },
  };
}

/** The forward form of a problem, if it is heat or its driver is −Vu − g|u|²u. Parameters named hbar and mass become its ħ and m. */
export function inForwardForm(problem: Problem): Problem | undefined {
  if (isForward(problem)) return problem;
  const values = namedValues(problem);
  const hbar = values.get("hbar");
  const mass = values.get("mass");
  const hasUnits = hbar !== undefined || mass !== undefined;
  if (hasUnits && !(Math.abs(nuOf({ hbar, mass }) / nuOf(problem) - 1) < 1e-12)) return undefined;
  const driver = paperFormula(problem, "driver");
  const parts = physicalParts(hbar === undefined ? driver : timesHbar(driver));
  if (!parts && !isHeat(problem)) return undefined;

  const text = (formula: Formula): string => printFor(problem, simplify(reverseTime(formula)));
  const forward: Problem = {
    ...problem,
    terminal: undefined,
    driver: parts ? undefined : printFor(problem, reverseTime(driver)),
    initial: text(paperFormula(problem, "terminal")),
    potential: text(minus(parts?.linear ?? ZERO)),
    g: text(minus(parts?.cubic ?? ZERO)),
    exact: problem.exact && printFor(problem, reverseTime(paperFormula(problem, "exact"))),
  };
  if (!hasUnits) return forward;
  const withoutUnits = <Value>(named: Record<string, Value> = {}): Record<string, Value> =>
    Object.fromEntries(Object.entries(named).filter(([name]) => name !== "hbar" && name !== "mass"));
  const written = {
    ...problem.writtenAs,
    nu: undefined,
    parameters: withoutUnits(problem.writtenAs?.parameters),
  };
  return {
    ...forward,
    nu: undefined,
    hbar: hbar ?? 1,
    mass: mass ?? 1,
    parameters: withoutUnits(problem.parameters),
    writtenAs: written,
  };
}

function timesHbar(driver: Formula): Formula {
  const hbar = parameter("hbar");
  const isOverHbar =
    driver.kind === "binary" && driver.operator === "/" && print(driver.right) === print(hbar);
  return isOverHbar ? driver.left : multiply(hbar, driver);
}

/** The coefficients of 1, u, |u|² and |u|²u. */
type Term = "constant" | "linear" | "density" | "cubic";
type Parts = Partial<Record<Term, Formula>>;
const TERMS: Term[] = ["constant", "linear", "density", "cubic"];

function physicalParts(driver: Formula): Parts | undefined {
  const parts = readsSlopes(driver) ? undefined : split(driver);
  return parts && isZero(parts.constant ?? ZERO) && !parts.density ? parts : undefined;
}

function split(node: Formula): Parts | undefined {
  if (!mentions(node, "u")) return { constant: node };
  if (isName(node, "u")) return { linear: ONE };
  if (print(node) === print(DENSITY)) return { density: ONE };
  if (node.kind === "negate") return split(binary("-", ZERO, node.operand));
  if (node.kind !== "binary") return undefined;
  const left = split(node.left);
  const right = split(node.right);
  if (!left || !right) return undefined;

  const parts: Parts = {};
  const gather = (term: Term, value: Formula): void => {
    parts[term] = add(parts[term] ?? ZERO, value);
  };
  const entries = (of: Parts): [number, Formula][] =>
    TERMS.flatMap((term, n) => (of[term] ? [[n, of[term]]] : []));
  if (node.operator === "+" || node.operator === "-") {
    entries(left).forEach(([n, value]) => gather(TERMS[n], value));
    entries(right).forEach(([n, value]) => gather(TERMS[n], node.operator === "-" ? minus(value) : value));
    return parts;
  }
  for (const [m, a] of entries(left)) {
    for (const [n, b] of entries(right)) {
      // A term's index has one bit for u and one for |u|², and neither may occur twice.
      if (node.operator === "*" ? m & n : node.operator !== "/" || n !== 0) return undefined;
      gather(TERMS[m | n], node.operator === "*" ? multiply(a, b) : divide(a, b));
    }
  }
  return parts;
}
