import type { Boundary } from "../problem.ts";
import type { Scales } from "./scales.ts";

/** What a solver may know of a problem beforehand. All of it comes from the equation alone. */
export interface Traits extends Scales {
  /** 1 for the Schrödinger equation, and 0 for heat. */
  lambda: number;
  /** Is u real? */
  real: boolean;
  /** Does f read Z = ∇u? */
  readsZ: boolean;
  dimension: number;
  boundary: Boundary;
  /** |ν| */
  nu: number;
  /** How many directions it varies along, if no more than three. */
  directions?: number;
  /** How far what is shown reaches along those directions, and at least the window. */
  reach: number;
  /** The wavenumber that G reaches if it falls to the bottom of the potential. */
  highestWavenumber: number;
  /** The radians that the wave turns through between T and 0. */
  turning: number;
  /** Into about how many lumps the wave breaks. Infinite if it has ripples without end, or more than two directions. */
  lumps: number;
  /** Is G zero somewhere? Then it has no logarithm. */
  hasZeros: boolean;
}
