// The formulas as training evaluates them.
import { compile } from "../../../formula/emit/compile.ts";
import { withDerivatives, withGradient } from "../../../formula/emit/field.ts";
import type { Program } from "../../../formula/emit/program.ts";
import type { Formula } from "../../../formula/syntax.ts";
import type { Equation } from "../../../problem/equation.ts";
import type { Plan } from "../training/plan.ts";
import { rescaled } from "./rescale.ts";

export const trainingProgram = ({ T }: Equation, formulas: Formula[]): Program =>
  rescaled(compile(formulas), T);

/** G, and ∇G if the loss reads it. */
export const terminalProgram = ({ equation, architecture }: Plan): Program =>
  trainingProgram(
    equation,
    architecture.loss === "paper" ? withGradient(equation.terminal, equation.dimension) : [equation.terminal],
  );

/** f, with its derivatives in Re u and Im u. */
export const driverProgram = ({ equation }: Plan): Program =>
  trainingProgram(equation, withDerivatives(equation.driver, ["re u", "im u"]));
