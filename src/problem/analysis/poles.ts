// Potentials that are infinite on a Dirichlet wall, as −1/r and l(l+1)/2r² are at r = 0.
import { field } from "../../formula/emit/field.ts";
import { pointsFrom, type Points } from "../../formula/wave.ts";
import { remembered } from "../../numerics/remembered.ts";
import { range } from "../../numerics/vectors.ts";
import { endsOf } from "../domain.ts";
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

/** Where along a wall it is looked at, as a share of the window. */
const ALONG = 0.37;
/** A wall at π is rounded, so 1/sin x has a value there. It is still this many times what it is nearby. */
const TOWERING = 1e3;

const towards = ({ dimension }: Equation, axis: number, wall: number): Points =>
  pointsFrom(
    [0, NEAR, 2 * NEAR].map((share) => range(dimension).map((k) => wall * (k === axis ? 1 - share : ALONG))),
  );

/** Each wall on which the potential is infinite, as its place along an axis. */
export const infiniteWalls = remembered((equation: Equation): { axis: number; wall: number }[] => {
  const { dimension, domain, driver, T } = equation;
  if (domain.boundary !== "dirichlet") return [];
  const L = field(linearPart(driver));
  return range(dimension)
    .flatMap((axis) => endsOf(domain).map((wall) => ({ axis, wall })))
    .filter(({ axis, wall }) => {
      const [onWall, near, farther] = L(towards(equation, axis, wall), T).re.map(Math.abs);
      return !Number.isFinite(onWall) || (onWall > TOWERING * near && near > (1 + LEVEL) * farther);
    });
});

/** In one dimension. */
export const polesOnWalls = remembered((equation: Equation): Pole[] => {
  const { dimension, driver, T } = equation;
  return (dimension > 1 ? [] : infiniteWalls(equation)).map(({ wall }) => {
    const L = field(linearPart(driver));
    const points = towards(equation, 0, wall);
    const [, near, farther] = L(points, T).re;
    const isCharge = [2 * farther, L(points, T / Math.E).re[1]].every(
      (other) => Math.abs(other - near) < LEVEL * Math.abs(near),
    );
    return { wall, charge: isCharge ? near * NEAR * Math.abs(wall) : 0 };
  });
});
