// Single states of −ψ″ + Wψ = εψ on a row of cells of width 1, by Numerov's differences. Each takes time in proportion to
// the number of cells, so a page can find one while a slider moves. eigenstates.ts finds them all, on far fewer points.
import type { Ends } from "./eigenstates.ts";
import { dot, norm } from "./vectors.ts";

export interface Lattice {
  /** W in each cell. */
  potential: Float64Array;
  ends: Ends;
}

/** A shift this far from a level is clear of rounding, and levels within a hundred times it count as one. */
const NEAR = 1e-11;
const INVERSE_ITERATIONS = 8;
/** A condensate has settled when one step of its flow changes it by less than this. */
const SETTLED = 1e-7;
const LONGEST_FLOW = 5000;

interface Factoriser {
  /** Gives the number of negative pivots, which is the number of levels below `energy`. */
  factor(energy: number): number;
  /** Apply the inverse in place, and scale the result to length 1. */
  solve(v: Float64Array): void;
}

/** Factors LDLᵀ of the matrix with −1 beside the diagonal, and in the corners of a ring. They fill the last column. */
function factoriser({ potential, ends }: Lattice): Factoriser {
  const last = potential.length - 1;
  const inverses = new Float64Array(last + 1);
  const column = new Float64Array(last);
  const wall = { dirichlet: 1, neumann: -1, periodic: 0 }[ends];
  // 2 cosh √q, to the order of the differences. It must not rise as q falls.
  const diagonal = (q: number): number => (q < -6 ? -1 : 2 + q + (q * q) / 12);
  return {
    factor(energy: number): number {
      let negatives = 0;
      let corner = diagonal(potential[last] - energy) + wall;
      let inverse = -wall;
      let fill = wall ? 0 : -1;
      for (let j = 0; j < last; j++) {
        inverse = 1 / (diagonal(potential[j] - energy) - inverse || NEAR);
        if (j === last - 1) fill--;
        if (inverse < 0) negatives++;
        inverses[j] = inverse;
        column[j] = fill;
        corner -= fill * fill * inverse;
        fill *= inverse;
      }
      inverses[last] = 1 / (corner || NEAR);
      return negatives + Number(corner < 0);
    },
    solve(v: Float64Array): void {
      for (let j = 0; j < last; j++) {
        if (j > 0) v[j] += v[j - 1] * inverses[j - 1];
        v[last] -= column[j] * v[j] * inverses[j];
      }
      v[last] *= inverses[last];
      for (let j = last - 1; j >= 0; j--)
        v[j] = (v[j] + (j < last - 1 ? v[j + 1] : 0) - column[j] * v[last]) * inverses[j];
      const length = norm(v);
      for (let j = 0; j <= last; j++) v[j] /= length;
    },
  };
}

export const levelsBelow = (lattice: Lattice, energy: number): number => factoriser(lattice).factor(energy);

/** Level n, from just below, by bisection. */
export function level(lattice: Lattice, n: number): number {
  const { factor } = factoriser(lattice);
  let low = lattice.potential.reduce((a, b) => Math.min(a, b)) - NEAR;
  let step = NEAR;
  while (factor(low + step) <= n) step *= 16;
  for (; step > NEAR / 16; step /= 2) if (factor(low + step / 2) <= n) low += step / 2;
  return low - NEAR;
}

/** State n, of length 1 and either sign, by inverse iteration. */
export function stateOn(lattice: Lattice, n: number): Float64Array {
  const { potential } = lattice;
  const { factor, solve } = factoriser(lattice);
  const energy = level(lattice, n);
  // States that share a level start even and odd in turn, and are kept at right angles.
  const first = Math.min(n, factor(energy - 100 * NEAR));
  const states: Float64Array[] = [];
  for (let m = first; m <= n; m++) {
    factor(m < n ? level(lattice, m) : energy);
    const v = potential.map((_, j) => ((2 * j + 1) / potential.length - 1) ** (2 + (m % 8)));
    for (let iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
      solve(v);
      for (const other of states) {
        const overlap = dot(v, other);
        for (let j = 0; j < v.length; j++) v[j] -= overlap * other[j];
      }
    }
    states.push(unit(v));
  }
  // The differences are written for (1 − (W − ε)/12) ψ.
  return unit(states[n - first].map((value, j) => value * (1 + Math.min(potential[j] - energy, 1) / 12)));
}

function unit(v: Float64Array): Float64Array {
  const length = norm(v);
  return v.map((value) => value / length);
}

/** The ground state with W + gψ² in place of W, if it settles: implicit steps of the heat form, each scaled back to length 1. */
export function condensateOn(lattice: Lattice, g: Float64Array): Float64Array | undefined {
  const floor = level(lattice, 0);
  const psi = stateOn(lattice, 0);
  const potential = new Float64Array(psi.length);
  const { factor, solve } = factoriser({ ...lattice, potential });
  for (let step = 0; step < LONGEST_FLOW; step++) {
    let strongest = 0;
    for (let j = 0; j < psi.length; j++) {
      const interaction = g[j] * psi[j] * psi[j];
      potential[j] = lattice.potential[j] + interaction;
      strongest = Math.max(strongest, Math.abs(interaction));
    }
    // A longer step in time would overshoot.
    factor(floor - 1.5 * strongest);
    const before = psi.slice();
    solve(psi);
    for (let j = 0; j < psi.length; j++) before[j] -= psi[j];
    if (norm(before) < SETTLED) return psi;
  }
}
