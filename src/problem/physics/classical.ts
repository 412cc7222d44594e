// Which problems are shown in the terms of heat, and not of a wave.
import { toEquation } from "../equation.ts";
import { isHeat, type Problem } from "../problem.ts";

/** Is λ worked out from a parameter, which has a slider? */
export const hasDial = ({ writtenAs, parameters = {} }: Problem): boolean =>
  writtenAs?.equation !== undefined && Object.keys(parameters).length > 0;

/** Heat at the end of a dial keeps the wave's plots and words, so that they do not jump as the slider gets there. */
export const isClassical = (problem: Problem): boolean => isHeat(problem) && !hasDial(problem);

/** Is it shown as u and Z, with no imaginary part? */
export const showsReal = (problem: Problem): boolean => isClassical(problem) && toEquation(problem).real;
