// Sums of products, in which like terms cancel. They are what is left of a formula once it is multiplied out.
import type { Complex } from "../../../formula/wave.ts";
import { plus, times } from "../../../numerics/complex.ts";

/** A factor that is not multiplied out: a variable, or a function of other sums. Equal atoms are one object. */
export interface Atom {
  id: number;
  name: string;
  inner: Terms[];
  /** Which coordinate it is, if it is one. */
  index?: number;
}

export interface Term {
  coefficient: Complex;
  /** In order of id, each as often as its power. */
  atoms: Atom[];
}

/** By the key of their atoms. No coefficient is zero. */
export type Terms = ReadonlyMap<string, Term>;

/** What is left of two coefficients, as a share of one, when they differ only by rounding. */
const ROUNDING = 1e-14;

export const keyOf = (atoms: Atom[]): string => atoms.map(({ id }) => id).join();

export function collect(terms: Iterable<Term>): Terms {
  const collected = new Map<string, Term>();
  for (const { coefficient, atoms } of terms) {
    const key = keyOf(atoms);
    const before = collected.get(key)?.coefficient ?? [0, 0];
    const [re, im] = plus(before, coefficient).map((part, n) =>
      Math.abs(part) < ROUNDING * Math.abs(before[n]) ? 0 : part,
    );
    if (re === 0 && im === 0) collected.delete(key);
    else collected.set(key, { coefficient: [re, im], atoms });
  }
  return collected;
}

export const constant = (coefficient: Complex): Terms => collect([{ coefficient, atoms: [] }]);

export const sumOf = (...sums: Terms[]): Terms => collect(sums.flatMap((sum) => [...sum.values()]));

export const scale = (sum: Terms, factor: Complex): Terms =>
  collect(
    [...sum.values()].map(({ coefficient, atoms }) => ({ coefficient: times(coefficient, factor), atoms })),
  );

export const differenceOf = (a: Terms, b: Terms): Terms => sumOf(a, scale(b, [-1, 0]));

/** The number that a sum is, if it is one. */
export function valueOf(sum: Terms): Complex | undefined {
  if (sum.size === 0) return [0, 0];
  return sum.size === 1 ? sum.get("")?.coefficient : undefined;
}

/** Every atom of some terms, and every atom inside those. */
export function atomsWithin(terms: Iterable<Term>): Set<Atom> {
  const found = new Set([...terms].flatMap(({ atoms }) => atoms));
  // A set's loop also meets what is added on the way.
  for (const atom of found) {
    for (const sum of atom.inner)
      for (const { atoms } of sum.values()) atoms.forEach((inner) => found.add(inner));
  }
  return found;
}

export const coordinatesOf = (term: Term): number[] =>
  [...atomsWithin([term])].flatMap(({ index }) => index ?? []);
