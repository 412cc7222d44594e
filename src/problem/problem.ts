export const SLICE_NAMES = ["axis", "diagonal"] as const;
export type SliceName = (typeof SLICE_NAMES)[number];

/** i ∂ₜu = (ν/2) Δu + f(t, x, u) with u(T, x) = G(x), as people write it. */
export interface Problem {
  dimension: number;
  nu: number;
  T: number;
  /** The half-width of what is shown. */
  window: number;
  /** G */
  terminal: string;
  /** f */
  driver: string;
  exact?: string;
  slices: SliceName[];
}

/** A fault in what someone typed, linked or filed. Its message names the cause. */
export class InputError extends Error {
  override name = "InputError";
}
