import type { Parts } from "./complex.ts";
import type { Arithmetic } from "./fft/arithmetic.ts";
import { plainArithmetic } from "./fft/plain.ts";
import { simdArithmetic } from "./fft/simd.ts";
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
  private started?: Arithmetic;

  constructor(halfWidths: number[], sizes: number[]) {
    this.halfWidths = halfWidths;
    this.sizes = sizes;
    this.count = sizes.reduce((a, b) => a * b);
    this.strides = sizes.map((_, k) => sizes.slice(k + 1).reduce((a, b) => a * b, 1));
  }

  private get arithmetic(): Arithmetic {
    this.started ??= simdArithmetic(this.sizes) ?? plainArithmetic(this.sizes);
    return this.started;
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

  /** A copy on which this grid works several times as fast: for a wave or a factor that every step uses. */
  keep({ re, im }: Parts): Parts {
    return { re: this.arithmetic.keep(re), im: this.arithmetic.keep(im) };
  }

  /** Values to modes, or back, in place. */
  transform(wave: Parts, to: "modes" | "values"): void {
    if (to === "modes") this.arithmetic.transform(wave, 1);
    // To swap the real and imaginary parts, before and after, reverses a transform.
    else this.arithmetic.transform({ re: wave.im, im: wave.re }, 1 / this.count);
  }

  /** Point by point, in place. */
  multiply(wave: Parts, factor: Parts): Parts {
    this.arithmetic.multiply(wave, factor);
    return wave;
  }

  /** Σ |u|² */
  mass(wave: Parts): number {
    return this.arithmetic.sumPowers(wave).ofRows.reduce((sum, power) => sum + power);
  }

  /** A function that multiplies a wave by these factors in place, and gives the share of its amplitude that lay where they are under 1. */
  damper(factors: Float64Array): (wave: Parts) => number {
    const kept = this.arithmetic.keep(factors);
    return (wave) => Math.sqrt(this.arithmetic.absorb(wave, kept)) || 0;
  }

  /** For each direction, the power at each of its frequencies, and the sum of them all. */
  private spectra(modes: Parts): { spectra: Float64Array[]; all: number } {
    const { ofRows, ofColumns } = this.arithmetic.sumPowers(modes);
    const spectra = this.sizes.map((size, k) => {
      if (k === this.sizes.length - 1) return ofColumns;
      const powers = new Float64Array(size);
      for (let row = 0; row < ofRows.length; row++)
        powers[this.index(row * ofColumns.length, k)] += ofRows[row];
      return powers;
    });
    return { spectra, all: ofRows.reduce((sum, power) => sum + power) };
  }

  /** For each direction, the share of the amplitude in or above the top fifth of a grid's frequencies. */
  tails(modes: Parts, on: Lattice = this): number[] {
    const { all, spectra } = this.spectra(modes);
    return spectra.map((powers, k) => {
      const size = powers.length;
      const lowest = Math.ceil((TOP_FIFTH * on.sizes[k] * this.halfWidths[k]) / on.halfWidths[k]);
      let top = 0;
      for (let n = lowest; n <= size - lowest; n++) top += powers[n];
      return all === 0 ? 0 : Math.sqrt(top / all);
    });
  }

  /** The wavenumber, along any one direction, beyond which the modes hold only this share of the amplitude. */
  bandwidth(modes: Parts, share: number): number {
    const { all, spectra } = this.spectra(modes);
    const along = spectra.map((powers, k) => {
      const size = powers.length;
      const bothWays = (n: number): number => powers[n] + (2 * n < size ? powers[size - n] : 0);
      let spare = share ** 2 * all;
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
