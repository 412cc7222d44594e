import { clamp } from "../../../numerics/vectors.ts";

/** The cubic through the four points nearest to a place, which is counted in points from the first. */
function stencilAt(place: number, count: number): { first: number; weights: number[] } {
  const first = clamp(Math.floor(place) - 1, 0, count - 4);
  const s = place - first;
  const weights = [
    -((s - 1) * (s - 2) * (s - 3)) / 6,
    (s * (s - 2) * (s - 3)) / 2,
    -(s * (s - 1) * (s - 3)) / 2,
    (s * (s - 1) * (s - 2)) / 6,
  ];
  return { first, weights };
}

/** Each row's values at the places, with rows and columns exchanged. */
function alongRows(values: Float64Array, count: number, places: number[]): Float64Array {
  const rows = values.length / count;
  const found = new Float64Array(rows * places.length);
  places.forEach((place, n) => {
    const { first, weights } = stencilAt(place, count);
    const [a, b, c, d] = weights;
    for (let row = 0, p = first; row < rows; row++, p += count)
      found[n * rows + row] = a * values[p] + b * values[p + 1] + c * values[p + 2] + d * values[p + 3];
  });
  return found;
}

/** Values over a square grid, row by row, on another whose lines lie at these shares of its side. */
export function resample(values: Float64Array, shares: number[]): Float64Array {
  const count = Math.sqrt(values.length);
  const places = shares.map((share) => share * (count - 1));
  return alongRows(alongRows(values, count, places), count, places);
}
