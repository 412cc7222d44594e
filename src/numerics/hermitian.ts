// Cholesky's method for complex equations H x = b, where H is Hermitian and positive definite. Nothing is allocated in a solve.

/** The lower triangle of a complex matrix, row by row, with Re and Im side by side. */
export class HermitianMatrix {
  size = 0;
  entries = new Float64Array(0);
  /** L, with H + damping = L Lᴴ. */
  private factors = new Float64Array(0);
  /** In each row, the first column that is not zero. L has the same outline. */
  private firsts = new Int32Array(0);

  /** Make it a zero matrix of this size. */
  reset(size: number): void {
    this.size = size;
    if (this.firsts.length < size) {
      const room = Math.ceil(1.5 * size);
      this.entries = new Float64Array(room * (room + 1));
      this.factors = new Float64Array(room * (room + 1));
      this.firsts = new Int32Array(room);
    }
    this.entries.fill(0, 0, size * (size + 1));
  }

  /** Where Re of an entry is kept, for column ≤ row. */
  at(row: number, column: number): number {
    return row * (row + 1) + 2 * column;
  }

  /** Factor H + scale · diag(damping). False if that is not positive definite. */
  factor(damping: Float64Array, scale: number): boolean {
    const { entries, factors: L, firsts } = this;
    for (let i = 0; i < this.size; i++) {
      const row = i * (i + 1);
      let first = 0;
      while (first < i && entries[row + 2 * first] === 0 && entries[row + 2 * first + 1] === 0) first++;
      firsts[i] = first;
      for (let k = first; k <= i; k++) {
        const other = k * (k + 1);
        let re = entries[row + 2 * k];
        let im = entries[row + 2 * k + 1];
        for (let n = 2 * Math.max(first, firsts[k]); n < 2 * k; n += 2) {
          const a = L[row + n];
          const b = L[row + n + 1];
          const c = L[other + n];
          const d = L[other + n + 1];
          re -= a * c + b * d;
          im -= b * c - a * d;
        }
        if (k < i) {
          L[row + 2 * k] = re / L[other + 2 * k];
          L[row + 2 * k + 1] = im / L[other + 2 * k];
        } else {
          re += scale * damping[i];
          if (!(re > 0)) return false;
          L[row + 2 * i] = Math.sqrt(re);
        }
      }
    }
    return true;
  }

  /** Turn b into x, in place, by the last factors. */
  solve(x: Float64Array): void {
    const { factors: L, firsts } = this;
    for (let i = 0; i < this.size; i++) {
      const row = i * (i + 1);
      let re = x[2 * i];
      let im = x[2 * i + 1];
      for (let n = 2 * firsts[i]; n < 2 * i; n += 2) {
        re -= L[row + n] * x[n] - L[row + n + 1] * x[n + 1];
        im -= L[row + n] * x[n + 1] + L[row + n + 1] * x[n];
      }
      x[2 * i] = re / L[row + 2 * i];
      x[2 * i + 1] = im / L[row + 2 * i];
    }
    for (let i = this.size - 1; i >= 0; i--) {
      const row = i * (i + 1);
      const re = x[2 * i] / L[row + 2 * i];
      const im = x[2 * i + 1] / L[row + 2 * i];
      x[2 * i] = re;
      x[2 * i + 1] = im;
      for (let n = 2 * firsts[i]; n < 2 * i; n += 2) {
        x[n] -= L[row + n] * re + L[row + n + 1] * im;
        x[n + 1] -= L[row + n] * im - L[row + n + 1] * re;
      }
    }
  }
}
