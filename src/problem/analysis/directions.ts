import type { Points } from "../../formula/wave.ts";
import { axisVector, dot, norm, range } from "../../numerics/vectors.ts";
import { alongDirections, project, type Equation } from "../equation.ts";
import { Expander } from "./expand.ts";
import { gradientVectors, isSmooth } from "./structure.ts";

const MOST_DIRECTIONS = 3;
/** A vector this near to a span lies in it, but for rounding. */
const ROUNDING = 1e-12;
/** Gram-Schmidt takes long vectors first, since short ones carry more rounding. */
const LENGTHS = [1e-2, 1e-6, ROUNDING];

/** An equation along the directions in which it varies. */
export interface Reduction {
  equation: Equation;
  /** Takes points of the original space into the reduced one. */
  toReduced(points: Points): Points;
}

export const unreduced = (equation: Equation): Reduction => ({ equation, toReduced: (points) => points });

/**
 * If G and f depend on x only through a few linear combinations, so does u.
 * Gives nothing unless the form of their formulas proves that three are enough.
 */
export function reduce(equation: Equation): Reduction | undefined {
  if (equation.dimension <= 2) return unreduced(equation);
  const basis = findDirections(equation);
  if (!basis) return equation.dimension <= MOST_DIRECTIONS ? unreduced(equation) : undefined;
  return { equation: alongDirections(equation, basis), toReduced: (points) => project(points, basis) };
}

function findDirections({ dimension, terminal, driver }: Equation): number[][] | undefined {
  const { expand } = new Expander();
  const sums = [terminal, driver].map(expand);
  const vectors = gradientVectors(sums, dimension);
  if (!vectors.every((vector) => vector.every(Number.isFinite))) return undefined;
  const span = orthonormalise(vectors, MOST_DIRECTIONS + 1);
  if (span.length > MOST_DIRECTIONS) return undefined;

  // Turn a basis to follow the coordinate axes where it can, so that a box round the slices is small.
  const axes = range(dimension).map((k) => axisVector(dimension, k));
  const turn = (basis: number[][]): number[][] =>
    orthonormalise(
      axes.map((axis) => within(basis, axis)),
      basis.length,
    );

  // A run's numbers depend on the basis. Formats 1 and 2 take the smooth directions first, and then axes for the jumps.
  const smooth = turn(orthonormalise(gradientVectors(sums, dimension, isSmooth), span.length));
  const candidates = range(MOST_DIRECTIONS).map((n) =>
    orthonormalise([...smooth, ...axes], Math.max(smooth.length, n + 1)),
  );
  const holds = (basis: number[][]): boolean =>
    span.every((vector) => norm(outside(basis, vector)) <= ROUNDING);
  return candidates.find(holds) ?? turn(span);
}

const within = (basis: number[][], vector: number[]): number[] =>
  combine(
    basis,
    basis.map((direction) => dot(direction, vector)),
  );

function outside(basis: number[][], vector: number[]): number[] {
  const inside = within(basis, vector);
  return vector.map((value, k) => value - (inside[k] ?? 0));
}

function combine(basis: number[][], weights: number[]): number[] {
  return (basis[0] ?? []).map((_, k) =>
    basis.reduce((sum, direction, r) => sum + weights[r] * direction[k], 0),
  );
}

/** Gram-Schmidt on vectors no longer than 1. */
function orthonormalise(vectors: number[][], most: number): number[][] {
  const basis: number[][] = [];
  for (const threshold of LENGTHS) {
    for (const vector of vectors) {
      if (basis.length === most) return basis;
      // The second pass takes out the rounding of the first.
      const rest = outside(basis, outside(basis, vector));
      const size = norm(rest);
      if (size > threshold) basis.push(rest.map((value) => value / size));
    }
  }
  return basis;
}
