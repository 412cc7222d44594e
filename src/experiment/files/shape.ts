// Readers for nested JSON. Like experiments, they take keys in any letter case and numbers in quotes.
import { InputError } from "../../problem/problem.ts";
import { findName, quote, isRecord } from "../fields.ts";
import { fieldOf } from "../read.ts";

/** `path` names the place in the file, such as slices[0].re[17]. */
export type Shape<T> = (given: unknown, path: string) => T;

function refuse(path: string, wanted: string, given: unknown): never {
  throw new InputError(
    given === undefined ? `${path} is missing.` : `${path} must be ${wanted}, not ${quote(given)}.`,
  );
}

export const aNumber: Shape<number> = (given, path) => {
  const value =
    typeof given === "string" && given.trim()
      ? Number(given.replace(/^(\s*-?\d+),(\d{1,2}|\d{4,})$/, "$1.$2"))
      : given;
  return typeof value === "number" && Number.isFinite(value) ? value : refuse(path, "a number", given);
};

export const aText: Shape<string> = (given, path) =>
  typeof given === "string" ? given : refuse(path, "text", given);

export const oneOf =
  <const Name extends string>(names: readonly Name[]): Shape<Name> =>
  (given, path) =>
    findName(names, given) ?? refuse(path, `one of ${names.join(", ")}`, given);

/** Missing and null both give `fallback`. */
export const orElse =
  <T, Fallback>(shape: Shape<T>, fallback: Fallback): Shape<T | Fallback> =>
  (given, path) =>
    given === undefined || given === null ? fallback : shape(given, path);

export const listOf =
  <T>(shape: Shape<T>, length?: number): Shape<T[]> =>
  (given, path) => {
    if (!Array.isArray(given)) return refuse(path, "a list", given);
    if (length !== undefined && given.length !== length)
      throw new InputError(`${path} must have ${length} entries, not ${given.length}.`);
    // Long lists of plain numbers are the bulk of a file, and need no path of their own.
    return given.map((item, n) =>
      shape === aNumber && Number.isFinite(item) ? item : shape(item, `${path}[${n}]`),
    );
  };

export const recordOf =
  <Shapes extends Record<string, Shape<unknown>>>(
    shapes: Shapes,
  ): Shape<{ [Key in keyof Shapes]: ReturnType<Shapes[Key]> }> =>
  (given, path) => {
    if (!isRecord(given)) return refuse(path || "The file", "an object of fields", given);
    const entries = Object.entries(shapes).map(([key, shape]) => [
      key,
      shape(fieldOf(given, key), path ? `${path}.${key}` : key),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };
