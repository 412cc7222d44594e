// A grid's arithmetic by the kernels in assembly/, in a memory of its own. What it does not keep is copied in and out.
// That memory never grows: once any has, V8 makes every loop over a typed array nearly twice as slow.
import type { Parts } from "../complex.ts";
import type { Arithmetic } from "./arithmetic.ts";
import { BINARY } from "./binary.js";

/** assembly/ says what each one does, and names its arguments. */
type KernelName = "setPlaces" | "transformRows" | "transformColumns" | "multiply" | "sumPowers" | "absorb";
type Kernels = Record<KernelName, (...values: number[]) => number>;

const DOUBLES_IN_A_PAGE = 2 ** 13;
/** In doubles. Arrays of one size would compete for the cache if they lay a power of two apart. */
const SPARE = 72;
const SHORTEST_LINE = 4;
/** Room for a wave, what absorbs it, and the six factors of a fourth-order step. Any more are copied for each use. */
const KEPT_ARRAYS = 16;
/** For a wave and a factor that are not kept. */
const PASSING_ARRAYS = 4;

let compiled: WebAssembly.Module | null | undefined;

/** The module is small enough to compile without waiting. */
function compile(): WebAssembly.Module | null {
  const bytes = Uint8Array.from(atob(BINARY), (letter) => letter.charCodeAt(0));
  return typeof WebAssembly === "object" && WebAssembly.validate(bytes)
    ? new WebAssembly.Module(bytes)
    : null;
}

function memoryFor(doubles: number): WebAssembly.Memory | undefined {
  const pages = Math.ceil(doubles / DOUBLES_IN_A_PAGE);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Nothing, if WebAssembly has no SIMD or no room, or the grid is too small for it. */
export function simdArithmetic(sizes: number[]): Arithmetic | undefined {
  if (compiled === undefined) compiled = compile();
  if (!compiled || Math.min(...sizes) < SHORTEST_LINE) return undefined;
  const count = sizes.reduce((a, b) => a * b);
  const columns = sizes[sizes.length - 1];
  const longest = Math.max(...sizes);
  // Three tables, a buffer for four pairs of lines, the sums of powers, and then the arrays.
  const lengths = [2 * longest, 2 * longest, longest, 16 * longest, count / columns, columns];
  lengths.push(...Array<number>(PASSING_ARRAYS + KEPT_ARRAYS).fill(count));
  const roomFor = (length: number): number => 8 * Math.ceil(length / 8) + SPARE;
  const memory = memoryFor(lengths.reduce((sum, length) => sum + roomFor(length), 0));
  if (!memory) return undefined;

  const { buffer } = memory;
  let used = 0;
  const [cosines, sines, reversals, lines, ofRows, ofColumns, ...free] = lengths.map((length) => {
    used += roomFor(length);
    return new Float64Array(buffer, 8 * (used - roomFor(length)), length);
  });
  const passing = free.splice(0, PASSING_ARRAYS);
  const kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as Kernels;
  writeTables(cosines, sines, new Uint32Array(buffer, reversals.byteOffset, 2 * longest));
  kernels.setPlaces(cosines.byteOffset, sines.byteOffset, reversals.byteOffset, lines.byteOffset);

  function place(values: Float64Array, slot: number): number {
    if (values.buffer === buffer) return values.byteOffset;
    passing[slot].set(values);
    return passing[slot].byteOffset;
  }
  function copyBack({ re, im }: Parts): void {
    if (re.buffer !== buffer) re.set(passing[0]);
    if (im.buffer !== buffer) im.set(passing[1]);
  }

  return {
    keep(values) {
      const kept = free.shift() ?? new Float64Array(count);
      kept.set(values);
      return kept;
    },
    transform(wave, scale) {
      const re = place(wave.re, 0);
      const im = place(wave.im, 1);
      kernels.transformRows(re, im, count, columns, scale);
      for (let k = sizes.length - 2, stride = columns; k >= 0; stride *= sizes[k--])
        kernels.transformColumns(re, im, count, sizes[k], stride);
      copyBack(wave);
    },
    multiply(wave, factor) {
      kernels.multiply(place(wave.re, 0), place(wave.im, 1), place(factor.re, 2), place(factor.im, 3), count);
      copyBack(wave);
    },
    sumPowers({ re, im }) {
      ofColumns.fill(0);
      kernels.sumPowers(
        place(re, 0),
        place(im, 1),
        ofRows.length,
        columns,
        ofColumns.byteOffset,
        ofRows.byteOffset,
      );
      return { ofRows, ofColumns };
    },
    absorb(wave, kept) {
      const share = kernels.absorb(place(wave.re, 0), place(wave.im, 1), place(kept, 2), count);
      copyBack(wave);
      return share;
    },
  };
}

/** Entry n + k of each is for a line of length n. */
function writeTables(cosines: Float64Array, sines: Float64Array, reversals: Uint32Array): void {
  for (let n = 2; n < cosines.length; n *= 2) {
    for (let k = 0; k < n; k++) {
      cosines[n + k] = Math.cos((2 * Math.PI * k) / n);
      sines[n + k] = -Math.sin((2 * Math.PI * k) / n);
      reversals[n + k] = reversals[n / 2 + (k >> 1)] + ((k & 1) * n) / 2;
    }
  }
}
