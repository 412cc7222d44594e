// Potentials that are infinite on a Dirichlet wall, as −1/r and l(l+1)/2r² are at r = 0.
import { field } from "../../formula/emit/field.ts";
import { pointsFrom } from "../../formula/wave.ts";
import { remembered } from "../../numerics/remembered.ts";
import type { Equation } from "../equation.ts";
import { linearPart } from "./linear-part.ts";

export interface Pole {
  wall: number;
  /** Z, if the potential holds still and goes as −Z/r at a distance r from the wall. Otherwise 0. */
  charge: number;
}

/** As a share of the window. */
const NEAR = 1e-7;
/** Beside such a charge, r V changes by less than this share when r doubles. */
const LEVEL = 1e-3;

/** In one dimension. */
export const polesOnWalls = remembered(({ dimension, domain, driver, T }: Equation): Pole[] => {
  if (dimension > 1 || domain.boundary !== "dirichlet") return [];
  const L = field(linearPart(driver));
  return [domain.low, domain.high].flatMap((wall) => {
    const points = pointsFrom([0, NEAR, 2 * NEAR].map((share) => [wall * (1 - share)]));
    const [onWall, near, farther] = L(points, T).re;
    if (Number.isFinite(onWall)) return [];
    const isCharge = [2 * farther, L(points, T / Math.E).re[1]].every(
      (other) => Math.abs(other - near) < LEVEL * Math.abs(near),
    );
    return [{ wall, charge: isCharge ? near * NEAR * Math.abs(wall) : 0 }];
  });
});
