// The one place where an experiment from outside is checked, whether from a link, a file or a program.
import { closest } from "fastest-levenshtein";
import { EXAMPLE_IDS } from "../problem/examples/examples.ts";
import { InputError, SLICE_NAMES, type Problem, type SliceName } from "../problem/problem.ts";
import { type Experiment, type Reading } from "./experiment.ts";
import { findName, quote, readField, type Field } from "./fields.ts";
import { PROBLEM_NUMBERS, SETTINGS } from "./settings.ts";
import { LATEST_VERSION } from "./versions/versions.ts";

type Reader = (given: unknown, key: string) => unknown;
type Notes = Omit<Reading<unknown>, "value">;

const fieldReaders = (fields: Record<string, Field>): Record<string, Reader> =>
  Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, (given) => readField(key, field, given)]),
  );

const PROBLEM_READERS: Record<string, Reader> = {
  ...fieldReaders(PROBLEM_NUMBERS),
  terminal: readFormulaText,
  driver: readFormulaText,
  exact: readFormulaText,
  slices: readSlices,
};

export const PROBLEM_KEYS = Object.keys(PROBLEM_READERS) as (keyof Problem)[];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Keep every field that can be read, and say what could not. */
export function readExperiment(given: unknown): Reading<Experiment> {
  const notes: Notes = { faults: [], warnings: [] };
  const readers: Record<string, Reader> = {
    version: readVersion,
    example: readExample,
    problem: (problem) => readRecord(problem, "problem", PROBLEM_READERS, notes),
    ...fieldReaders(SETTINGS),
  };
  const value = attempt(notes, () => readRecord(given, "An experiment", readers, notes)) ?? {};
  return { value, ...notes };
}

/** The value, or an InputError with every fault. */
export function strictly<T>({ value, faults }: Reading<T>): T {
  if (faults.length > 0) throw new InputError(faults.slice(0, 5).join(" "));
  return value;
}

function attempt<T>(notes: Notes, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.faults.push(error.message);
    return undefined;
  }
}

const MOST_WARNINGS = 20;

function readRecord(
  given: unknown,
  what: string,
  readers: Record<string, Reader>,
  notes: Notes,
): Record<string, unknown> {
  if (!isRecord(given)) throw new InputError(`${what} must be an object of fields, not ${quote(given)}.`);
  const known = Object.keys(readers);
  const record: Record<string, unknown> = {};
  for (const [spelling, raw] of Object.entries(given)) {
    const key = findName(known, spelling);
    if (!key && notes.warnings.length < MOST_WARNINGS) notes.warnings.push(unknownField(spelling, known));
    if (key && raw === null && key !== "exact")
      notes.warnings.push(`${key} is null, so it was taken as not given.`);
    if (!key || raw === null || raw === undefined) continue;
    const value = attempt(notes, () => readers[key](raw, key));
    if (value === undefined) continue;
    if (key in record && JSON.stringify(record[key]) !== JSON.stringify(value)) {
      notes.faults.push(`${key} is given twice, as ${quote(record[key])} and as ${quote(value)}.`);
    } else record[key] = value;
  }
  return record;
}

export function unknownField(spelling: string, known: string[]): string {
  const ignored = `The unknown field ${quote(spelling)} was ignored.`;
  const misplaced = findName(PROBLEM_KEYS, spelling);
  if (misplaced) return `${ignored} ${misplaced} belongs inside problem.`;
  const bySymbol = Object.entries<Field>({ ...SETTINGS, ...PROBLEM_NUMBERS }).find(
    ([key, { symbol }]) => symbol?.toLowerCase() === spelling.toLowerCase() && known.includes(key),
  );
  return `${ignored} The nearest known one is ${bySymbol?.[0] ?? closest(spelling.slice(0, 40), known)}.`;
}

export function readVersion(given: unknown): number {
  const version = typeof given === "string" || typeof given === "number" ? Number(given) : NaN;
  if (Number.isInteger(version) && version >= 1 && version <= LATEST_VERSION) return version;
  throw new InputError(
    version > LATEST_VERSION
      ? `This is version ${version} of the format, made by a newer Backwave. This one knows versions up to ${LATEST_VERSION}.`
      : `version must be a whole number from 1 to ${LATEST_VERSION}, not ${quote(given)}.`,
  );
}

/** The experiment inside a results or sweep file, which takes the file's version unless it has its own. */
export function readInnerExperiment(file: unknown): Reading<Experiment> {
  const outer = fieldOf(file, "version") ?? undefined;
  const version = outer === undefined ? undefined : readVersion(outer);
  const reading = readExperiment(fieldOf(file, "experiment"));
  return { ...reading, value: { ...(version && { version }), ...reading.value } };
}

export function fieldOf(given: unknown, key: string): unknown {
  return isRecord(given) ? given[findName(Object.keys(given), key) ?? ""] : undefined;
}

function readExample(given: unknown): string {
  const id = findName(EXAMPLE_IDS, typeof given === "string" ? given.replace(/\.json$/i, "") : given);
  if (id) return id;
  const nearest =
    typeof given === "string" ? ` Did you mean ${closest(given.slice(0, 40), EXAMPLE_IDS)}?` : "";
  throw new InputError(`example must be one of ${EXAMPLE_IDS.join(", ")}, not ${quote(given)}.${nearest}`);
}

function readFormulaText(given: unknown, key: string): string {
  if (typeof given === "string" || typeof given === "number") return String(given);
  throw new InputError(`${key} must be a formula in quotes, not ${quote(given)}.`);
}

function readSlices(given: unknown): SliceName[] {
  const listed: unknown[] =
    typeof given === "string" ? given.trim().split(/[\s,;]+/) : Array.isArray(given) ? given : [];
  const names = listed.map((name) => findName(SLICE_NAMES, name));
  if (names.length > 0 && names.every((name) => name !== undefined)) return [...new Set(names)];
  const wrong = listed[names.indexOf(undefined)] ?? given;
  throw new InputError(`slices must list axis, diagonal or both, not ${quote(wrong)}.`);
}
