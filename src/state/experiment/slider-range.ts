import { toDigits } from "../../numerics/rounding.ts";
import { valueOfParameter, type Parameter } from "../../problem/problem.ts";

export interface SliderRange {
  min: number;
  max: number;
  step: number;
}

/** The step is the largest power of ten that gives at least this many, so that values stay round. */
const FEWEST_STOPS = 30;

const tidy = (value: number): number => toDigits(value, 12);

const stepFor = (span: number): number => Number(`1e${Math.floor(Math.log10(span / FEWEST_STOPS))}`);

/** The ends that were given, or else from just past 0 to twice the value: a width or a length of 0 is no problem at all. */
export function sliderRange(parameter: Parameter): SliderRange {
  const value = valueOfParameter(parameter);
  const given: { min?: number; max?: number } = typeof parameter === "object" ? parameter : {};
  const reach = Math.abs(value) || 1;
  const unit = stepFor(2 * reach);
  const far = tidy(Math.ceil(tidy((2 * reach) / unit)) * unit);
  const [low, high] = value > 0 ? [unit, far] : value < 0 ? [-far, -unit] : [-1, 1];
  const min = given.min ?? (low < (given.max ?? high) ? low : (given.max as number) - far);
  const max = given.max ?? (high > min ? high : min + far);
  return { min, max, step: stepFor(max - min) };
}
