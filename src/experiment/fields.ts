// Reads the value of a setting from a control, a link or a file.
import { readNumeral } from "../formula/read/numeral.ts";
import { InputError, type Quantity } from "../problem/problem.ts";
import type { Field, NumberField, ValueOf } from "../solver/fields.ts";

export * from "../solver/fields.ts";

const grouped = (value: number): string => value.toLocaleString("en-US", { maximumFractionDigits: 12 });

export function describeRange(field: Field): string {
  if (field.kind === "choice") return `one of ${Object.keys(field.options).join(", ")}`;
  if (field.min === -Number.MAX_VALUE && field.max === Number.MAX_VALUE) return "a finite number";
  const min = grouped(field.min);
  const max = grouped(field.max);
  if (field.above) return `a number above ${min} and at most ${max}`;
  return `${field.whole ? "a whole number" : "a number"} from ${min} to ${max}${field.nonZero ? ", but not 0" : ""}`;
}

/** A value as a message quotes it: as it was given, but never at length. */
export function quote(value: unknown): string {
  const text =
    typeof value === "string" ? value : typeof value === "object" ? describeObject(value) : String(value);
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

const describeObject = (value: object | null): string =>
  Array.isArray(value) ? "[…]" : value ? "{…}" : "null";

/** Names match whatever their case, spaces, hyphens and underscores. */
const plainName = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\-‐-―]/g, "");

export function findName<Name extends string>(names: readonly Name[], given: unknown): Name | undefined {
  return typeof given === "string" ? names.find((name) => plainName(name) === plainName(given)) : undefined;
}

export function readField<F extends Field>(key: string, field: F, given: unknown): ValueOf<F> {
  const name = plainName(field.label) === plainName(key) ? key : `${key} (${field.label})`;
  const value =
    field.kind === "choice" ? findName(Object.keys(field.options), given) : readNumber(name, field, given);
  if (value === undefined)
    throw new InputError(`${name} must be ${describeRange(field)}, not ${quote(given)}.`);
  return value as ValueOf<F>;
}

/** Digits with their signs, separators and exponent. Other text is a formula. */
const NUMERAL = /^\s*[+\-−–]?[\d.,'’\s]*(?:\d[.\s]?e\s?[+\-−–]?\s?\d+\s*)?$/i;

/** A number in the field's range, or a formula, which is checked once the problem's other numbers are known. */
export function readQuantity(key: string, field: NumberField, given: unknown): Quantity {
  const isFormula = typeof given === "string" && (given.length >= 100 || !NUMERAL.test(given));
  return isFormula ? given : readField(key, field, given);
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function readNumber(
  name: string,
  { whole, min, max, above, nonZero }: NumberField,
  given: unknown,
): number | undefined {
  let value = given;
  if (typeof given === "string" && given.length < 100) {
    const text = given
      .trim()
      .replace(/\s+/g, " ")
      .replace(/^\+/, "")
      .replace(/[−–]/g, "-")
      .replace(/’/g, "'");
    const sign = text.startsWith("-") ? -1 : 1;
    const numeral = readNumeral(text.replace(/^- ?/, "").replace(/ ?e ?([+-]?) ?/i, "e$1"), whole);
    const fitting = numeral && "readings" in numeral ? numeral.readings.map(Number) : [numeral?.value ?? NaN];
    const readings = fitting.map((size) => sign * size).filter((reading) => reading >= min && reading <= max);
    if (readings.length > 1) {
      throw new InputError(`${name} is ambiguous as ${quote(given)}. Write ${readings.join(" or ")}.`);
    }
    value = readings[0];
  }
  if (typeof value !== "number" || (whole && !Number.isInteger(value)) || (nonZero && value === 0))
    return undefined;
  return (above ? value > min : value >= min) && value <= max ? value + 0 : undefined;
}
