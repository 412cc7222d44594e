import type { ReactElement } from "react";
import { isZero, multiply } from "../../formula/algebra/algebra.ts";
import { precedence, PRECEDENCE } from "../../formula/emit/print.ts";
import { name, type Formula } from "../../formula/syntax.ts";
import { isMean, MEAN, toTex } from "../../formula/emit/tex.ts";
import { contains } from "../../formula/tree.ts";
import { DENSITY, parsedFormula } from "../../problem/formulas.ts";
import { equationKeys, isForward, type Problem } from "../../problem/problem.ts";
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

function statements(problem: Problem, [given, ...others]: Formula[]): string[] {
  const half = `\\tfrac{${problem.nu === 1 ? 1 : "\\nu"}}{2}`;
  if (!isForward(problem))
    return [`i\\,\\partial_t u = ${half}\\Delta u${term(others[0], "u")}`, `u(T, x) = ${toTex(given)}`];
  const [rate, weight] = problem.nu === undefined ? ["i\\hbar", "\\tfrac{\\hbar^2}{2m}"] : ["i", half];
  const [potential, g] = others;
  const terms = [potential, multiply(g, DENSITY)].map((factor) =>
    term(multiply(factor, name("u")), "\\psi "),
  );
  return [
    `${rate}\\,\\partial_t \\psi = -${weight}\\Delta \\psi ${terms.join("")}`,
    `\\psi(0, x) = ${toTex(given)}`,
  ];
}

/** The equation and its given wave, typeset from the problem's own formulas. */
export function EquationLine({ problem }: { problem: Problem }): ReactElement {
  const keys = equationKeys(problem);
  const formulas = keys.map((key) => parsedFormula(problem, key));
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
      {formulas.some((formula) => contains(formula, isMean)) && <Tex>{MEAN.definition}</Tex>}
      {problem.dimension > 1 && <Tex>{`d = ${problem.dimension}`}</Tex>}
    </div>
  );
}
