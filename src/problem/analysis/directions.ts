import { field, fields, withGradient } from "../../formula/field.ts";
import { difference, mass, pointAt, pointsFrom, type Points, type Wave } from "../../formula/wave.ts";
import { normal, seedKey } from "../../numerics/random.ts";
import { axisVector, dot, norm, range } from "../../numerics/vectors.ts";
import { halfWidthOf } from "../domain.ts";
import { alongDirections, project, type Equation } from "../equation.ts";
import { measureScales } from "./scales.ts";
import { surveyPoints, surveyValues } from "./survey.ts";

const MOST_DIRECTIONS = 3;
const SURVEY_SIZE = 96;
const TOLERANCE = 1e-6;

/** An equation along the directions in which it varies. */
export interface Reduction {
  equation: Equation;
  /** Takes points of the original space into the reduced one. */
  toReduced(points: Points): Points;
}

export const unreduced = (equation: Equation): Reduction => ({ equation, toReduced: (points) => points });

/**
 * If G and f depend on x only through a few linear combinations, so does u.
 * Gives nothing if there are more than three of them.
 */
export function reduce(equation: Equation): Reduction | undefined {
  if (equation.dimension <= 2) return unreduced(equation);
  const basis = findDirections(equation);
  if (!basis) return equation.dimension <= MOST_DIRECTIONS ? unreduced(equation) : undefined;
  return { equation: alongDirections(equation, basis), toReduced: (points) => project(points, basis) };
}

function findDirections(equation: Equation): number[][] | undefined {
  const { dimension, terminal, driver, T } = equation;
  const points = surveyPoints(equation, SURVEY_SIZE);
  const { amplitude } = measureScales(equation);
  const u = surveyValues(amplitude, SURVEY_SIZE);
  const times = [0.13 * T, 0.71 * T, T];

  // The span of ∇G and ∇ₓf, which is that of the leading eigenvectors of their covariance.
  const gradients = [terminal, driver].flatMap((formula) => {
    const gradient = fields(withGradient(formula, dimension).slice(1));
    return (formula === driver ? times : [T]).flatMap((t) => asVectors(gradient(points, t, u)));
  });
  const span = orthonormalise(gradients, MOST_DIRECTIONS + 1);
  if (span.length > MOST_DIRECTIONS) return undefined;

  // Turn the basis to follow the coordinate axes where it can, so that a box round the slices is small.
  const axes = range(dimension).map((k) => axisVector(dimension, k));
  const within = (v: number[]): number[] =>
    combine(
      span,
      span.map((direction) => dot(direction, v)),
    );
  const turned = orthonormalise(axes.map(within), span.length);

  // A jump has no gradient to show its direction, so check that values survive the projection.
  const wide = pointsFrom(
    range(SURVEY_SIZE).map((p) =>
      range(dimension).map((k) => (halfWidthOf(equation.domain) / 2) * normal(seedKey(p), k)),
    ),
  );
  const holds = (basis: number[][]): boolean =>
    [points, wide].every((x) => {
      const y = project(x, basis);
      const flattened = pointsFrom(range(SURVEY_SIZE).map((p) => combine(basis, pointAt(y, p))));
      return [terminal, driver]
        .map(field)
        .every((f) =>
          times.every(
            (t) => !(mass(difference(f(x, t, u), f(flattened, t, u))) > TOLERANCE ** 2 * mass(f(x, t, u))),
          ),
        );
    });
  const candidates = range(MOST_DIRECTIONS + 1).map((count) =>
    orthonormalise([...turned, ...axes], Math.max(1, turned.length, count)),
  );
  return candidates.find(holds);
}

/** The real and imaginary part of a gradient at each point, as unit vectors where they are not negligible. */
function asVectors(components: Wave[]): number[][] {
  return range(components[0].re.length).flatMap((p) => {
    const parts = [components.map(({ re }) => re[p]), components.map(({ im }) => im[p])];
    const size = Math.hypot(...parts.map(norm));
    return size > 1e-100 && Number.isFinite(size)
      ? parts.map((part) => part.map((value) => value / size))
      : [];
  });
}

function combine(basis: number[][], weights: number[]): number[] {
  return (basis[0] ?? []).map((_, k) =>
    basis.reduce((sum, direction, r) => sum + weights[r] * direction[k], 0),
  );
}

/** Gram-Schmidt on vectors no longer than 1. Long ones go first, since short ones carry more rounding. */
function orthonormalise(vectors: number[][], most: number): number[][] {
  const basis: number[][] = [];
  for (const threshold of [1e-2, TOLERANCE]) {
    for (const vector of vectors) {
      if (basis.length === most) return basis;
      const inside = combine(
        basis,
        basis.map((direction) => dot(direction, vector)),
      );
      const rest = vector.map((value, k) => value - (inside[k] ?? 0));
      const size = norm(rest);
      if (size > threshold) basis.push(rest.map((value) => value / size));
    }
  }
  return basis;
}
