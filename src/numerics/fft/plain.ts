// A grid's arithmetic in JavaScript: for a single small transform, and where WebAssembly has no SIMD.
import FFT from "fft.js";
import type { Parts } from "../complex.ts";
import type { Arithmetic } from "./arithmetic.ts";

export function plainArithmetic(sizes: number[]): Arithmetic {
  const plans = sizes.map((size) => new FFT(size));
  const columns = sizes[sizes.length - 1];
  return {
    keep: (values) => values.slice(),
    transform(wave, scale) {
      let stride = wave.re.length;
      plans.forEach((plan, k) => {
        stride /= sizes[k];
        transformAlong(wave, plan, sizes[k], stride, k === 0 ? scale : 1);
      });
    },
    multiply({ re, im }, factor) {
      for (let p = 0; p < re.length; p++) {
        const a = re[p];
        re[p] = a * factor.re[p] - im[p] * factor.im[p];
        im[p] = a * factor.im[p] + im[p] * factor.re[p];
      }
    },
    sumPowers({ re, im }) {
      const ofRows = new Float64Array(re.length / columns);
      const ofColumns = new Float64Array(columns);
      for (let p = 0; p < re.length; p++) {
        const power = re[p] * re[p] + im[p] * im[p];
        ofRows[Math.floor(p / columns)] += power;
        ofColumns[p % columns] += power;
      }
      return { ofRows, ofColumns };
    },
    absorb({ re, im }, kept) {
      let outside = 0;
      let all = 0;
      for (let p = 0; p < re.length; p++) {
        const power = re[p] * re[p] + im[p] * im[p];
        all += power;
        if (kept[p] < 1) outside += power;
        re[p] *= kept[p];
        im[p] *= kept[p];
      }
      return outside / all;
    },
  };
}

function transformAlong({ re, im }: Parts, plan: FFT, size: number, stride: number, scale: number): void {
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
        re[p] = scale * result[2 * n];
        im[p] = scale * result[2 * n + 1];
      }
    }
  }
}
