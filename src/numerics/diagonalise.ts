// The eigenvalues of a real symmetric matrix, by Householder's reflections and then QL steps.
// The reflections and rotations are kept and never multiplied together, which would take five times as long as all the rest.
// An eigenvector, or a change of basis, then costs N².

export interface Diagonalised {
  /** Ascending. */
  eigenvalues: Float64Array;
  /** A vector's component along each eigenvector. */
  project(vector: ArrayLike<number>): Float64Array;
  /** The vector that has these components. */
  combine(components: ArrayLike<number>): Float64Array;
}

/** One QL step: for i from `last` down, a rotation of entries i and i + 1. Cosines and sines alternate in `turns`. */
interface Sweep {
  last: number;
  turns: Float64Array;
}

const MOST_SWEEPS_EACH = 60;

/** `rows[i]` holds row i up to the diagonal, and is overwritten. */
export function diagonalise(rows: Float64Array[]): Diagonalised {
  const { diagonal, beside } = tridiagonalise(rows);
  const sweeps = sweepAway(diagonal, beside);
  const order = Array.from(diagonal.keys()).sort((a, b) => diagonal[a] - diagonal[b]);
  return {
    eigenvalues: Float64Array.from(order, (i) => diagonal[i]),
    project(vector) {
      const x = Float64Array.from(vector);
      for (let i = rows.length - 1; i > 1; i--) reflect(x, rows[i]);
      for (const sweep of sweeps) rotate(x, sweep);
      return x.map((_, n) => x[order[n]]);
    },
    combine(components) {
      const x = new Float64Array(rows.length);
      for (let n = 0; n < components.length; n++) x[order[n]] = components[n];
      for (let s = sweeps.length - 1; s >= 0; s--) rotateBack(x, sweeps[s]);
      for (let i = 2; i < rows.length; i++) reflect(x, rows[i]);
      return x;
    },
  };
}

/** From the last row up, a reflection 1 − u uᵀ clears the row but for two entries. u is left in the row's place. */
function tridiagonalise(rows: Float64Array[]): { diagonal: Float64Array; beside: Float64Array } {
  const beside = new Float64Array(rows.length);
  const q = new Float64Array(rows.length);
  for (let i = rows.length - 1; i > 1; i--) {
    const u = rows[i];
    const norm = Math.sqrt(dot(u, u, i));
    if (norm === 0) continue;
    beside[i - 1] = u[i - 1] > 0 ? -norm : norm;
    const scale = 1 / Math.sqrt(norm * (norm + Math.abs(u[i - 1])));
    u[i - 1] -= beside[i - 1];
    for (let j = 0; j < i; j++) u[j] *= scale;
    // A becomes A − u qᵀ − q uᵀ, where q = A u − (uᵀ A u / 2) u.
    multiply(rows, u, q, i);
    const half = dot(u, q, i) / 2;
    for (let j = 0; j < i; j++) q[j] -= half * u[j];
    subtractProducts(rows, u, q, i);
  }
  if (rows.length > 1) beside[0] = rows[1][0];
  return { diagonal: Float64Array.from(rows, (row, i) => row[i]), beside };
}

function dot(a: Float64Array, b: Float64Array, size: number): number {
  let sum = 0;
  for (let k = 0; k < size; k++) sum += a[k] * b[k];
  return sum;
}

function multiply(rows: Float64Array[], u: Float64Array, product: Float64Array, size: number): void {
  for (let j = 0; j < size; j++) {
    const row = rows[j];
    const uj = u[j];
    let sum = row[j] * uj;
    for (let k = 0; k < j; k++) {
      const entry = row[k];
      sum += entry * u[k];
      product[k] += entry * uj;
    }
    product[j] = sum;
  }
}

function subtractProducts(rows: Float64Array[], u: Float64Array, q: Float64Array, size: number): void {
  for (let j = 0; j < size; j++) {
    const row = rows[j];
    const uj = u[j];
    const qj = q[j];
    for (let k = 0; k <= j; k++) row[k] -= uj * q[k] + qj * u[k];
  }
}

/** QL steps with Wilkinson's shift, until `diagonal` holds the eigenvalues. `beside[i]` joins entries i and i + 1. */
function sweepAway(diagonal: Float64Array, beside: Float64Array): Sweep[] {
  const sweeps: Sweep[] = [];
  const negligible = (i: number): boolean =>
    Math.abs(beside[i]) <= Number.EPSILON * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]));
  for (let first = 0; first < diagonal.length; first++) {
    for (let count = 0; ; count++) {
      let end = first;
      while (end < diagonal.length - 1 && !negligible(end)) end++;
      if (end === first) break;
      if (count === MOST_SWEEPS_EACH) throw new RangeError("The matrix has an entry that is not finite.");
      sweeps.push(sweepOnce(diagonal, beside, first, end));
    }
  }
  return sweeps;
}

function sweepOnce(d: Float64Array, e: Float64Array, first: number, end: number): Sweep {
  const turns = new Float64Array(2 * (end - first));
  const ratio = (d[first + 1] - d[first]) / (2 * e[first]);
  const shift = d[first] - e[first] / (ratio + (ratio < 0 ? -1 : 1) * Math.hypot(ratio, 1));
  let pivot = d[end] - shift;
  let cos = 1;
  let sin = 1;
  let moved = 0;
  for (let i = end - 1, n = 0; i >= first; i--, n += 2) {
    const bulge = sin * e[i];
    const kept = cos * e[i];
    const length = Math.sqrt(bulge * bulge + pivot * pivot);
    e[i + 1] = length;
    cos = length === 0 ? 1 : pivot / length;
    sin = length === 0 ? 0 : bulge / length;
    const below = d[i + 1] - moved;
    const mixed = (d[i] - below) * sin + 2 * cos * kept;
    moved = sin * mixed;
    d[i + 1] = below + moved;
    pivot = cos * mixed - kept;
    turns[n] = cos;
    turns[n + 1] = sin;
  }
  d[first] -= moved;
  e[first] = pivot;
  e[end] = 0;
  return { last: end - 1, turns };
}

function reflect(x: Float64Array, u: Float64Array): void {
  const size = u.length - 1;
  const along = dot(u, x, size);
  for (let k = 0; k < size; k++) x[k] -= along * u[k];
}

function rotate(x: Float64Array, { last, turns }: Sweep): void {
  let i = last;
  let upper = x[i + 1];
  for (let n = 0; n < turns.length; n += 2, i--) {
    const lower = x[i];
    x[i + 1] = turns[n + 1] * lower + turns[n] * upper;
    upper = turns[n] * lower - turns[n + 1] * upper;
  }
  x[i + 1] = upper;
}

function rotateBack(x: Float64Array, { last, turns }: Sweep): void {
  let i = last + 1 - turns.length / 2;
  let lower = x[i];
  for (let n = turns.length - 2; n >= 0; n -= 2, i++) {
    const upper = x[i + 1];
    x[i] = turns[n] * lower + turns[n + 1] * upper;
    lower = turns[n] * upper - turns[n + 1] * lower;
  }
  x[i] = lower;
}
