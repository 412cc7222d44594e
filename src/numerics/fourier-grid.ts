import type { Parts } from "./complex.ts";
import { fourierTransform } from "./fft/transform.ts";
import { interpolator, type Lattice } from "./interpolation.ts";
import { range } from "./vectors.ts";

/** A grid's top fifth of frequencies starts at this many turns from one point to the next. */
const TOP_FIFTH = 0.4;

/** A uniform periodic grid on a box centred at 0. The last direction varies fastest. */
export class FourierGrid {
  readonly halfWidths: number[];
  /** A power of two for each direction. */
  readonly sizes: number[];
  readonly count: number;
  private readonly strides: number[];
  private readonly powers: Float64Array[];

  constructor(halfWidths: number[], sizes: number[]) {
    this.halfWidths = halfWidths;
    this.sizes = sizes;
    this.count = sizes.reduce((a, b) => a * b);
    this.strides = sizes.map((_, k) => sizes.slice(k + 1).reduce((a, b) => a * b, 1));
    this.powers = sizes.map((size) => new Float64Array(size));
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
    return this.sizes.reduce((sums, size, k) => {
      const terms = range(size).map((n) => term((Math.PI * Math.min(n, size - n)) / this.halfWidths[k]));
      const next = new Float64Array(sums.length * size);
      for (let m = 0; m < sums.length; m++)
        for (let n = 0; n < size; n++) next[m * size + n] = sums[m] + terms[n];
      return next;
    }, new Float64Array(1));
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
  transform(wave: Parts, to: "modes" | "values"): void {
    fourierTransform(wave, this.sizes, to);
  }

  /** For each direction, the power at each of its frequencies. The next call writes over them. */
  private spectra({ re, im }: Parts): Float64Array[] {
    const { powers, count } = this;
    for (const along of powers) along.fill(0);
    const last = powers.length - 1;
    const inRow = powers[last];
    for (let first = 0; first < count; first += inRow.length) {
      let sum = 0;
      for (let n = 0, p = first; n < inRow.length; n++, p++) {
        const power = re[p] * re[p] + im[p] * im[p];
        inRow[n] += power;
        sum += power;
      }
      for (let k = 0; k < last; k++) powers[k][this.index(first, k)] += sum;
    }
    return powers;
  }

  /** For each direction, the share of the amplitude in or above the top fifth of a grid's frequencies. */
  tails(modes: Parts, on: Lattice = this): number[] {
    return this.spectra(modes).map((powers, k) => {
      const size = powers.length;
      const lowest = Math.ceil((TOP_FIFTH * on.sizes[k] * this.halfWidths[k]) / on.halfWidths[k]);
      let top = 0;
      let all = 0;
      for (let n = 0; n < size; n++) all += powers[n];
      for (let n = lowest; n <= size - lowest; n++) top += powers[n];
      return all === 0 ? 0 : Math.sqrt(top / all);
    });
  }

  /** The wavenumber, along any one direction, beyond which the modes hold only this share of the amplitude. */
  bandwidth(modes: Parts, share: number): number {
    const along = this.spectra(modes).map((powers, k) => {
      const size = powers.length;
      const bothWays = (n: number): number => powers[n] + (2 * n < size ? powers[size - n] : 0);
      let spare = share ** 2 * powers.reduce((sum, power) => sum + power);
      let n = size / 2;
      for (; n > 0 && bothWays(n) <= spare; n--) spare -= bothWays(n);
      return (Math.PI * n) / this.halfWidths[k];
    });
    return Math.max(...along);
  }

  /** A function from values on the grid to values at the points x, listed one after another. */
  interpolator(x: ArrayLike<number>): (values: Parts) => Parts {
    return interpolator(this, x);
  }
}
