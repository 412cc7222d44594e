import { OPERATIONS, type Input, type Operation, type Program } from "./program.ts";
import { pointCount, type Points, type Wave } from "../wave.ts";

export type Evaluator = (points: Points, t: number, u?: Wave, Z?: ArrayLike<number>) => Float64Array[];

export const BLOCK = 128;

/** A program's outputs in double precision, worked out a block of points at a time. */
export function evaluator({ instructions, outputs }: Program): Evaluator {
  const values = new Float64Array(instructions.length * BLOCK);
  instructions.forEach((instruction, n) => {
    if (instruction.op === "constant") values.fill(instruction.value, n * BLOCK, (n + 1) * BLOCK);
  });

  return (points, t, u, Z) => {
    const inputs = { points, t, u, Z };
    const count = pointCount(points);
    const results = outputs.map(() => new Float64Array(count));
    for (let first = 0; first < count; first += BLOCK) {
      const size = Math.min(BLOCK, count - first);
      for (let n = 0, at = 0; n < instructions.length; n++, at += BLOCK) {
        const instruction = instructions[n];
        if ("a" in instruction) {
          operate(values, instruction.op, at, instruction.a * BLOCK, instruction.b * BLOCK, size);
        } else if (instruction.op !== "constant") {
          load(values, instruction, at, inputs, first, size);
        }
      }
      outputs.forEach((n, k) => results[k].set(values.subarray(n * BLOCK, n * BLOCK + size), first));
    }
    return results;
  };
}

/** What a formula reads. A Z that is left out is 0. */
export interface Inputs {
  points: Points;
  t: number;
  u?: Wave;
  Z?: ArrayLike<number>;
}

/** Fill a block with one input, at `size` points from `first` on. */
export function load(
  v: Float64Array,
  input: Input,
  to: number,
  { points, t, u, Z }: Inputs,
  first: number,
  size: number,
): void {
  if ("index" in input) {
    const { dimension } = points;
    const from = input.op === "x" ? points.x : Z;
    if (from) for (let p = 0; p < size; p++) v[to + p] = from[(first + p) * dimension + input.index];
    else v.fill(0, to, to + size);
  } else if (input.op === "t") {
    v.fill(t, to, to + size);
  } else {
    if (!u) throw new Error("This formula needs a value of u.");
    const from = input.op === "uRe" ? u.re : u.im;
    for (let p = 0; p < size; p++) v[to + p] = from[first + p];
  }
}

// The common operations get loops of their own, which the engine compiles without a call.
export function operate(
  v: Float64Array,
  op: Operation,
  to: number,
  a: number,
  b: number,
  size: number,
): void {
  if (op === "add") for (let p = 0; p < size; p++) v[to + p] = v[a + p] + v[b + p];
  else if (op === "sub") for (let p = 0; p < size; p++) v[to + p] = v[a + p] - v[b + p];
  else if (op === "mul") for (let p = 0; p < size; p++) v[to + p] = v[a + p] * v[b + p];
  else if (op === "div") for (let p = 0; p < size; p++) v[to + p] = v[a + p] / v[b + p];
  else if (op === "max") for (let p = 0; p < size; p++) v[to + p] = Math.max(v[a + p], v[b + p]);
  else if (op === "neg") for (let p = 0; p < size; p++) v[to + p] = -v[a + p];
  else if (op === "exp") for (let p = 0; p < size; p++) v[to + p] = Math.exp(v[a + p]);
  else if (op === "sin") for (let p = 0; p < size; p++) v[to + p] = Math.sin(v[a + p]);
  else if (op === "cos") for (let p = 0; p < size; p++) v[to + p] = Math.cos(v[a + p]);
  else {
    const apply = OPERATIONS[op];
    for (let p = 0; p < size; p++) v[to + p] = apply(v[a + p], v[b + p]);
  }
}
