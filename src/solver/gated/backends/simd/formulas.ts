import { operate } from "../../../../formula/emit/numbers.ts";
import type { Operation, Program } from "../../../../formula/emit/program.ts";
import type { Machine, Place } from "./machine.ts";

/** What assembly/doubles.ts can do, in its order. JavaScript does the rest. */
const ARITHMETIC: Operation[] = ["mul", "add", "sub", "div", "max", "neg", "sqrt"];

/** Writes a row for each output, from the rows of x and of a network's outputs, U and then Z. */
export type RowFormula = (outputs: Place, x: Place, t: number, u: Place) => void;

/** In double precision, so that no part overflows where the value does not. */
export function rowFormula(machine: Machine, { instructions, outputs }: Program): RowFormula {
  const { kernels, n } = machine;
  const first = machine.take(2 * n * instructions.length);
  /** As an index of doubles. Twice that is its place. */
  const rowOf = (index: number): number => first / 2 + index * n;
  const steps = instructions.flatMap((instruction, index): ((x: Place, t: number, u: Place) => void)[] => {
    const to = rowOf(index);
    if ("a" in instruction) {
      const { op } = instruction;
      const a = rowOf(instruction.a);
      const b = rowOf(instruction.b);
      const code = ARITHMETIC.indexOf(op);
      if (code < 0) return [() => operate(machine.doubles, op, to, a, b, n)];
      return [() => kernels.operateOnDoubles(code, 2 * to, 2 * a, 2 * b, n)];
    }
    if (instruction.op === "constant") {
      machine.doubles.fill(instruction.value, to, to + n);
      return [];
    }
    if (instruction.op === "x") return [(x) => kernels.widen(2 * to, x + instruction.index * n, n)];
    if (instruction.op === "slope")
      return [(_x, _t, u) => kernels.widen(2 * to, u + (2 + instruction.index) * n, n)];
    if (instruction.op === "t") return [(_, t) => machine.doubles.fill(t, to, to + n)];
    return [(_x, _t, u) => kernels.widen(2 * to, instruction.op === "uRe" ? u : u + n, n)];
  });

  return (to, x, t, u) => {
    for (const step of steps) step(x, t, u);
    for (let k = 0; k < outputs.length; k++) kernels.narrow(to + k * n, 2 * rowOf(outputs[k]), n);
  };
}
