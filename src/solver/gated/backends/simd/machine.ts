// The compiled kernels, with a memory of their own. A place is the index of a float in that memory.
import { BINARY } from "./binary.js";

export type Place = number;

/** assembly/ says what each one does, and names its arguments. */
// prettier-ignore
type KernelName =
  | "dense" | "transpose" | "addGradient"
  | "softplus" | "sigmoid" | "tanh" | "sine" | "blend" | "blendBackward"
  | "addTimes" | "dotRows" | "scaleRows" | "adam"
  | "widen" | "narrow" | "operateOnDoubles"
  | "drawUniforms" | "drawLattice" | "toNormals" | "addPlaces" | "moveBothWays";
export type Kernels = Record<KernelName, (...values: (number | boolean)[]) => void>;

const FLOATS_IN_A_PAGE = 2 ** 14;
/** The kernels' own tables lie below this place. */
const FIRST_FREE = 1024;
const FLOATS_IN_A_CACHE_LINE = 16;

const bytes = (): Uint8Array<ArrayBuffer> => Uint8Array.from(atob(BINARY), (letter) => letter.charCodeAt(0));

let supported: boolean | undefined;
let compiled: Promise<WebAssembly.Module> | undefined;

export function hasSimd(): boolean {
  supported ??= typeof WebAssembly === "object" && WebAssembly.validate(bytes());
  return supported;
}

/** All places are taken first, and nothing is allocated while training. */
export class Machine {
  readonly kernels: Kernels;
  /** The points in a row. */
  readonly n: number;
  /** These are replaced whenever the memory grows, so neither may be kept. */
  floats: Float32Array;
  doubles: Float64Array;
  private readonly memory: WebAssembly.Memory;
  private used = FIRST_FREE;

  constructor({ exports }: WebAssembly.Instance, n: number) {
    this.kernels = exports as Kernels;
    this.memory = exports.memory as WebAssembly.Memory;
    this.floats = new Float32Array(this.memory.buffer);
    this.doubles = new Float64Array(this.memory.buffer);
    this.n = n;
  }

  /** Room for this many zeros. A line is left between buffers, or those of one size would compete for the cache. */
  take(count: number): Place {
    const place = this.used;
    this.used += FLOATS_IN_A_CACHE_LINE * (Math.ceil(count / FLOATS_IN_A_CACHE_LINE) + 1);
    if (this.used > this.floats.length) {
      this.memory.grow(Math.ceil((this.used - this.floats.length) / FLOATS_IN_A_PAGE));
      this.floats = new Float32Array(this.memory.buffer);
      this.doubles = new Float64Array(this.memory.buffer);
    }
    return place;
  }

  /** With three spare rows, since products work on four at a time. */
  takeRows(rows: number): Place {
    return this.take((rows + 3) * this.n);
  }

  fill(place: Place, count: number, value: number): void {
    this.floats.fill(value, place, place + count);
  }
}

export async function startMachine(n: number): Promise<Machine> {
  compiled ??= WebAssembly.compile(bytes());
  return new Machine(await WebAssembly.instantiate(await compiled), n);
}
