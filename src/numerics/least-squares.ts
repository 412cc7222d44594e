import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { gramMatrix } from "./products.ts";

/** The x that minimises |Ax − b|² + damping |x|², with A given row by row. */
export function solveDamped(A: Float64Array, b: Float64Array, damping: number): number[] {
  const size = A.length / b.length;
  const right = new Float64Array(size);
  for (let row = 0; row < b.length; row++) {
    for (let i = 0; i < size; i++) right[i] += A[row * size + i] * b[row];
  }
  const normal = Matrix.from1DArray(size, size, gramMatrix(A, size));
  for (let i = 0; i < size; i++) normal.set(i, i, normal.get(i, i) + damping);
  const factors = normal.isSymmetric() ? new CholeskyDecomposition(normal) : undefined;
  if (!factors?.isPositiveDefinite()) return Array<number>(size).fill(NaN);
  return factors.solve(Matrix.columnVector([...right])).to1DArray();
}
