import { airy } from "./airy.ts";
import { factorial, hermite } from "./orders.ts";
import { complexOperations, type Pair } from "./complex-operations.ts";
import { DEFINITIONS, isDefined } from "../algebra/definitions.ts";
import { ORDINARY_EXPONENT, ProgramBuilder, type Program } from "./program.ts";
import { stabilized } from "./stabilize.ts";
import { isName, literal, reduces, type Formula, type Name } from "../syntax.ts";
import { memoized } from "../tree.ts";

/** One program for several bound formulas. Its outputs are Re and Im of each in turn. */
export const compile = (formulas: Formula[]): Program => stabilized(compileAsWritten(formulas));

/** The program that follows the formulas step by step, in which a part may overflow. */
export function compileAsWritten(formulas: Formula[]): Program {
  const builder = new ProgramBuilder(ORDINARY_EXPONENT);
  const complex = complexOperations(builder);
  const [one, zero] = complex.real(1);
  const names: Partial<Record<Name, Pair>> = {
    t: [builder.input({ op: "t" }), zero],
    u: [builder.input({ op: "uRe" }), builder.input({ op: "uIm" })],
    i: [zero, one],
    e: complex.real(Math.E),
    pi: complex.real(Math.PI),
  };
  const less = (z: Pair, w: Pair): Pair => [builder.apply("less", z[0], w[0]), zero];
  const opposite = (index: number): number => {
    const instruction = builder.instructionAt(index);
    return instruction.op === "neg" ? instruction.a : builder.apply("neg", index);
  };
  /** Im w if the condition holds, and Im z if not. It costs nothing if both are real. */
  const imaginaryPart = ([holds]: Pair, z: Pair, w: Pair): number =>
    builder.apply(
      "add",
      builder.apply("mul", builder.apply("sub", one, holds), z[1]),
      builder.apply("mul", holds, w[1]),
    );
  const constantOf = ([re, im]: Pair): number => (im === zero ? builder.valueOf(re) : undefined) ?? NaN;
  const functions = {
    ...complex,
    airy: (z: Pair): Pair => airy(builder, complex, z, 0),
    airyprime: (z: Pair): Pair => airy(builder, complex, z, 1),
    floor: ([re]: Pair): Pair => [builder.apply("floor", re), zero],
    factorial: (n: Pair): Pair => complex.real(factorial(constantOf(n))),
  };
  const arithmetic = {
    hermite: (n: Pair, z: Pair): Pair => hermite(complex, constantOf(n), z),
    mod: (): Pair => unbound("mod"),
    max: (z: Pair, w: Pair): Pair => [builder.apply("max", z[0], w[0]), imaginaryPart(less(z, w), z, w)],
    min: (z: Pair, w: Pair): Pair => [
      opposite(builder.apply("max", opposite(z[0]), opposite(w[0]))),
      imaginaryPart(less(w, z), z, w),
    ],
    "+": complex.add,
    "-": complex.subtract,
    "*": complex.multiply,
    "/": complex.divide,
    "^": complex.power,
    "<": less,
    ">": (z: Pair, w: Pair): Pair => less(w, z),
    "<=": (z: Pair, w: Pair): Pair => complex.subtract([one, zero], less(w, z)),
    ">=": (z: Pair, w: Pair): Pair => complex.subtract([one, zero], less(z, w)),
  };

  const lower = memoized<Pair>((node, recur) => {
    switch (node.kind) {
      case "number":
        return complex.real(node.value);
      case "coordinate":
        return [builder.input({ op: "x", index: node.index }), zero];
      case "slope":
        return [builder.input({ op: "slope", index: node.index }), zero];
      case "name":
        return names[node.name] ?? unbound(node.name);
      case "parameter":
        return unbound(node.name);
      case "negate":
        return complex.subtract([zero, zero], recur(node.operand));
      case "call":
        if (reduces(node.name) || node.name === "state") return unbound(node.name);
        if (isDefined(node.name)) return recur(DEFINITIONS[node.name](node.argument));
        return functions[node.name](recur(node.argument));
      case "binary": {
        const { operator, left, right } = node;
        if (operator === "^" && isName(left, "e")) return complex.exp(recur(right));
        // |z|^{2n} skips the square root, which has no derivative at 0.
        const exponent = operator === "^" ? (literal(right) ?? NaN) : NaN;
        if (left.kind === "call" && left.name === "abs" && exponent % 2 === 0) {
          return complex.power(complex.squaredModulus(recur(left.argument)), complex.real(exponent / 2));
        }
        return arithmetic[operator](recur(left), recur(right));
      }
    }
  });
  return builder.finish(formulas.flatMap(lower));
}

function unbound(name: string): never {
  throw new Error(`${name} must be bound before a formula is compiled.`);
}
