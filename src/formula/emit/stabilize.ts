// A part of a formula can overflow where the whole does not, as in eᵃ/(1 + eᵃ) or log(1 + eᵃ). So whatever holds an
// exponential is also carried as mantissa × exp(exponent), and that form is used where large and small parts meet.
// The form that nothing uses is pruned, so a formula in which they never meet comes out as it went in.
import { boundsIn } from "./bounds.ts";
import { ORDINARY_EXPONENT, ProgramBuilder, type Operation, type Program } from "./program.ts";

/** Instructions, with plain = mantissa × exp(exponent). */
interface Value {
  plain: number;
  mantissa: number;
  exponent: number;
  /** A condition without which the value is 0. */
  condition?: number;
}

/** The same function, with no exponential formed that a later quotient, product or logarithm would undo. */
export function stabilized({ instructions, outputs }: Program): Program {
  if (!instructions.some(({ op }) => op === "exp")) return { instructions, outputs };
  const builder = new ProgramBuilder();
  const operate = scaledOperations(builder);
  const values: Value[] = [];
  for (const instruction of instructions) {
    if ("a" in instruction) {
      values.push(operate(instruction.op, values[instruction.a], values[instruction.b]));
    } else {
      const plain =
        instruction.op === "constant" ? builder.constant(instruction.value) : builder.input(instruction);
      values.push({ plain, mantissa: plain, exponent: builder.constant(0) });
    }
  }
  return builder.finish(outputs.map((n) => values[n].plain));
}

function scaledOperations(builder: ProgramBuilder): (operation: Operation, a: Value, b: Value) => Value {
  const op = (operation: Operation, a: number, b?: number): number => builder.apply(operation, a, b);
  const [zero, one, half] = [0, 1, 0.5].map((value) => builder.constant(value));
  const bounds = boundsIn(builder);
  const grows = ({ exponent }: Value): boolean => bounds(exponent)[1] > ORDINARY_EXPONENT;
  const decays = ({ exponent }: Value): boolean => bounds(exponent)[0] < -ORDINARY_EXPONENT;
  const isScaled = ({ exponent }: Value): boolean => exponent !== zero;
  const unscaled = (plain: number): Value => ({ plain, mantissa: plain, exponent: zero });

  /** With no `plain` given, the two parts are multiplied out. An exponent that stays ordinary is dropped. */
  function scaled(mantissa: number, exponent: number, plain?: number): Value {
    const value = { mantissa, exponent, plain: plain ?? op("mul", mantissa, op("exp", exponent)) };
    return grows(value) || decays(value) ? value : unscaled(value.plain);
  }

  function isNegativeOf(p: number, q: number): boolean {
    const instruction = builder.instructionAt(p);
    return instruction.op === "neg" && instruction.a === q;
  }

  function larger(p: number, q: number): number {
    if (p === q) return p;
    if (isNegativeOf(p, q) || isNegativeOf(q, p)) return op("abs", Math.min(p, q));
    return op("max", Math.min(p, q), Math.max(p, q));
  }

  /** The operation on the two mantissas, once both have the larger exponent. */
  function aligned(operation: Operation, a: Value, b: Value): [result: number, exponent: number] {
    const exponents = [a, b].filter(({ mantissa }) => mantissa !== zero).map(({ exponent }) => exponent);
    const top = exponents.length > 0 ? exponents.reduce(larger) : zero;
    const [p, q] = [a, b].map(({ mantissa, exponent }) =>
      exponent === top
        ? mantissa
        : op("mul", mantissa, op("exp", exponent === zero ? op("neg", top) : op("shortfall", exponent, top))),
    );
    return [op(operation, p, q), top];
  }

  /** Where the condition fails the exponent is 0 too, so a branch that is not taken cannot overflow. */
  function masked(condition: number, value: Value): Value {
    const mask = (index: number): number => (index === zero ? zero : op("mask", condition, index));
    const plain = grows(value) ? undefined : mask(value.plain);
    return { ...scaled(mask(value.mantissa), mask(value.exponent), plain), condition };
  }

  function product(operation: "mul" | "div", a: Value, b: Value): Value {
    const divides = operation === "div";
    const cancels = divides ? isScaled(b) : (grows(a) && decays(b)) || (decays(a) && grows(b));
    const exponent =
      divides && a.exponent === b.exponent ? zero : op(divides ? "sub" : "add", a.exponent, b.exponent);
    const plain = cancels ? undefined : op(operation, a.plain, b.plain);
    const value = scaled(op(operation, a.mantissa, b.mantissa), exponent, plain);
    const condition = divides ? undefined : (a.condition ?? b.condition);
    if (condition === undefined) return value;
    return grows(value) ? masked(condition, value) : { ...value, condition };
  }

  /** Is it c log y? Then its exponential is a power of y, which is not exponentially large. */
  function isLogarithm(index: number): boolean {
    const instruction = builder.instructionAt(index);
    if (instruction.op !== "mul") return instruction.op === "log";
    return builder.valueOf(instruction.a) !== undefined && isLogarithm(instruction.b);
  }

  return (operation, a, b) => {
    const plain = op(operation, a.plain, b.plain);
    if (operation === "exp") return isLogarithm(a.plain) ? unscaled(plain) : scaled(one, a.plain, plain);
    if (operation === "mask") return masked(a.plain, b);
    if (operation === "mul" || operation === "div") return product(operation, a, b);
    if (!isScaled(a) && !isScaled(b) && operation !== "neg") return unscaled(plain);
    switch (operation) {
      case "add":
      case "sub":
      case "max":
        return scaled(...aligned(operation, a, b), plain);
      case "neg":
      case "abs":
        return { ...a, plain, mantissa: op(operation, a.mantissa) };
      case "sqrt":
        return scaled(op("sqrt", a.mantissa), op("mul", half, a.exponent), grows(a) ? undefined : plain);
      case "log":
        return unscaled(op("add", op("log", a.mantissa), a.exponent));
      case "sign":
        return unscaled(op("sign", a.mantissa));
      case "atan2":
        return unscaled(aligned(operation, a, b)[0]);
      case "less":
        return unscaled(grows(a) && grows(b) ? aligned(operation, a, b)[0] : plain);
      default:
        return unscaled(plain);
    }
  };
}
