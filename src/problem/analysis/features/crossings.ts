// Where two or three functions vanish together. A speck that lies askew to the axes is found only this way.
import { dot, range } from "../../../numerics/vectors.ts";

/** The coordinates of a point, and then a time. */
export type Place = number[];
/** Several real functions, each at every place. */
export type Arguments = (places: Place[]) => Float64Array[];

const MOST_FUNCTIONS = 12;
const ITERATIONS = 12;
/** As shares of the window: the step of a difference, and a correction so small that it shows a root. */
const NUDGE = 1e-6;
const SETTLED = 1e-10;
/** A gradient with less than this share across the earlier ones is parallel to them. */
const PARALLEL = 1e-6;

export const moved = (place: Place, axis: number, by: number): Place =>
  place.map((value, k) => (k === axis ? value + by : value));

/** The shortest step s with value + gradient · s = 0 in every row, by Gram and Schmidt. Nothing, if two are parallel. */
function shortestStep(rows: { value: number; gradient: number[] }[]): number[] | undefined {
  let step = rows[0].gradient.map(() => 0);
  const earlier: number[][] = [];
  for (const { value, gradient } of rows) {
    const free = earlier.reduce(
      (rest, other) => rest.map((part, k) => part - (other[k] * dot(rest, other)) / dot(other, other)),
      gradient,
    );
    if (!(dot(free, free) > PARALLEL ** 2 * dot(gradient, gradient))) return undefined;
    const length = -(value + dot(gradient, step)) / dot(free, free);
    step = step.map((part, k) => part + length * free[k]);
    earlier.push(free);
  }
  return step;
}

/** By Newton's method from `start`, for each pair and triple of the functions. Each axis has a length in `halves`. */
export function crossings(evaluate: Arguments, start: Place, halves: number[]): Place[] {
  const count = Math.min(evaluate([start]).length, MOST_FUNCTIONS);
  const pairs = range(count).flatMap((a) => range(a).map((b) => [a, b]));
  const triples = pairs.flatMap(([a, b]) => range(b).map((c) => [a, b, c]));
  let searches = [...pairs, ...triples].map((chosen) => ({ chosen, place: start }));
  const found: Place[] = [];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const values = evaluate(
      searches.flatMap(({ place }) => [place, ...halves.map((half, k) => moved(place, k, NUDGE * half))]),
    );
    searches = searches.flatMap(({ chosen, place }, s) => {
      const at = s * (halves.length + 1);
      const step = shortestStep(
        chosen.map((n) => ({
          value: values[n][at],
          gradient: halves.map((_, k) => (values[n][at + k + 1] - values[n][at]) / NUDGE),
        })),
      );
      if (!step) return [];
      const next = place.map((value, k) => value + step[k] * halves[k]);
      if (Math.hypot(...step) >= SETTLED) return [{ chosen, place: next }];
      found.push(next);
      return [];
    });
  }
  return found;
}
