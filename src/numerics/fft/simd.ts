// Fourier transforms by the kernels in assembly/. All grids share one memory, and a wave is copied in and out of it.
import type { Parts } from "../complex.ts";
import { BINARY } from "./binary.js";

interface Kernels {
  memory: WebAssembly.Memory;
  setPlaces(cosines: number, sines: number, reversals: number, buffer: number): void;
  transformRows(re: number, im: number, count: number, size: number, scale: number): void;
  transformColumns(re: number, im: number, count: number, size: number, stride: number): void;
}

const BYTES_IN_A_PAGE = 2 ** 16;
/** In doubles. Arrays of one size would compete for the cache if they lay a power of two apart. */
const SPARE = 72;
/** The kernels take no shorter line. */
export const SHORTEST_LINE = 4;

export class SimdTransforms {
  private readonly kernels: Kernels;
  private doubles = new Float64Array(0);
  /** The longest line that the tables serve. */
  private longest = 0;
  /** The first double past the tables and the buffer. */
  private free = 0;

  /** Nothing, where WebAssembly has no SIMD. The module is small enough to compile without waiting. */
  static start(): SimdTransforms | undefined {
    const bytes = Uint8Array.from(atob(BINARY), (letter) => letter.charCodeAt(0));
    if (typeof WebAssembly !== "object" || !WebAssembly.validate(bytes)) return undefined;
    return new SimdTransforms(new WebAssembly.Instance(new WebAssembly.Module(bytes)));
  }

  private constructor({ exports }: WebAssembly.Instance) {
    this.kernels = exports as unknown as Kernels;
  }

  /** Σ u e^{−ik·x} times `scale`, in place. */
  transform({ re, im }: Parts, sizes: number[], scale: number): void {
    const count = re.length;
    if (Math.max(...sizes) > this.longest) this.writeTables(Math.max(...sizes));
    const reAt = this.free;
    const imAt = reAt + count + SPARE;
    this.reserve(imAt + count);
    const { doubles, kernels } = this;
    doubles.set(re, reAt);
    doubles.set(im, imAt);
    let stride = sizes[sizes.length - 1];
    kernels.transformRows(8 * reAt, 8 * imAt, count, stride, scale);
    for (let k = sizes.length - 2; k >= 0; k--) {
      kernels.transformColumns(8 * reAt, 8 * imAt, count, sizes[k], stride);
      stride *= sizes[k];
    }
    re.set(doubles.subarray(reAt, reAt + count));
    im.set(doubles.subarray(imAt, imAt + count));
  }

  private reserve(doubles: number): void {
    if (doubles <= this.doubles.length) return;
    const { memory } = this.kernels;
    memory.grow(Math.max(0, Math.ceil((8 * doubles - memory.buffer.byteLength) / BYTES_IN_A_PAGE)));
    this.doubles = new Float64Array(memory.buffer);
  }

  private writeTables(longest: number): void {
    const room = 8 * Math.ceil(longest / 4) + SPARE;
    const cosines = 0;
    const sines = room;
    const reversals = 2 * room;
    const buffer = 3 * room;
    this.longest = longest;
    // Four pairs of columns, with four doubles to an entry.
    this.free = buffer + 16 * longest + SPARE;
    this.reserve(this.free);
    const reversed = new Uint32Array(this.doubles.buffer, 8 * reversals, 2 * longest).fill(0);
    for (let n = 2; n <= longest; n *= 2) {
      for (let k = 0; k < n; k++) {
        this.doubles[cosines + n + k] = Math.cos((2 * Math.PI * k) / n);
        this.doubles[sines + n + k] = -Math.sin((2 * Math.PI * k) / n);
        reversed[n + k] = reversed[n / 2 + (k >> 1)] + ((k & 1) * n) / 2;
      }
    }
    this.kernels.setPlaces(8 * cosines, 8 * sines, 8 * reversals, 8 * buffer);
  }
}
