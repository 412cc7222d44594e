import FFT from "fft.js";
import type { Parts } from "../complex.ts";
import { SHORTEST_LINE, SimdTransforms } from "./simd.ts";

let started: { simd?: SimdTransforms } | undefined;

/** Values to modes, or back, in place. Each size is a power of two, and the last direction varies fastest. */
export function fourierTransform(wave: Parts, sizes: number[], to: "modes" | "values"): void {
  started ??= { simd: SimdTransforms.start() };
  // To swap the real and imaginary parts, before and after, reverses a transform.
  const parts = to === "modes" ? wave : { re: wave.im, im: wave.re };
  const scale = to === "modes" ? 1 : 1 / wave.re.length;
  if (started.simd && Math.min(...sizes) >= SHORTEST_LINE) started.simd.transform(parts, sizes, scale);
  else transformWithoutSimd(parts, sizes, scale);
}

const plans = new Map<number, FFT>();

export function transformWithoutSimd({ re, im }: Parts, sizes: number[], scale: number): void {
  let stride = 1;
  for (const size of [...sizes].reverse()) {
    const plan = plans.get(size) ?? new FFT(size);
    plans.set(size, plan);
    const factor = stride === 1 ? scale : 1;
    const line = new Float64Array(2 * size);
    const result = new Float64Array(2 * size);
    for (let block = 0; block < re.length; block += size * stride) {
      for (let first = block; first < block + stride; first++) {
        for (let n = 0, p = first; n < size; n++, p += stride) {
          line[2 * n] = re[p];
          line[2 * n + 1] = im[p];
        }
        plan.transform(result, line);
        for (let n = 0, p = first; n < size; n++, p += stride) {
          re[p] = factor * result[2 * n];
          im[p] = factor * result[2 * n + 1];
        }
      }
    }
    stride *= size;
  }
}
