export const SLICE_NAMES = ["axis", "diagonal"] as const;
export type SliceName = (typeof SLICE_NAMES)[number];

export const BOUNDARIES = ["open", "periodic", "dirichlet", "neumann"] as const;
export type Boundary = (typeof BOUNDARIES)[number];

/** A number, or a formula in pi, the parameters and the problem's other numbers. */
export type Quantity = number | string;

/** A parameter's value, alone or with the ends of its slider. */
export type Parameter<Value = number> = Value | { value: Value; min?: Value; max?: Value };

export const NUMBER_KEYS = ["dimension", "nu", "hbar", "mass", "T", "window"] as const;
export type NumberKey = (typeof NUMBER_KEYS)[number];

interface Numbers<Value> {
  dimension: Value;
  /** A problem has either ν, or ħ and m. */
  nu?: Value;
  hbar?: Value;
  mass?: Value;
  T: Value;
  /** The half-width of what is shown, or its two ends. */
  window: Value | [low: Value, high: Value];
  parameters?: Record<string, Parameter<Value>>;
}

/**
 * A problem has one of two forms.
 * The paper's: i ∂ₜu = (ν/2) Δu + f(t, x, u), with u(T, x) = G(x).
 * The forward one: iħ ∂ₜψ = −(ħ²/2m) Δψ + Vψ + g|ψ|²ψ, with ψ(0, x) given.
 */
interface Formulas {
  /** G */
  terminal?: string;
  /** f */
  driver?: string;
  /** ψ(0, x) */
  initial?: string;
  /** V */
  potential?: string;
  g?: string;
  /** In the time of the problem's own form. */
  exact?: string;
}
export type FormulaKey = keyof Formulas;

interface Presentation {
  boundary?: Boundary;
  slices: SliceName[];
  /** The points on each slice, where a version lets them differ from 201. */
  points?: number;
  /** The formulas from which numbers were worked out. They count only while they still give those numbers. */
  writtenAs?: Partial<Numbers<Quantity>>;
}

/** A problem with nothing left out, and every number worked out. */
export type Problem = Numbers<number> & Formulas & Presentation;

/** A problem as people write it. */
export type PosedProblem = Partial<Numbers<Quantity> & Omit<Formulas, "g"> & Presentation & { g: Quantity }>;

export const PAPER_KEYS = ["terminal", "driver"] as const;
export const FORWARD_KEYS = ["initial", "potential", "g"] as const;

export const isForward = ({ initial }: Pick<PosedProblem, "initial">): boolean => initial !== undefined;

/** The formulas that make a problem's equation: its given wave first. */
export const equationKeys = (problem: PosedProblem): readonly FormulaKey[] =>
  isForward(problem) ? FORWARD_KEYS : PAPER_KEYS;

/** The equation's formulas, and the exact solution if there is one. */
export const givenFormulaKeys = (problem: PosedProblem): readonly FormulaKey[] =>
  problem.exact === undefined ? equationKeys(problem) : [...equationKeys(problem), "exact"];

/** ν, which is ħ/m where those are given. It may be negative. */
export const nuOf = ({ nu, hbar = 1, mass = 1 }: Pick<Problem, "nu" | "hbar" | "mass">): number =>
  nu ?? hbar / mass;

/** The time of step j of M on the problem's own clock. The walk goes from j = M to 0, which is forward for ψ. */
export const timeOfStep = (problem: Pick<Problem, "initial" | "T">, j: number, steps: number): number =>
  ((isForward(problem) ? steps - j : j) * problem.T) / steps;

export const valueOfParameter = <Value extends Quantity>(parameter: Parameter<Value>): Value =>
  typeof parameter === "object" ? parameter.value : parameter;

/** What the problem's formulas may name, besides the built-in names. */
export function namedValues(problem: Problem): Map<string, number> {
  const { hbar = 1, parameters = {} } = problem;
  const values = new Map(
    Object.entries(parameters).map(([name, parameter]) => [name, valueOfParameter(parameter)]),
  );
  return isForward(problem)
    ? values.set("hbar", hbar).set("mass", problem.mass ?? hbar / nuOf(problem))
    : values;
}

/** A fault in what someone typed, linked or filed. Its message names the cause. */
export class InputError extends Error {
  override name = "InputError";
}
