// log G, taken from the formula's structure so that its phase has no jumps, and whether there is one at all.
import { add, multiply, subtract } from "../../formula/algebra/algebra.ts";
import { fields } from "../../formula/emit/field.ts";
import { call, name, number, type Formula } from "../../formula/syntax.ts";
import { pointsFrom, type Wave } from "../../formula/wave.ts";
import { normal, seedKey } from "../../numerics/random.ts";
import { across, range } from "../../numerics/vectors.ts";
import type { Equation } from "../equation.ts";

/** Factors that cannot be taken apart further are added to `factors`. */
export function logOf(node: Formula, factors: Formula[] = []): Formula {
  const recur = (part: Formula): Formula => logOf(part, factors);
  if (node.kind === "negate") return add(multiply(name("i"), name("pi")), recur(node.operand));
  if (node.kind === "binary" && node.operator === "*") return add(recur(node.left), recur(node.right));
  if (node.kind === "binary" && node.operator === "/") return subtract(recur(node.left), recur(node.right));
  if (node.kind === "binary" && node.operator === "^") return multiply(node.right, recur(node.left));
  if (node.kind === "call" && node.name === "exp") return node.argument;
  if (node.kind === "call" && node.name === "sqrt") return multiply(number(0.5), recur(node.argument));
  if (node.kind === "call" && node.name === "conj") return call("conj", recur(node.argument));
  if (node.kind === "call" && node.name === "abs") return call("re", recur(node.argument));
  factors.push(node);
  return call("log", node);
}

const LINES = 10;
const ON_A_LINE = 65;
/** A phase that turns by more than this between two points has passed a zero, or the cut of the logarithm. */
const JUMP = 2.5;
/** A value under this share of those three points away on both sides is touching zero. */
const DIP = 0.05;

/** Is G zero somewhere on the slices, or on a few lines through the window? */
export function hasZeros({ dimension, terminal, domain, ends, T }: Equation): boolean {
  const factors: Formula[] = [];
  logOf(terminal, factors);
  if (factors.length === 0) return false;
  const scattered = (seed: number): number[] =>
    range(dimension).map((k) => (domain.high / 3) * normal(seedKey(seed), k));
  const lines = [
    ...ends.map((end) => ({ through: end.map(() => 0), along: end })),
    ...range(LINES).map((n) => ({
      through: scattered(2 * n).map((x) => (x * n) / LINES),
      along: scattered(2 * n + 1).map((x) => 2 * x),
    })),
  ];
  const points = pointsFrom(
    lines.flatMap(({ through, along }) =>
      across(1, ON_A_LINE).map((s) => through.map((x, k) => x + s * along[k])),
    ),
  );
  return fields(factors)(points, T).some((values) => lines.some((_, n) => vanishesOn(values, n * ON_A_LINE)));
}

function vanishesOn({ re, im }: Wave, first: number): boolean {
  const size = (n: number): number => Math.hypot(re[first + n], im[first + n]);
  const phase = (n: number): number => Math.atan2(im[first + n] + 0, re[first + n]);
  return range(ON_A_LINE).some(
    (n) =>
      size(n) === 0 ||
      (n > 0 && Math.abs(phase(n) - phase(n - 1)) > JUMP) ||
      (n >= 3 && n < ON_A_LINE - 3 && size(n) < DIP * Math.min(size(n - 3), size(n + 3))),
  );
}
