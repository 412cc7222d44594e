import { fields, withGradient } from "../../formula/emit/field.ts";
import type { Points } from "../../formula/wave.ts";
import { remembered } from "../../numerics/remembered.ts";
import { axisVector, dot, norm, range } from "../../numerics/vectors.ts";
import { alongDirections, project, type Equation } from "../equation.ts";
import { Expander } from "./structure/expand.ts";
import { measureScales } from "./scales.ts";
import { gradientVectors } from "./structure/structure.ts";
import { surveyPoints, surveyValues } from "./survey.ts";

const MOST_DIRECTIONS = 3;
/** A vector this near to a span lies in it, but for rounding. */
const ROUNDING = 1e-12;
/** Gram-Schmidt takes long vectors first, since short ones carry more rounding. */
const SAMPLED_LENGTHS = [1e-2, 1e-6];
const PROVED_LENGTHS = [...SAMPLED_LENGTHS, ROUNDING];
const SURVEY_SIZE = 96;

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
export const reduce = remembered(findReduction);

function findReduction(equation: Equation): Reduction | undefined {
  if (equation.dimension <= 2) return unreduced(equation);
  const basis = findDirections(equation);
  if (!basis) return equation.dimension <= MOST_DIRECTIONS ? unreduced(equation) : undefined;
  return { equation: alongDirections(equation, basis), toReduced: (points) => project(points, basis) };
}

function findDirections(equation: Equation): number[][] | undefined {
  const { dimension, terminal, driver } = equation;
  const { expand } = new Expander();
  const sums = [terminal, driver].map(expand);
  const vectors = gradientVectors(sums, dimension);
  if (!vectors.every((vector) => vector.every(Number.isFinite))) return undefined;
  const span = orthonormalise(vectors, MOST_DIRECTIONS + 1, PROVED_LENGTHS);
  if (span.length > MOST_DIRECTIONS) return undefined;

  // Turn a basis to follow the coordinate axes where it can, so that a box round the slices is small.
  const axes = range(dimension).map((k) => axisVector(dimension, k));
  const turn = (basis: number[][]): number[][] =>
    orthonormalise(
      axes.map((axis) => within(basis, axis)),
      basis.length,
    );

  // A run's numbers depend on the basis. Released ones take sampled gradients first, and then axes for the jumps.
  // That is only a proposal, which stands if it spans what was proved.
  const smooth = turn(orthonormalise(sampledGradients(equation), span.length));
  const candidates = range(MOST_DIRECTIONS).map((n) =>
    orthonormalise([...smooth, ...axes], Math.max(smooth.length, n + 1)),
  );
  const holds = (basis: number[][]): boolean =>
    span.every((vector) => norm(outside(basis, vector)) <= ROUNDING);
  return candidates.find(holds) ?? turn(span);
}

/** The real and imaginary parts of ∇G and ∇ₓf at some points, as unit vectors where they are not negligible. */
function sampledGradients(equation: Equation): number[][] {
  const { dimension, terminal, driver, T } = equation;
  const points = surveyPoints(equation, SURVEY_SIZE);
  const u = surveyValues(measureScales(equation).amplitude, SURVEY_SIZE);
  const gradients = [terminal, driver].flatMap((formula) => {
    const gradient = fields(withGradient(formula, dimension).slice(1));
    return (formula === driver ? [0.13 * T, 0.71 * T, T] : [T]).map((t) => gradient(points, t, u));
  });
  return gradients.flatMap((components) =>
    range(SURVEY_SIZE).flatMap((p) => {
      const parts = [components.map(({ re }) => re[p]), components.map(({ im }) => im[p])];
      const size = Math.hypot(...parts.map(norm));
      return size > 1e-100 && Number.isFinite(size)
        ? parts.map((part) => part.map((value) => value / size))
        : [];
    }),
  );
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
function orthonormalise(vectors: number[][], most: number, lengths = SAMPLED_LENGTHS): number[][] {
  const basis: number[][] = [];
  for (const threshold of lengths) {
    for (const vector of vectors) {
      if (basis.length === most) return basis;
      const once = outside(basis, vector);
      // A proof tells far shorter vectors from zero, so a second pass takes out the rounding of the first.
      const rest = lengths === PROVED_LENGTHS ? outside(basis, once) : once;
      const size = norm(rest);
      if (size > threshold) basis.push(rest.map((value) => value / size));
    }
  }
  return basis;
}
