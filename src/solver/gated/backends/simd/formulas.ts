import { operate } from "../../../../formula/emit/numbers.ts";
import type { Program } from "../../../../formula/emit/program.ts";
import type { Machine, Place } from "./machine.ts";

/** Writes a row for each output, from the rows of x and of u. */
export type RowFormula = (outputs: Place, x: Place, t: number, u: Place) => void;

/** In double precision, so that no part overflows where the value does not. It allocates nothing. */
export function rowFormula(machine: Machine, { instructions, outputs }: Program): RowFormula {
  const { n } = machine;
  const values = new Float64Array(instructions.length * n);
  const results = outputs.map((index) => values.subarray(index * n, (index + 1) * n));
  instructions.forEach((instruction, index) => {
    if (instruction.op === "constant") values.fill(instruction.value, index * n, (index + 1) * n);
  });

  return (to, x, t, u) => {
    const { floats } = machine;
    for (let index = 0, at = 0; index < instructions.length; index++, at += n) {
      const instruction = instructions[index];
      if ("a" in instruction) operate(values, instruction.op, at, instruction.a * n, instruction.b * n, n);
      else if (instruction.op === "t") values.fill(t, at, at + n);
      else if (instruction.op !== "constant") {
        const from =
          instruction.op === "x" ? x + instruction.index * n : instruction.op === "uRe" ? u : u + n;
        for (let p = 0; p < n; p++) values[at + p] = floats[from + p];
      }
    }
    for (let k = 0; k < results.length; k++) floats.set(results[k], to + k * n);
  };
}
