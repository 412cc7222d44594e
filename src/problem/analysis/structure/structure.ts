// What the form of some formulas proves about how they depend on x. Where it proves nothing, nothing is assumed.
import { coordinate, type Formula } from "../../../formula/syntax.ts";
import { readsSlopes, substitute } from "../../../formula/tree.ts";
import type { Complex } from "../../../formula/wave.ts";
import { plus } from "../../../numerics/complex.ts";
import { range } from "../../../numerics/vectors.ts";
import { Expander } from "./expand.ts";
import { atomsWithin, coordinatesOf, differenceOf, keyOf, type Terms } from "./terms.ts";

/** Two sums of the same coefficients, in another order, differ by less than this share. */
const ROUNDING = 1e-12;

/**
 * Vectors, no longer than 1, such that the sums stay the same along any line at right angles to them all.
 * Each sum, and each argument within it, is a polynomial in x and in other atoms. These are the coefficients of its gradient.
 */
export function gradientVectors(sums: Terms[], dimension: number): number[][] {
  const atoms = atomsWithin(sums.flatMap((sum) => [...sum.values()]));
  const inner = [...atoms].flatMap((atom) => atom.inner);
  return [...sums, ...inner].flatMap((sum) => {
    const gradient = new Map<string, Complex[]>();
    for (const { coefficient, atoms: factors } of sum.values()) {
      factors.forEach(({ index }, n) => {
        // Only a coordinate has an index. If nothing else varies along a line, neither do u and Z.
        if (index === undefined) return;
        const key = keyOf(factors.toSpliced(n, 1));
        const vector = gradient.get(key) ?? new Array<Complex>(dimension).fill([0, 0]);
        vector[index] = plus(vector[index], coefficient);
        gradient.set(key, vector);
      });
    }
    return [...gradient.values()].flatMap((vector) => {
      const size = Math.hypot(...vector.flat());
      return [0, 1].map((part) => vector.map((value) => value[part] / size));
    });
  });
}

/** The coordinates that share a term with another. Without any, each formula is a sum of functions of one coordinate. */
export function coupledCoordinates(formulas: Formula[]): Set<number> {
  const { expand } = new Expander();
  const coupled = new Set<number>();
  for (const term of formulas.flatMap((formula) => [...expand(formula).values()])) {
    const coordinates = coordinatesOf(term);
    if (coordinates.length > 1) coordinates.forEach((k) => coupled.add(k));
  }
  return coupled;
}

/** Is the formula u times something that does not depend on u or its slopes? */
export const isMultipleOfU = (formula: Formula): boolean =>
  !readsSlopes(formula) &&
  [...new Expander().expand(formula).values()].every(({ coefficient, atoms }) => {
    const rest = atoms.filter(({ name }) => name !== "u");
    const within = atomsWithin([{ coefficient, atoms: rest }]);
    return rest.length === atoms.length - 1 && ![...within].some(({ name }) => name === "u");
  });

/** Split classes of coordinates that seem alike, until any two of a class can be swapped without changing the formulas. */
export function provenAlike(formulas: Formula[], classes: number[][]): number[][] {
  const { expand } = new Expander();
  /** Does nothing change if each of these coordinates takes the place of the one before? */
  function survives(cycle: number[]): boolean {
    const next = new Map(cycle.map((k, n) => [k, coordinate(cycle[(n + 1) % cycle.length])]));
    return formulas.every((formula) => {
      const given = expand(formula);
      const moved = substitute(formula, (node) =>
        node.kind === "coordinate" ? next.get(node.index) : undefined,
      );
      return [...differenceOf(given, expand(moved))].every(
        ([key, { coefficient }]) =>
          Math.hypot(...coefficient) < ROUNDING * Math.hypot(...(given.get(key)?.coefficient ?? [0])),
      );
    });
  }
  /** One swap and one full cycle generate every permutation. */
  const symmetric = (members: number[]): boolean =>
    members.length < 2 || (survives(members.slice(0, 2)) && survives(members));
  function split(members: number[]): number[][] {
    if (symmetric(members)) return [members];
    const half = Math.ceil(members.length / 2);
    const parts = split(members.slice(0, half));
    for (const part of split(members.slice(half))) {
      const same = range(parts.length).find((n) => survives([parts[n][0], part[0]]));
      if (same === undefined) parts.push(part);
      else parts[same] = [...parts[same], ...part];
    }
    return parts;
  }
  return classes.flatMap(split).sort((a, b) => a[0] - b[0]);
}
