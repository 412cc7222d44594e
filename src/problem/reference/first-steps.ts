// The fewest split steps that are worth trying.
import { isZero } from "../../formula/algebra/algebra.ts";
import { clamp } from "../../numerics/vectors.ts";
import { safeTimeStep } from "../analysis/features/narrow-features.ts";
import { measureScales } from "../analysis/scales.ts";
import type { BoxShape } from "../box/shape.ts";
import { halfWidths, type Equation } from "../equation.ts";

export const MOST_FIRST_STEPS = 400;
/** The share of the padding that the fastest wave on the grid may cross in a step, and still be absorbed. */
const PAD_IN_A_STEP = 0.25;

export function firstSteps(equation: Equation, most = MOST_FIRST_STEPS): number {
  const { nu, T, dimension, driver } = equation;
  const { amplitude, wavenumber, driverRate } = measureScales(equation);
  const phase = T * ((nu * wavenumber ** 2) / 2 + driverRate);
  const wanted = Math.max(clamp((16 * phase) / dimension, 8, most), T / safeTimeStep(equation, amplitude));
  return isZero(driver) ? 1 : Math.ceil(wanted);
}

export const spacingsOf = (equation: Equation, { pads, modes }: BoxShape): number[] =>
  halfWidths(equation).map((L, k) => (2 * (L + pads[k])) / modes[k]);

export function stepsToAbsorb(equation: Equation, shape: BoxShape): number {
  if (!shape.absorbs) return 1;
  const { nu, T } = equation;
  const crossings = spacingsOf(equation, shape).map(
    (spacing, k) => (nu * Math.PI * T) / (spacing * shape.pads[k]),
  );
  return Math.ceil(Math.max(...crossings) / PAD_IN_A_STEP);
}
