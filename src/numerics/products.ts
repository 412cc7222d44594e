// Matrix products in double precision. A matrix is one array, row after row.

/** The sums of a square of this many rows and columns stay in registers, so each value read is used four times. */
const TILE = 4;

export function transposed(matrix: Float32Array | Float64Array, columns: number): Float64Array {
  const rows = matrix.length / columns;
  const result = new Float64Array(matrix.length);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < columns; k++) result[k * rows + i] = matrix[i * columns + k];
  }
  return result;
}

/** A Bᵀ, where the rows of both have `length` values. Each sum is taken in order, as by a plain loop. */
export function timesTransposed(A: Float64Array, B: Float64Array, length: number): Float64Array {
  const rows = A.length / length;
  const columns = B.length / length;
  const product = new Float64Array(rows * columns);
  const tiledRows = rows - (rows % TILE);
  const tiledColumns = columns - (columns % TILE);
  for (let i = 0; i < rows; i++) {
    if (i < tiledRows && i % TILE === 0) {
      for (let j = 0; j < tiledColumns; j += TILE) fillTile(product, columns, A, i, B, j, length);
    }
    for (let j = i < tiledRows ? tiledColumns : 0; j < columns; j++)
      product[i * columns + j] = rowProduct(A, i, B, j, length);
  }
  return product;
}

/** Aᵀ A, where A has `size` columns. It is symmetric, so only half is summed. */
export function gramMatrix(A: Float64Array, size: number): Float64Array {
  const length = A.length / size;
  const columns = transposed(A, size);
  const gram = new Float64Array(size * size);
  const tiled = size - (size % TILE);
  for (let i = 0; i < tiled; i += TILE) {
    for (let j = 0; j <= i; j += TILE) fillTile(gram, size, columns, i, columns, j, length);
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      if (i >= tiled) gram[i * size + j] = rowProduct(columns, i, columns, j, length);
      gram[j * size + i] = gram[i * size + j];
    }
  }
  return gram;
}

function rowProduct(A: Float64Array, i: number, B: Float64Array, j: number, length: number): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += A[i * length + k] * B[j * length + k];
  return sum;
}

/** The square of A Bᵀ that starts at row i and column j. */
function fillTile(
  product: Float64Array,
  columns: number,
  A: Float64Array,
  i: number,
  B: Float64Array,
  j: number,
  length: number,
): void {
  const twoRows = 2 * length;
  const threeRows = 3 * length;
  let s00 = 0;
  let s01 = 0;
  let s02 = 0;
  let s03 = 0;
  let s10 = 0;
  let s11 = 0;
  let s12 = 0;
  let s13 = 0;
  let s20 = 0;
  let s21 = 0;
  let s22 = 0;
  let s23 = 0;
  let s30 = 0;
  let s31 = 0;
  let s32 = 0;
  let s33 = 0;
  for (let a = i * length, b = j * length, end = a + length; a < end; a++, b++) {
    const b0 = B[b];
    const b1 = B[b + length];
    const b2 = B[b + twoRows];
    const b3 = B[b + threeRows];
    const a0 = A[a];
    s00 += a0 * b0;
    s01 += a0 * b1;
    s02 += a0 * b2;
    s03 += a0 * b3;
    const a1 = A[a + length];
    s10 += a1 * b0;
    s11 += a1 * b1;
    s12 += a1 * b2;
    s13 += a1 * b3;
    const a2 = A[a + twoRows];
    s20 += a2 * b0;
    s21 += a2 * b1;
    s22 += a2 * b2;
    s23 += a2 * b3;
    const a3 = A[a + threeRows];
    s30 += a3 * b0;
    s31 += a3 * b1;
    s32 += a3 * b2;
    s33 += a3 * b3;
  }
  const to = i * columns + j;
  product[to] = s00;
  product[to + 1] = s01;
  product[to + 2] = s02;
  product[to + 3] = s03;
  product[to + columns] = s10;
  product[to + columns + 1] = s11;
  product[to + columns + 2] = s12;
  product[to + columns + 3] = s13;
  product[to + 2 * columns] = s20;
  product[to + 2 * columns + 1] = s21;
  product[to + 2 * columns + 2] = s22;
  product[to + 2 * columns + 3] = s23;
  product[to + 3 * columns] = s30;
  product[to + 3 * columns + 1] = s31;
  product[to + 3 * columns + 2] = s32;
  product[to + 3 * columns + 3] = s33;
}
