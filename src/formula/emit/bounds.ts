// Interval arithmetic over all x, all u and t ≥ 0. It chooses between equal forms, so it never decides a value.
import { OPERATIONS, type Instruction, type ProgramBuilder } from "./program.ts";

export type Bounds = readonly [low: number, high: number];

const ANY: Bounds = [-Infinity, Infinity];

/** The bounds of any instruction, as the builder grows. */
export function boundsIn(builder: ProgramBuilder): (index: number) => Bounds {
  const known: Bounds[] = [];
  return (index) => {
    while (known.length <= index) {
      const [low, high] = boundsOf(builder.instructionAt(known.length), known);
      known.push([Number.isNaN(low) ? -Infinity : low, Number.isNaN(high) ? Infinity : high]);
    }
    return known[index];
  };
}

function times([a, b]: Bounds, [c, d]: Bounds): Bounds {
  // An infinite bound is never reached, so 0 times it is 0.
  const corners = [a * c, a * d, b * c, b * d].map((corner) => corner || 0);
  return [Math.min(...corners), Math.max(...corners)];
}

const size = ([low, high]: Bounds): Bounds => [Math.max(low, -high, 0), Math.max(-low, high)];

function reciprocal([low, high]: Bounds): Bounds {
  if (low >= 0) return [1 / high, 1 / Math.abs(low)];
  return high <= 0 ? [-1 / Math.abs(high), 1 / low] : ANY;
}

function boundsOf(instruction: Instruction, known: Bounds[]): Bounds {
  if (instruction.op === "constant") return [instruction.value, instruction.value];
  if (!("a" in instruction)) return instruction.op === "t" ? [0, Infinity] : ANY;
  const a = known[instruction.a];
  const b = known[instruction.b];
  switch (instruction.op) {
    case "add":
    case "max":
    case "exp":
    case "log":
    case "sqrt":
    case "tanh":
    case "floor":
    case "sign": {
      const increasing = OPERATIONS[instruction.op];
      return [increasing(a[0], b[0]), increasing(a[1], b[1])];
    }
    case "sub":
      return [a[0] - b[1], a[1] - b[0]];
    case "shortfall":
      return [a[0] - b[1], 0];
    case "mul":
      return instruction.a === instruction.b ? times(size(a), size(a)) : times(a, b);
    case "div":
      return times(a, reciprocal(b));
    case "mask":
      return [Math.min(b[0], 0), Math.max(b[1], 0)];
    case "neg":
      return [-a[1], -a[0]];
    case "abs":
      return size(a);
    case "less":
      return [0, 1];
    case "sin":
    case "cos":
      return [-1, 1];
    case "atan2":
      return [-Math.PI, Math.PI];
  }
}
