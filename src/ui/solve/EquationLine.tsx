import type { ReactElement } from "react";
import { isZero } from "../../formula/algebra.ts";
import { precedence, PRECEDENCE } from "../../formula/print.ts";
import { isMean, MEAN, toTex } from "../../formula/tex.ts";
import { contains } from "../../formula/tree.ts";
import { parsedFormula } from "../../problem/formulas.ts";
import type { Problem } from "../../problem/problem.ts";
import { Tex } from "../controls/Tex.tsx";

/** The equation and its terminal value, typeset from the problem's own formulas. */
export function EquationLine({
  problem,
  label = "The equation",
}: {
  problem: Problem;
  label?: string;
}): ReactElement {
  const terminal = parsedFormula(problem, "terminal");
  const driver = parsedFormula(problem, "driver");
  const dispersion = `\\tfrac{${problem.nu === 1 ? 1 : "\\nu"}}{2}\\Delta u`;
  const f = toTex(driver);
  const terms = isZero(driver)
    ? ""
    : f.startsWith("-")
      ? f
      : `+${precedence(driver) === PRECEDENCE.comparison ? `(${f})` : f}`;
  return (
    <div
      className="equation"
      data-long={problem.driver.length + problem.terminal.length > 100}
      tabIndex={0}
      role="group"
      aria-label={label}
    >
      <Tex>{`i\\,\\partial_t u = ${dispersion}${terms}`}</Tex>
      <Tex>{`u(T, x) = ${toTex(terminal)}`}</Tex>
      {[terminal, driver].some((formula) => contains(formula, isMean)) && <Tex>{MEAN.definition}</Tex>}
      {problem.dimension > 1 && <Tex>{`d = ${problem.dimension}`}</Tex>}
    </div>
  );
}
