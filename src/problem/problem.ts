export const SLICE_NAMES = ["axis", "diagonal"] as const;
export type SliceName = (typeof SLICE_NAMES)[number];

export const BOUNDARIES = ["open", "periodic", "dirichlet", "neumann"] as const;
export type Boundary = (typeof BOUNDARIES)[number];

/** The two ends of the range of λ. */
export const LAMBDA_OF = { schrodinger: 1, heat: 0 } as const;
export type EquationName = keyof typeof LAMBDA_OF;
export const EQUATION_NAMES = Object.keys(LAMBDA_OF) as EquationName[];

/** A number, or a formula in pi, the parameters and the problem's other numbers. */
export type Quantity = number | string;

/** A parameter's value, alone or with the ends of its slider. */
export type Parameter<Value = number> = Value | { value: Value; min?: Value; max?: Value };

export const NUMBER_KEYS = ["dimension", "nu", "hbar", "mass", "T", "window"] as const;
export type NumberKey = (typeof NUMBER_KEYS)[number];

interface Numbers<Value> {
  /** λ, or the name of one of its ends. Versions 1 and 2 have only the Schrödinger equation, and leave it out. */
  equation?: EquationName | Value;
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
 * A problem has one of two forms, in which c = 1 − λ + iλ. The paper has c = i, and heat has c = 1.
 * The paper's: ∂ₜu + c [(ν/2) Δu + f(t, x, u)] = 0, with u(T, x) = G(x).
 * The forward one: ∂ₜψ = c [(ν/2) Δψ − (Vψ + g|ψ|²ψ)/ħ], with ν = ħ/m and ψ(0, x) given.
 * For heat, f may read Z = ∇u, and the forward form may have an f of its own inside the bracket.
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
  /** The potential whose states `state(n)` means, if that is not V at t = 0. */
  before?: string;
  /** In the time of the problem's own form. */
  exact?: string;
}
export type FormulaKey = keyof Formulas;

interface Presentation {
  boundary?: Boundary;
  slices: SliceName[];
  /** The points on each slice, where a version lets them differ from 201. */
  points?: number;
  /** The points along each side of the plane, where a version lets them differ from 49. */
  planePoints?: number;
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

export const isEquationName = (value: unknown): value is EquationName =>
  EQUATION_NAMES.some((name) => name === value);

/** 1 for the Schrödinger equation, and 0 for heat. */
export const lambdaOf = ({ equation = "schrodinger" }: Pick<Problem, "equation">): number =>
  isEquationName(equation) ? LAMBDA_OF[equation] : equation;

export const isHeat = (problem: Pick<Problem, "equation">): boolean => lambdaOf(problem) === 0;

/** The formulas that make a problem's equation: its given wave first. */
export function equationKeys(problem: PosedProblem): readonly FormulaKey[] {
  if (!isForward(problem)) return PAPER_KEYS;
  return [...FORWARD_KEYS, ...(["driver", "before"] as const).filter((key) => problem[key] !== undefined)];
}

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
