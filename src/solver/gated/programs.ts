// The formulas as training evaluates them.
import { compile } from "../../formula/compile.ts";
import { withDerivatives, withGradient } from "../../formula/field.ts";
import type { Program } from "../../formula/program.ts";
import type { Plan } from "./plan.ts";

/** G, and ∇G if the scheme has a Z. */
export const terminalProgram = ({ equation: { terminal, dimension }, architecture }: Plan): Program =>
  compile(architecture.hasZ ? withGradient(terminal, dimension) : [terminal]);

/** f, with its derivatives in Re u and Im u. */
export const driverProgram = ({ equation }: Plan): Program =>
  compile(withDerivatives(equation.driver, ["re u", "im u"]));
