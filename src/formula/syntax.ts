export const NAMES = ["x", "t", "T", "d", "nu", "i", "e", "pi", "u"] as const;
/** Z is ∇u. It is a word only in a heat problem's driver. */
export type Name = (typeof NAMES)[number] | "Z";

/** Functions with a derivative and a lowering of their own. */
export const CORE_FUNCTIONS = [
  ...["exp", "log", "sqrt", "sin", "cos", "sinh", "cosh", "tanh", "sech"],
  ...["abs", "sign", "conj", "re", "im"],
] as const;
export type CoreFunction = (typeof CORE_FUNCTIONS)[number];

/** Functions that definitions.ts writes in terms of the core ones. */
export const DEFINED_FUNCTIONS = [
  ...["tan", "cot", "sec", "csc", "coth", "csch", "asin", "acos", "atan", "asinh", "acosh", "atanh"],
  ...["arg", "log2", "log10", "erf", "erfc"],
] as const;
export type DefinedFunction = (typeof DEFINED_FUNCTIONS)[number] | "normcdf";

/** Functions that run over the coordinates. They stay whole until a formula is bound. */
const REDUCTIONS = ["sum", "prod", "min", "max"] as const;
type Reduction = (typeof REDUCTIONS)[number];

/** Functions that format version 3 added. `floor` takes the real part, as comparisons do. */
export type TextbookFunction = "airy" | "airyprime" | "floor" | "factorial";

/** state(n) is a stationary state. The problem puts a series in its place once its numbers are bound. */
export type FunctionName = "state" | CoreFunction | DefinedFunction | TextbookFunction | Reduction;
export type Comparison = "<" | "<=" | ">" | ">=";
/** Of two values, the one with the smaller or the larger real part. Only `bind` makes these. */
export type Extreme = "min" | "max";
export type Operator = "+" | "-" | "*" | "/" | "^" | Comparison | Extreme | "hermite" | "mod";

/** A complex-valued formula. Inside a reduction, the names `x` and `Z` are each component in turn. */
export type Formula =
  | { kind: "number"; value: number }
  | { kind: "name"; name: Name }
  | { kind: "parameter"; name: string }
  | { kind: "coordinate"; index: number }
  | { kind: "slope"; index: number }
  | { kind: "negate"; operand: Formula }
  | { kind: "binary"; operator: Operator; left: Formula; right: Formula }
  | { kind: "call"; name: FunctionName; argument: Formula };

export const number = (value: number): Formula =>
  value < 0 ? negate(number(-value)) : { kind: "number", value: value + 0 };
export const name = (name: Name): Formula => ({ kind: "name", name });
/** A real constant that the problem declares. */
export const parameter = (name: string): Formula => ({ kind: "parameter", name });
/** `coordinate(0)` is x1. */
export const coordinate = (index: number): Formula => ({ kind: "coordinate", index });
/** `slope(0)` is Z1, which is ∂u/∂x1. It is real. */
export const slope = (index: number): Formula => ({ kind: "slope", index });
export const negate = (operand: Formula): Formula => ({ kind: "negate", operand });
export const call = (name: FunctionName, argument: Formula): Formula => ({ kind: "call", name, argument });
export const binary = (operator: Operator, left: Formula, right: Formula): Formula => ({
  kind: "binary",
  operator,
  left,
  right,
});

export const isName = (formula: Formula, name: Name): boolean =>
  formula.kind === "name" && formula.name === name;
export const isCoordinate =
  (index: number) =>
  (formula: Formula): boolean =>
    formula.kind === "coordinate" && formula.index === index;
export const reduces = (name: string): name is Reduction => REDUCTIONS.includes(name as Reduction);
export const isReduction = (formula: Formula): boolean => formula.kind === "call" && reduces(formula.name);
export const isState = (formula: Formula): formula is Formula & { kind: "call"; name: "state" } =>
  formula.kind === "call" && formula.name === "state";
export const isExtreme = (name: string): name is Extreme => name === "min" || name === "max";
/** Is it written as a function of two arguments? */
export const isPrefix = (operator: Operator): boolean => /^[a-z]/.test(operator);
export const isComparison = (operator: string): operator is Comparison => /^[<>]=?$/.test(operator);

/** Higher orders soon pass the range of double precision. */
const HIGHEST_ORDER = { hermite: 100, factorial: 170 };
export type Ordered = keyof typeof HIGHEST_ORDER;

export const isOrder = (name: Ordered, n: number): boolean =>
  Number.isInteger(n) && n >= 0 && n <= HIGHEST_ORDER[name];

/** Why n cannot be the function's order, if it cannot. NaN stands for one that is not a constant. */
export function faultOfOrder(name: Ordered, n: number): string | undefined {
  if (isOrder(name, n)) return undefined;
  const rule = `In ${name}(${name === "hermite" ? "n, x" : "n"}), n must be a whole number from 0 to ${HIGHEST_ORDER[name]}`;
  return Number.isNaN(n) ? `${rule}, and cannot vary.` : `${rule}, and not ${n}.`;
}

/** The value of a plain number or its negative. */
export function literal(formula: Formula): number | undefined {
  if (formula.kind === "number") return formula.value;
  if (formula.kind === "negate" && formula.operand.kind === "number") return -formula.operand.value;
  return undefined;
}
