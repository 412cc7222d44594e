import FFT from "fft.js";
import { range } from "./vectors.ts";

interface Parts {
  re: Float64Array;
  im: Float64Array;
}

/** Sinc interpolation under a Gaussian window reads this many grid points on each side. */
const REACH = 14;

/** A uniform periodic grid on a box centred at 0. The last direction varies fastest. */
export class FourierGrid {
  readonly halfWidths: number[];
  /** A power of two for each direction. */
  readonly sizes: number[];
  readonly count: number;
  private readonly strides: number[];
  private readonly transforms: FFT[];

  constructor(halfWidths: number[], sizes: number[]) {
    this.halfWidths = halfWidths;
    this.sizes = sizes;
    this.count = sizes.reduce((a, b) => a * b);
    this.strides = sizes.map((_, k) => sizes.slice(k + 1).reduce((a, b) => a * b, 1));
    this.transforms = sizes.map((size) => new FFT(size));
  }

  private index(p: number, k: number): number {
    return Math.floor(p / this.strides[k]) % this.sizes[k];
  }

  /** Coordinate k of grid point p. */
  position(p: number, k: number): number {
    return this.halfWidths[k] * ((2 * this.index(p, k)) / this.sizes[k] - 1);
  }

  /** For each mode, the sum over the directions of a function of its wavenumber's size. */
  overModes(term: (wavenumber: number) => number): Float64Array {
    const terms = this.sizes.map((size, k) =>
      range(size).map((n) => term((Math.PI * Math.min(n, size - n)) / this.halfWidths[k])),
    );
    return new Float64Array(this.count).map((_, p) =>
      terms.reduce((sum, along, k) => sum + along[this.index(p, k)], 0),
    );
  }

  /** Component k of each mode's wavenumber. The highest mode is its own opposite, and counts as 0. */
  wavenumbers(k: number): Float64Array {
    const size = this.sizes[k];
    return new Float64Array(this.count).map((_, p) => {
      const n = this.index(p, k);
      return 2 * n === size ? 0 : (Math.PI * (2 * n < size ? n : n - size)) / this.halfWidths[k];
    });
  }

  /** |k|² of each mode. */
  squaredWavenumbers(): Float64Array {
    return this.overModes((k) => k ** 2);
  }

  /** Values to modes, or back, in place. */
  transform({ re, im }: Parts, to: "modes" | "values"): void {
    this.sizes.forEach((size, k) => {
      const stride = this.strides[k];
      const line = new Float64Array(2 * size);
      const result = new Float64Array(2 * size);
      for (let block = 0; block < this.count; block += size * stride) {
        for (let first = block; first < block + stride; first++) {
          for (let n = 0, p = first; n < size; n++, p += stride) {
            line[2 * n] = re[p];
            line[2 * n + 1] = im[p];
          }
          if (to === "modes") this.transforms[k].transform(result, line);
          else this.transforms[k].inverseTransform(result, line);
          for (let n = 0, p = first; n < size; n++, p += stride) {
            re[p] = result[2 * n];
            im[p] = result[2 * n + 1];
          }
        }
      }
    });
  }

  /** For each direction, the share of the amplitude that the top fifth of its frequencies holds. */
  tails({ re, im }: Parts): number[] {
    return this.sizes.map((size, k) => {
      let top = 0;
      let all = 0;
      const stride = this.strides[k];
      for (let first = 0, n = 0; first < this.count; first += stride, n = (n + 1) % size) {
        let power = 0;
        for (let p = first; p < first + stride; p++) power += re[p] * re[p] + im[p] * im[p];
        all += power;
        if (Math.abs(n - size / 2) <= size / 10) top += power;
      }
      return all === 0 ? 0 : Math.sqrt(top / all);
    });
  }

  /** The wavenumber, along any one direction, beyond which the modes hold only this share of the amplitude. */
  bandwidth({ re, im }: Parts, share: number): number {
    const along = this.sizes.map((size, k) => {
      const powers = new Float64Array(size / 2 + 1);
      for (let p = 0; p < this.count; p++) {
        const n = this.index(p, k);
        powers[Math.min(n, size - n)] += re[p] * re[p] + im[p] * im[p];
      }
      let spare = share ** 2 * powers.reduce((sum, power) => sum + power);
      let n = size / 2;
      for (; n > 0 && powers[n] <= spare; n--) spare -= powers[n];
      return (Math.PI * n) / this.halfWidths[k];
    });
    return Math.max(...along);
  }

  /** A function from values on the grid to values at the points x, listed one after another. */
  interpolator(x: ArrayLike<number>): (values: Parts) => Parts {
    const dimension = this.sizes.length;
    const taps = range(x.length).map((n) => this.taps(x[n], n % dimension));
    const sum = (values: Float64Array, n: number, base: number): number => {
      const { offsets, weights } = taps[n];
      const last = n % dimension === dimension - 1;
      let total = 0;
      for (let m = 0; m < offsets.length; m++) {
        total += weights[m] * (last ? values[base + offsets[m]] : sum(values, n + 1, base + offsets[m]));
      }
      return total;
    };
    const at = (values: Float64Array): Float64Array =>
      new Float64Array(x.length / dimension).map((_, p) => sum(values, p * dimension, 0));
    return ({ re, im }) => ({ re: at(re), im: at(im) });
  }

  private taps(x: number, k: number): { offsets: Int32Array; weights: Float64Array } {
    const size = this.sizes[k];
    const place = ((x / this.halfWidths[k] + 1) * size) / 2;
    const onGrid = Math.abs(place - Math.round(place)) < 1e-9;
    const nodes = onGrid
      ? [Math.round(place)]
      : range(2 * REACH).map((m) => Math.floor(place) - REACH + 1 + m);
    const weight = (gap: number): number =>
      (Math.sin(Math.PI * gap) / (Math.PI * gap)) * Math.exp(-(gap ** 2) / REACH);
    return {
      offsets: Int32Array.from(nodes, (n) => ((n + size) % size) * this.strides[k]),
      weights: Float64Array.from(nodes, (n) => (onGrid ? 1 : weight(place - n))),
    };
  }
}
