// The one random generator. A draw is a hash of where it is used, and not the next of a sequence,
// so a GPU thread and a CPU loop draw the same numbers in any order. random.wgsl mirrors this file.

/** A 32-bit name for a stream of draws. */
export type Key = number;

/** Chris Wellons's lowbias32 constants. */
function hash(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x7feb352d);
  x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
  return (x ^ (x >>> 16)) >>> 0;
}

/** The n-th stream within a stream. */
export function subKey(key: Key, n: number): Key {
  return hash((key + Math.imul(n + 1, 0x9e3779b9)) >>> 0);
}

export function seedKey(seed: number): Key {
  return subKey(subKey(0, Math.floor(seed / 2 ** 32)), seed % 2 ** 32);
}

/** A draw has 23 bits, so single precision holds it exactly. */
const toUnit = (bits: number): number => ((bits >>> 9) + 0.5) / 2 ** 23;

/** The n-th draw from (0, 1). */
export const uniform = (key: Key, n: number): number => toUnit(subKey(key, n));

/** 2³²/ρ and 2³²/ρ², where ρ³ = ρ + 1: steps that fill a square evenly. */
const LATTICE_STEPS = [0xc13fa9a9, 0x91e10da5];

/** A coordinate of point p of a lattice that is shifted at random: uniform too, but with no clumps. */
export const latticeUniform = (key: Key, axis: 0 | 1, p: number): number =>
  toUnit(subKey(key, axis) + Math.imul(p, LATTICE_STEPS[axis]));

/** Box and Muller's transform of two uniform draws: radius · (cos angle, sin angle) is N(0, I). */
export const normalRadius = (draw: number): number => Math.sqrt(-2 * Math.log(draw));
export const normalAngle = (draw: number): number => 2 * Math.PI * (draw - 0.5);

export const normal = (key: Key, n: number): number =>
  normalRadius(uniform(key, 2 * n)) * Math.cos(normalAngle(uniform(key, 2 * n + 1)));
