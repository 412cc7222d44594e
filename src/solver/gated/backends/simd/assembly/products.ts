// A dense layer's products. Its weights have a row of `pitch` for each input, and then a row of biases.
// Outputs are worked out in fours, so up to three spare rows past them are written over.
import { zero } from "./functions";
import { add, address, mulAdd, VECTOR } from "./vectors";

/** out[o] = bias[o] + Σᵢ w[i][o] x[i]. Four outputs at eight points stay in registers. */
export function dense(weights: i32, pitch: i32, x: i32, inputs: i32, out: i32, outputs: i32, n: i32): void {
  const row = address(n);
  const step = address(pitch);
  for (let p: usize = 0; p < row; p += 2 * VECTOR) {
    let to = address(out) + p;
    for (let o = 0; o < outputs; o += 4) {
      const biases = address(weights + inputs * pitch + o);
      let a0 = v128.load32_splat(biases);
      let b0 = v128.load32_splat(biases, 4);
      let c0 = v128.load32_splat(biases, 8);
      let d0 = v128.load32_splat(biases, 12);
      let a1 = a0;
      let b1 = b0;
      let c1 = c0;
      let d1 = d0;
      let from = address(x) + p;
      let w = address(weights + o);
      do {
        const x0 = v128.load(from);
        const x1 = v128.load(from, 16);
        let weight = v128.load32_splat(w);
        a0 = mulAdd(weight, x0, a0);
        a1 = mulAdd(weight, x1, a1);
        weight = v128.load32_splat(w, 4);
        b0 = mulAdd(weight, x0, b0);
        b1 = mulAdd(weight, x1, b1);
        weight = v128.load32_splat(w, 8);
        c0 = mulAdd(weight, x0, c0);
        c1 = mulAdd(weight, x1, c1);
        weight = v128.load32_splat(w, 12);
        d0 = mulAdd(weight, x0, d0);
        d1 = mulAdd(weight, x1, d1);
        from += row;
        w += step;
      } while (w !== biases);
      storePair(to, a0, a1);
      storePair(to + row, b0, b1);
      storePair(to + 2 * row, c0, c1);
      storePair(to + 3 * row, d0, d1);
      to += 4 * row;
    }
  }
}

function storePair(to: usize, first: v128, second: v128): void {
  v128.store(to, first);
  v128.store(to, second, 16);
}

/** [a₀ b₀ a₁ b₁] and [a₂ b₂ a₃ b₃], and then the same for pairs of lanes: together they transpose 4 × 4. */
function lowLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}
function highLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}
function lowPairs(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}
function highPairs(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** The layer that takes adjoints back: to[o][i] = w[i][o], with a row of zeros for biases. */
export function transpose(weights: i32, pitch: i32, inputs: i32, outputs: i32, to: i32, toPitch: i32): void {
  const step = address(pitch);
  const toStep = address(toPitch);
  for (let i = 0; i < inputs; i += 4) {
    for (let o = 0; o < outputs; o += 4) {
      const from = address(weights + i * pitch + o);
      const a = v128.load(from);
      const b = v128.load(from + step);
      const c = v128.load(from + 2 * step);
      const d = v128.load(from + 3 * step);
      const at = address(to + o * toPitch + i);
      v128.store(at, lowPairs(lowLanes(a, b), lowLanes(c, d)));
      v128.store(at + toStep, highPairs(lowLanes(a, b), lowLanes(c, d)));
      v128.store(at + 2 * toStep, lowPairs(highLanes(a, b), highLanes(c, d)));
      v128.store(at + 3 * toStep, highPairs(highLanes(a, b), highLanes(c, d)));
    }
    v128.store(address(to + outputs * toPitch + i), zero());
  }
}

/** Add the sums of the lanes of a, b, c and d to four floats. */
function addTotals(to: usize, a: v128, b: v128, c: v128, d: v128): void {
  const ab = add(lowLanes(a, b), highLanes(a, b));
  const cd = add(lowLanes(c, d), highLanes(c, d));
  v128.store(to, add(v128.load(to), add(lowPairs(ab, cd), highPairs(ab, cd))));
}

/** gradient[i][o] += Σₚ x[i][p] adjoint[o][p], for two rows at a time. The biases' input is the row `ones`. */
export function addGradient(
  gradient: i32,
  pitch: i32,
  x: i32,
  inputs: i32,
  adjoint: i32,
  ones: i32,
  n: i32,
): void {
  const row = address(n);
  for (let i = 0; i <= inputs; i += 2) {
    const first = address(i < inputs ? x + i * n : ones);
    const second = address(i + 1 < inputs ? x + (i + 1) * n : ones);
    for (let o = 0; o < pitch; o += 4) {
      let a0 = zero();
      let b0 = a0;
      let c0 = a0;
      let d0 = a0;
      let a1 = a0;
      let b1 = a0;
      let c1 = a0;
      let d1 = a0;
      const a = address(adjoint + o * n);
      const b = a + row;
      const c = b + row;
      const d = c + row;
      let p: usize = 0;
      do {
        const x0 = v128.load(first + p);
        const x1 = v128.load(second + p);
        let slope = v128.load(a + p);
        a0 = mulAdd(slope, x0, a0);
        a1 = mulAdd(slope, x1, a1);
        slope = v128.load(b + p);
        b0 = mulAdd(slope, x0, b0);
        b1 = mulAdd(slope, x1, b1);
        slope = v128.load(c + p);
        c0 = mulAdd(slope, x0, c0);
        c1 = mulAdd(slope, x1, c1);
        slope = v128.load(d + p);
        d0 = mulAdd(slope, x0, d0);
        d1 = mulAdd(slope, x1, d1);
        p += VECTOR;
      } while (p !== row);
      addTotals(address(gradient + i * pitch + o), a0, b0, c0, d0);
      if (i < inputs) addTotals(address(gradient + (i + 1) * pitch + o), a1, b1, c1, d1);
    }
  }
}
