import type { ReactElement } from "react";
import { divide, isZero, minus, multiply, ZERO } from "../../formula/algebra/algebra.ts";
import { precedence, PRECEDENCE } from "../../formula/emit/print.ts";
import { name, number, parameter, type Formula } from "../../formula/syntax.ts";
import { isMean, MEAN, toTex } from "../../formula/emit/tex.ts";
import { contains } from "../../formula/tree.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { readsZ, toEquation } from "../../problem/equation.ts";
import { asNamed, coordinateName, DENSITY, parsedFormula } from "../../problem/formulas.ts";
import { hasDial, isClassical } from "../../problem/physics/classical.ts";
import { equationKeys, isForward, lambdaOf, type FormulaKey, type Problem } from "../../problem/problem.ts";
import { Tex } from "../controls/Tex.tsx";

/** Past this many characters of formulas, the type is made smaller. */
const LONG = 100;

/** A term with the sign that joins it to those before. */
function term(formula: Formula, unknown: string): string {
  if (isZero(formula)) return "";
  const tex = toTex(formula, { u: unknown });
  if (tex.startsWith("-")) return tex;
  return `+${precedence(formula) === PRECEDENCE.comparison ? `(${tex})` : tex}`;
}

const halfOfNu = ({ nu }: Problem): string => `\\tfrac{${nu === 1 ? 1 : "\\nu"}}{2}`;

/** Heat, or the equation with c that lies between heat and the wave. */
function heatStatements(problem: Problem, [given, ...others]: Formula[]): string[] {
  const isPlain = isClassical(problem);
  const forward = isForward(problem);
  const u = forward && !isPlain ? "\\psi " : "u";
  const [potential, g, driver = ZERO] = others;
  const overHbar = (energy: Formula): Formula =>
    problem.hbar === undefined ? energy : divide(energy, parameter("hbar"));
  const terms = forward
    ? [driver, ...[potential, multiply(g, DENSITY)].map((V) => minus(overHbar(multiply(V, name("u")))))]
    : others;
  const weight = problem.nu === undefined ? "\\tfrac{\\hbar}{2m}" : halfOfNu(problem);
  const inside = `${weight}\\Delta ${u}${terms.map((each) => term(each, u)).join("")}`;
  const rate = isPlain ? inside : `c\\left[${inside}\\right]`;
  const { nu = 1 } = problem;
  const lambda = lambdaOf(problem);
  const c = /^(lambda|λ)$/.test(String(problem.writtenAs?.equation))
    ? "1-\\lambda+i\\lambda"
    : `${toDigits(1 - lambda, 4)}+${toDigits(lambda, 4)}\\,i`;
  return [
    forward ? `\\partial_t ${u} = ${rate}` : `\\partial_t u + ${rate} = 0`,
    `${u}(${forward ? 0 : "T"}, ${coordinateName(problem)}) = ${toTex(given)}`,
    ...(isPlain ? [] : [`c = ${c}`]),
    // The settings show a plain ν, but not one that follows from a formula.
    ...(nu === 1 || problem.writtenAs?.nu === undefined ? [] : [`\\nu = ${toTex(number(toDigits(nu, 4)))}`]),
    ...(readsZ(toEquation(problem)) ? [problem.dimension === 1 ? "Z = \\partial_x u" : "Z = \\nabla u"] : []),
  ];
}

function waveStatements(problem: Problem, [given, ...others]: Formula[]): string[] {
  const half = halfOfNu(problem);
  if (!isForward(problem))
    return [
      `i\\,\\partial_t u = ${half}\\Delta u${term(others[0], "u")}`,
      `u(T, ${coordinateName(problem)}) = ${toTex(given)}`,
    ];
  const [rate, weight] = problem.nu === undefined ? ["i\\hbar", "\\tfrac{\\hbar^2}{2m}"] : ["i", half];
  const [potential, g] = others;
  const terms = [potential, multiply(g, DENSITY)].map((factor) =>
    term(multiply(factor, name("u")), "\\psi "),
  );
  return [
    `${rate}\\,\\partial_t \\psi = -${weight}\\Delta \\psi ${terms.join("")}`,
    `\\psi(0, ${coordinateName(problem)}) = ${toTex(given)}`,
  ];
}

/** The equation and its given wave, typeset from the problem's own formulas. */
export function EquationLine({ problem }: { problem: Problem }): ReactElement {
  const keys = equationKeys(problem).filter((key) => key !== "before");
  const shown = (key: FormulaKey): Formula => asNamed(problem, parsedFormula(problem, key));
  const formulas = keys.map(shown);
  const statements = lambdaOf(problem) < 1 || hasDial(problem) ? heatStatements : waveStatements;
  return (
    <div
      className="equation"
      data-long={keys.map((key) => problem[key]).join("").length > LONG}
      tabIndex={0}
      role="group"
      aria-label="The equation"
    >
      {statements(problem, formulas).map((tex, n) => (
        <Tex key={n}>{tex}</Tex>
      ))}
      {problem.before && <Tex>{`V_{t<0} = ${toTex(shown("before"))}`}</Tex>}
      {formulas.some((formula) => contains(formula, isMean)) && <Tex>{MEAN.definition}</Tex>}
      {problem.dimension > 1 && <Tex>{`d = ${problem.dimension}`}</Tex>}
    </div>
  );
}
