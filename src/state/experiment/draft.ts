// A problem as it is being typed, in either form. Every box holds text, so that nothing typed has to be refused.
import { asWritten } from "../../experiment/problems/numbers.ts";
import { faultOfName } from "../../formula/read/parameter-names.ts";
import {
  FORWARD_KEYS,
  isEquationName,
  isForward,
  NUMBER_KEYS,
  PAPER_KEYS,
  type Boundary,
  type EquationName,
  type FormulaKey,
  type NumberKey,
  type PosedProblem,
  type Problem,
  type Quantity,
  type SliceName,
} from "../../problem/problem.ts";

export type Form = "paper" | "forward";

export type EquationKind = EquationName | "between";

export interface ParameterRow {
  name: string;
  /** What its name's box holds, until that is accepted as the name. */
  typedName: string;
  value: string;
  min: string;
  max: string;
}

export const ROW_PARTS = ["value", "min", "max"] as const;

export interface Draft extends Record<FormulaKey | NumberKey, string> {
  equation: EquationKind;
  /** It counts only between the two ends. */
  lambda: string;
  form: Form;
  /** Does the forward form take ħ and m in place of ν? */
  units: boolean;
  boundary: Boundary;
  slices: SliceName[];
  parameters: ParameterRow[];
}

/** By its text, so that the box for `before` stays while the formula is half typed. */
export const usesStates = ({ form, initial, parameters }: Draft): boolean =>
  form === "forward" &&
  (initial.match(/state\w*/gi) ?? []).some((word) => parameters.every(({ name }) => name !== word));

/** The boxes that count. The others keep their text. */
export function formulaKeysOf(draft: Draft, heat: boolean): FormulaKey[] {
  if (draft.form === "paper") return [...PAPER_KEYS, "exact"];
  const given: FormulaKey[] = usesStates(draft) ? ["initial", "before"] : ["initial"];
  return heat ? [...given, "driver", "potential", "g", "exact"] : [...given, "potential", "g", "exact"];
}

const HALFWAY = 0.5;

const TEXT_KEYS = [...PAPER_KEYS, ...FORWARD_KEYS, "before", "exact", "lambda", ...NUMBER_KEYS] as const;

export const hasUnits = ({ form, units }: Draft): boolean => form === "forward" && units;

export const numberKeysOf = (draft: Draft): NumberKey[] =>
  hasUnits(draft) ? ["T", "window", "dimension", "hbar", "mass"] : ["T", "window", "dimension", "nu"];

/** From here up, and below its inverse, zeros are hard to count. */
const MANY_ZEROS = 1e5;

/** A number with all its digits, or a formula as it was written. */
export function quantityText(quantity: Quantity = ""): string {
  if (typeof quantity === "string") return quantity;
  const size = Math.abs(quantity);
  const plain = size === 0 || (size < MANY_ZEROS && size > 1 / MANY_ZEROS);
  return plain ? String(quantity) : quantity.toExponential().replace("+", "");
}

export function draftOf(problem: Problem): Draft {
  const written: PosedProblem = asWritten(problem);
  const { equation = "schrodinger", window, parameters = {} } = written;
  return {
    equation: isEquationName(equation) ? equation : "between",
    lambda: quantityText(isEquationName(equation) ? HALFWAY : equation),
    form: isForward(problem) ? "forward" : "paper",
    units: problem.nu === undefined,
    terminal: written.terminal ?? "",
    driver: written.driver ?? "",
    initial: written.initial ?? "",
    before: written.before ?? "",
    potential: written.potential ?? "",
    g: quantityText(written.g),
    exact: written.exact ?? "",
    dimension: quantityText(written.dimension),
    nu: quantityText(written.nu ?? 1),
    hbar: quantityText(written.hbar ?? 1),
    mass: quantityText(written.mass ?? 1),
    T: quantityText(written.T),
    window: Array.isArray(window) ? `[${window.map(quantityText).join(", ")}]` : quantityText(window),
    boundary: problem.boundary ?? "open",
    slices: problem.slices,
    parameters: Object.entries(parameters).map(([name, parameter]) => {
      const { value, min, max } =
        typeof parameter === "object" ? parameter : { value: parameter, min: "", max: "" };
      return {
        name,
        typedName: name,
        value: quantityText(value),
        min: quantityText(min),
        max: quantityText(max),
      };
    }),
  };
}

const SPARE_NAMES = ["a", "b", "c", "k", "p", "q"];

/** The draft with one more parameter, whose value is 1. */
export function withParameter(draft: Draft, wanted?: string): Draft {
  const isFree = (name: string): boolean => draft.parameters.every((row) => row.name !== name);
  let name = wanted ?? SPARE_NAMES.find(isFree) ?? "a1";
  if (wanted && !isFree(wanted)) return draft;
  for (let n = 2; !isFree(name); n++) name = `a${n}`;
  return {
    ...draft,
    parameters: [...draft.parameters, { name, typedName: name, value: "1", min: "", max: "" }],
  };
}

export const withRow = (draft: Draft, name: string, change: Partial<ParameterRow>): Draft => ({
  ...draft,
  parameters: draft.parameters.map((row) => (row.name === name ? { ...row, ...change } : row)),
});

/** Why a row cannot take the name that was typed for it. */
export function faultOfTypedName({ parameters }: Draft, row: ParameterRow): string | undefined {
  const name = row.typedName.trim();
  if (name === row.name) return undefined;
  if (!name) return `A parameter needs a name. Until it has one, it is still ${row.name}.`;
  return parameters.some((other) => other.name === name)
    ? `${name} is already a parameter.`
    : faultOfName(name);
}

/** Accept a row's typed name, and put it wherever the old one stands as a word of its own. */
export function withAcceptedName(draft: Draft, row: ParameterRow): Draft {
  if (faultOfTypedName(draft, row)) return draft;
  const name = row.typedName.trim();
  const rewrite = (text: string): string =>
    text.replace(/\d+\.?\d*(?:e[+-]?\d+)?|[\p{L}_][\p{L}\d_₀-₉]*/giu, (word) =>
      word === row.name ? name : word,
    );
  const { parameters } = withRow(draft, row.name, { name, typedName: name });
  return {
    ...draft,
    ...Object.fromEntries(TEXT_KEYS.map((key) => [key, rewrite(draft[key])])),
    parameters: parameters.map((other) => ({
      ...other,
      ...Object.fromEntries(ROW_PARTS.map((part) => [part, rewrite(other[part])])),
    })),
  };
}
