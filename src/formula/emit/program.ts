/** Real operations on one or two earlier values. Every backend implements exactly these. */
export const OPERATIONS = {
  add: (a: number, b: number): number => a + b,
  sub: (a: number, b: number): number => a - b,
  mul: (a: number, b: number): number => a * b,
  div: (a: number, b: number): number => a / b,
  max: (a: number, b: number): number => Math.max(a, b),
  // a − b for a ≤ b, which is 0 even where they are the same infinity.
  shortfall: (a: number, b: number): number => (a === b ? 0 : a - b),
  less: (a: number, b: number): number => (a < b ? 1 : 0),
  // A condition times b, which is 0 where the condition fails, even if b has no value there.
  mask: (a: number, b: number): number => (a === 0 ? 0 : b),
  // Adding 0 turns −0 into 0, so the negative real axis has argument +π.
  atan2: (a: number, b: number): number => Math.atan2(a + 0, b + 0),
  neg: (a: number): number => -a,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tanh: Math.tanh,
};
export type Operation = keyof typeof OPERATIONS;

export type Input = { op: "x" | "slope"; index: number } | { op: "t" | "uRe" | "uIm" };

/** `a` and `b` are indices of earlier instructions. A one-argument operation has b = a. */
export type Instruction = { op: "constant"; value: number } | Input | { op: Operation; a: number; b: number };

/** Straight-line real arithmetic: what formulas become before they are evaluated anywhere. */
export interface Program {
  instructions: Instruction[];
  outputs: number[];
}

/** exp of a number up to this size is far from the ends of single precision. */
export const ORDINARY_EXPONENT = 20;

/** Collects instructions, folding constants and sharing repeats. */
export class ProgramBuilder {
  private readonly instructions: Instruction[] = [];
  private readonly known = new Map<string, number>();
  private readonly nonNegative: boolean[] = [];
  private readonly largestFoldedExponent: number;

  constructor(largestFoldedExponent = Infinity) {
    this.largestFoldedExponent = largestFoldedExponent;
  }

  constant(value: number): number {
    return this.append({ op: "constant", value: value + 0 }, value >= 0);
  }

  input(instruction: Input): number {
    return this.append(instruction, false);
  }

  instructionAt(index: number): Instruction {
    return this.instructions[index];
  }

  valueOf(index: number): number | undefined {
    const instruction = this.instructions[index];
    return instruction.op === "constant" ? instruction.value : undefined;
  }

  apply(op: Operation, a: number, b = a): number {
    const p = this.valueOf(a);
    const q = this.valueOf(b);
    const folds = op !== "exp" || !(Math.abs(p ?? 0) > this.largestFoldedExponent);
    if (p !== undefined && q !== undefined && folds) return this.constant(OPERATIONS[op](p, q));
    if ((op === "add" || op === "mul") && (q !== undefined || (p === undefined && a > b))) {
      return this.apply(op, b, a);
    }
    if ((op === "add" && p === 0) || (op === "mul" && p === 1)) return b;
    if ((op === "sub" && q === 0) || (op === "div" && q === 1)) return a;
    if ((op === "mul" || op === "div") && p === 0) return a;
    if ((op === "sub" && p === 0) || (op === "mul" && p === -1)) return this.apply("neg", b);
    if (op === "abs" && this.nonNegative[a]) return a;
    if (op === "atan2" && p === 0 && this.nonNegative[b]) return a;

    if (op === "mul" && this.isCondition(a)) return this.apply("mask", a, b);
    if (op === "mul" && this.isCondition(b)) return this.apply("mask", b, a);

    const nonNegative =
      ["abs", "sqrt", "exp", "less"].includes(op) ||
      (op === "mul" && a === b) ||
      (["add", "mul", "mask", "div", "max"].includes(op) && this.nonNegative[a] && this.nonNegative[b]);
    return this.append({ op, a, b }, nonNegative);
  }

  /** Is it 1 or 0: a comparison, its opposite, or two of them together? */
  private isCondition(index: number): boolean {
    const instruction = this.instructions[index];
    if (instruction.op === "sub") return this.valueOf(instruction.a) === 1 && this.isCondition(instruction.b);
    return instruction.op === "less" || (instruction.op === "mask" && this.isCondition(instruction.b));
  }

  finish(outputs: number[]): Program {
    return prune({ instructions: this.instructions, outputs });
  }

  private append(instruction: Instruction, nonNegative: boolean): number {
    const key = Object.values(instruction).join();
    let index = this.known.get(key);
    if (index === undefined) {
      index = this.instructions.push(instruction) - 1;
      this.nonNegative.push(nonNegative);
      this.known.set(key, index);
    }
    return index;
  }
}

/** Keep only what the outputs need. */
export function prune({ instructions, outputs }: Program): Program {
  const needed = new Set(outputs);
  for (let n = instructions.length - 1; n >= 0; n--) {
    const instruction = instructions[n];
    if (needed.has(n) && "a" in instruction) needed.add(instruction.a).add(instruction.b);
  }
  const moved: number[] = [];
  const kept: Instruction[] = [];
  instructions.forEach((instruction, n) => {
    if (!needed.has(n)) return;
    moved[n] = kept.length;
    kept.push(
      "a" in instruction
        ? { op: instruction.op, a: moved[instruction.a], b: moved[instruction.b] }
        : instruction,
    );
  });
  return { instructions: kept, outputs: outputs.map((n) => moved[n]) };
}
