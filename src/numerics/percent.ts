import { toDigits } from "./rounding.ts";

/** A share as a percentage with two significant digits, or as a multiple once that reads better. */
export function percent(share: number): string {
  if (share >= 10) return "over 1,000%";
  if (share < 1e-7) return "under 0.00001%";
  return `${toDigits(100 * share, share >= 1 ? 3 : 2)}%`;
}

/** A share with all the digits that it was given with, such as a published error. */
export const exactPercent = (share: number): string => `${toDigits(100 * share, 6)}%`;
