// Where a problem is shown. This file alone knows how `window` gives the ends of each coordinate.
import { across } from "../numerics/vectors.ts";
import type { Problem } from "./problem.ts";

/** The same interval in every coordinate. */
export interface Domain {
  low: number;
  high: number;
}

export const domainOf = ({ window }: Pick<Problem, "window">): Domain => ({ low: -window, high: window });

export const endsOf = ({ low, high }: Domain): [number, number] => [low, high];
export const middleOf = ({ low, high }: Domain): number => (low + high) / 2;
export const halfWidthOf = ({ low, high }: Domain): number => (high - low) / 2;

/** `count` evenly spaced values from one end to the other. */
export const positionsIn = (domain: Domain, count: number): number[] =>
  across(halfWidthOf(domain), count).map((offset) => middleOf(domain) + offset);

/** The same domain about 0, in units of `length`. Solvers work there, so that none of them needs its ends. */
export function centred(domain: Domain, length = 1): Domain {
  const half = halfWidthOf(domain) / length;
  return { ...domain, low: -half, high: half };
}
