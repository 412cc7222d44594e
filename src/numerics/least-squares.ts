import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** The x that minimises |Ax − b|² + damping |x|², with A given row by row. */
export function solveDamped(A: Float64Array, b: Float64Array, damping: number): number[] {
  const size = A.length / b.length;
  const gram = new Float64Array(size * size);
  const right = new Float64Array(size);
  for (let row = 0, at = 0; row < b.length; row++, at += size) {
    for (let i = 0; i < size; i++) {
      const value = A[at + i];
      right[i] += value * b[row];
      for (let k = 0, to = i * size; k <= i; k++) gram[to + k] += value * A[at + k];
    }
  }
  const normal = new Matrix(size, size);
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < i; k++) normal.set(i, k, gram[i * size + k]).set(k, i, gram[i * size + k]);
    normal.set(i, i, gram[i * size + i] + damping);
  }
  const factors = normal.isSymmetric() ? new CholeskyDecomposition(normal) : undefined;
  if (!factors?.isPositiveDefinite()) return Array<number>(size).fill(NaN);
  return factors.solve(Matrix.columnVector([...right])).to1DArray();
}
