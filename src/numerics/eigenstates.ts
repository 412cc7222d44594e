// The stationary states of H = −(ν/2) Δ + V on an interval. Δ is exact on the sines, cosines or both that fit the boundary.
import { diagonalise, type Diagonalised } from "./diagonalise";

export type Ends = "dirichlet" | "neumann" | "periodic";

export interface Eigenstates extends Pick<Diagonalised, "project" | "combine"> {
  /** Ascending, one for each point of the grid. */
  energies: Float64Array;
  /** State n on the grid, of either sign. The squares of its values add up to 1, and the states are orthogonal. */
  vector(n: number): Float64Array;
}

/** The middles of equal cells, so that no point is on a wall. */
export function gridPoints(count: number, from: number, length: number): Float64Array {
  return new Float64Array(count).map((_, j) => from + ((j + 0.5) * length) / count);
}

/** `potential` holds V at the `gridPoints`, and must be finite. */
export function eigenstates(potential: Float64Array, length: number, nu: number, ends: Ends): Eigenstates {
  const count = potential.length;
  // Between walls, the wave and its mirror image make a periodic wave of twice the length.
  const copies = ends === "periodic" ? 1 : 2;
  const mirror = { dirichlet: -1, neumann: 1, periodic: 0 }[ends];
  const kinetic = kineticRow(copies * count, copies * length, nu);
  const rows = Array.from(potential, (V, i) => {
    const row = new Float64Array(i + 1);
    for (let j = 0; j <= i; j++) row[j] = kinetic[i - j] + mirror * kinetic[(i + j + 1) % kinetic.length];
    row[i] += V;
    return row;
  });
  const { eigenvalues, project, combine } = diagonalise(rows);
  const vector = (n: number): Float64Array => combine(new Float64Array(n + 1).fill(1, n));
  return { energies: eigenvalues, vector, project, combine };
}

/** The entries of −(ν/2) Δ on a periodic grid, by the number of cells between two points. */
function kineticRow(count: number, period: number, nu: number): Float64Array {
  const unit = (nu / 2) * ((2 * Math.PI) / period) ** 2;
  const even = count % 2 === 0;
  return new Float64Array(count).map((_, m) => {
    if (m === 0) return (unit * (count ** 2 + (even ? 2 : -1))) / 12;
    const angle = (Math.PI * m) / count;
    return (unit * (-1) ** m * (even ? 1 : Math.cos(angle))) / (2 * Math.sin(angle) ** 2);
  });
}

/** Σₘ cosines[m] cos(m k s) + sines[m] sin(m k s), where k is `wavenumber` and s the distance from the interval's start. */
export interface Series {
  wavenumber: number;
  cosines: Float64Array;
  sines: Float64Array;
}

/**
 * The series that takes these values at the `gridPoints`, up to its `highest` term.
 * It has only sines for Dirichlet walls, and only cosines for Neumann's.
 */
export function seriesOf(values: Float64Array, length: number, ends: Ends, highest = Infinity): Series {
  const count = values.length;
  const period = ends === "periodic" ? count : 2 * count;
  const coefficients = (wave: (angle: number) => number, absent: boolean): Float64Array => {
    const result = new Float64Array(Math.min(Math.floor(period / 2), highest) + 1);
    if (absent) return result;
    const table = new Float64Array(2 * period).map((_, n) => wave((Math.PI * n) / period));
    return result.map((_, m) => {
      let sum = 0;
      for (let j = 0, n = m; j < count; j++, n += 2 * m) {
        if (n >= table.length) n -= table.length;
        sum += values[j] * table[n];
      }
      return ((m === 0 || 2 * m === period ? 1 : 2) * sum) / count;
    });
  };
  return {
    wavenumber: (2 * Math.PI * count) / (period * length),
    cosines: coefficients(Math.cos, ends === "dirichlet"),
    sines: coefficients(Math.sin, ends === "neumann"),
  };
}
