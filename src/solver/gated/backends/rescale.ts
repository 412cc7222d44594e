// Training is in single precision, which ends near 10⁻³⁸, and in SI units ħ² alone is 10⁻⁶⁸. So powers of two are
// taken out of a program's constants, carried beside it, and put back once they have cancelled. That rounds nothing.
import { ProgramBuilder, type Instruction, type Program } from "../../../formula/emit/program.ts";

/** A number within 2 to this power of 1 is left as it is. Eight such factors still fit in single precision. */
const ORDINARY_POWER = 14;

/** An instruction's value times 2^power. */
interface Scaled {
  index: number;
  power: number;
}

/** The power of two to take out of a value. It is even, so that a square root halves it. */
function powerOf(value: number): number {
  const power = 2 * Math.round(Math.log2(Math.abs(value)) / 2);
  return Number.isFinite(power) && Math.abs(power) > ORDINARY_POWER ? power : 0;
}

/** The same function, with parts of ordinary size. x and u are of ordinary size already, and t is up to T. */
export function rescaled(program: Program, T: number): Program {
  const isOrdinary = (instruction: Instruction): boolean =>
    instruction.op !== "constant" || powerOf(instruction.value) === 0;
  if (program.instructions.every(isOrdinary)) return program;

  const builder = new ProgramBuilder();
  const isZero = ({ index }: Scaled): boolean => builder.valueOf(index) === 0;
  const inPower = (value: Scaled, power: number): number =>
    isZero(value)
      ? value.index
      : builder.apply("mul", builder.constant(2 ** (value.power - power)), value.index);
  const values: Scaled[] = [];

  function rescale(instruction: Instruction): Scaled {
    if (instruction.op === "constant") {
      const power = powerOf(instruction.value);
      return { index: builder.constant(instruction.value / 2 ** power), power };
    }
    if (!("a" in instruction)) {
      const power = instruction.op === "t" ? powerOf(T) : 0;
      return { index: inPower({ index: builder.input(instruction), power: 0 }, power), power };
    }
    const { op } = instruction;
    const a = values[instruction.a];
    const b = values[instruction.b];
    const asTheyAre = (power: number): Scaled => ({ index: builder.apply(op, a.index, b.index), power });
    switch (op) {
      case "mul":
        return asTheyAre(a.power + b.power);
      case "div":
        return asTheyAre(a.power - b.power);
      case "mask":
      case "neg":
      case "abs":
        return asTheyAre(b.power);
      case "sign":
        return asTheyAre(0);
      case "sqrt":
        return asTheyAre(a.power / 2);
      case "log":
        return {
          index: builder.apply("add", asTheyAre(0).index, builder.constant(a.power * Math.LN2)),
          power: 0,
        };
      case "add":
      case "sub":
      case "shortfall":
      case "max":
      case "less":
      case "atan2": {
        const power = isZero(a) ? b.power : isZero(b) ? a.power : Math.max(a.power, b.power);
        const index = builder.apply(op, inPower(a, power), inPower(b, power));
        return { index, power: op === "less" || op === "atan2" ? 0 : power };
      }
      default:
        return { index: builder.apply(op, inPower(a, 0)), power: 0 };
    }
  }

  for (const instruction of program.instructions) values.push(rescale(instruction));
  return builder.finish(program.outputs.map((n) => inPower(values[n], 0)));
}
