// Where a problem is shown, and what happens at its ends. This file alone knows how `window` gives those ends.
import { across } from "../numerics/vectors.ts";
import type { Boundary, Problem } from "./problem.ts";

/** The same interval in every coordinate. */
export interface Domain {
  low: number;
  high: number;
  boundary: Boundary;
}

export function domainOf({ window, boundary = "open" }: Pick<Problem, "window" | "boundary">): Domain {
  const [low, high] = typeof window === "number" ? [-window, window] : window;
  return { low, high, boundary };
}

export const endsOf = ({ low, high }: Domain): [number, number] => [low, high];
export const middleOf = ({ low, high }: Domain): number => (low + high) / 2;
export const halfWidthOf = ({ low, high }: Domain): number => (high - low) / 2;
export const isOpen = ({ boundary }: Domain): boolean => boundary === "open";

/** As a share of the half-width: nearer than this, a point is on a wall. */
const ON_WALL = 1e-9;

/** Is a point, measured from the middle of the window, on a wall where the wave is 0? */
export const isOnWall = (domain: Domain, x: ArrayLike<number>): boolean =>
  domain.boundary === "dirichlet" &&
  Array.from(x).some((value) => Math.abs(value) >= (1 - ON_WALL) * halfWidthOf(domain));

/** `count` evenly spaced values from one end to the other. */
export const positionsIn = (domain: Domain, count: number): number[] =>
  across(halfWidthOf(domain), count).map((offset) => middleOf(domain) + offset);

/** The same domain about 0, in units of `length`. Solvers work there, so that none of them needs its ends. */
export function centred(domain: Domain, length = 1): Domain {
  const half = halfWidthOf(domain) / length;
  return { ...domain, low: -half, high: half };
}

/** A coordinate brought back inside the domain: there, u(outside) = sign · u(x). */
export interface Folded {
  x: number;
  /** −1 after an odd number of reflections in a Dirichlet wall. */
  sign: number;
  /** −1 after an odd number of reflections in either kind of wall, which turn a slope round. */
  flip: number;
}

/** Wrap a coordinate round (periodic), reflect it (Neumann), or reflect it and negate the value (Dirichlet). */
export function fold({ low, high, boundary }: Domain, x: number): Folded {
  if (boundary === "open" || (x >= low && x <= high)) return { x, sign: 1, flip: 1 };
  const crossings = Math.floor((x - low) / (high - low));
  const past = x - low - crossings * (high - low);
  if (boundary === "periodic" || crossings % 2 === 0) return { x: low + past, sign: 1, flip: 1 };
  return { x: high - past, sign: boundary === "dirichlet" ? -1 : 1, flip: -1 };
}
