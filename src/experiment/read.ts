// The one place where an experiment from outside is checked, whether from a link, a file or a program.
import { closest } from "fastest-levenshtein";
import { EXAMPLE_IDS, EXAMPLES } from "../problem/examples/examples.ts";
import { InputError } from "../problem/problem.ts";
import { type Experiment, type Reading } from "./experiment.ts";
import { findName, quote, readField, type Field, isRecord } from "./fields.ts";
import { posingAdvice } from "./problems/posing-advice.ts";
import { isAbsorbing, PROBLEM_KEYS, PROBLEM_READERS } from "./problems/read-problem.ts";
import { same } from "./same.ts";
import { PROBLEM_NUMBERS, SETTINGS } from "./settings.ts";
import { additionsAfter, LATEST_VERSION, rulesOf } from "./versions/versions.ts";

type Reader = (given: unknown, key: string) => unknown;
type Notes = Omit<Reading<unknown>, "value">;

const fieldReaders = (fields: Record<string, Field>): Record<string, Reader> =>
  Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, (given) => readField(key, field, given)]),
  );

/** The fields that were not used: why, where nothing else says so, and all their names. */
interface Unused {
  reasons: Reason[];
  names: string[];
}

interface Reason {
  cause: string;
  advice: string;
}

/** Keep every field that can be read, and say what could not. */
export function readExperiment(given: unknown): Reading<Experiment> {
  const notes: Notes = { faults: [], warnings: [] };
  const inProblem: Unused = { reasons: [], names: [] };
  const outside: Unused = { reasons: [], names: [] };
  const readers: Record<string, Reader> = {
    version: readVersion,
    example: readExample,
    problem: (problem) => readRecord(problem, "problem", PROBLEM_READERS, notes, inProblem),
    ignored: readIgnored,
    ...fieldReaders(SETTINGS),
  };
  const value: Experiment =
    attempt(notes, () => readRecord(given, "An experiment", readers, notes, outside)) ?? {};
  if (isAbsorbing(fieldOf(fieldOf(given, "problem"), "boundary"))) noteAbsorbing(value, notes);
  leaveOutLaterFields(value, outside, inProblem);

  notes.warnings.push(...outside.reasons.map(wasIgnored));
  if (!rulesOf(value).refusesUnusedProblemFields) notes.warnings.push(...inProblem.reasons.map(wasIgnored));
  else notes.faults.push(...inProblem.reasons.map(({ cause, advice }) => `In problem, ${cause}. ${advice}`));
  const misplaced = outside.names.filter((name) => findName(PROBLEM_KEYS, name) ?? posingAdvice(name));
  return {
    value: withIgnored(value, [...inProblem.names.filter((name) => name !== "exact"), ...misplaced]),
    ...notes,
  };
}

const ABSORBING_FROM_VERSION = 3;

/** The name has been read as `open`, so this is the last place that can tell which version it needs. */
function noteAbsorbing(experiment: Experiment, { faults, warnings }: Notes): void {
  experiment.version ??= ABSORBING_FROM_VERSION;
  if (experiment.version < ABSORBING_FROM_VERSION)
    faults.push(
      `The boundary absorbing needs version ${ABSORBING_FROM_VERSION} of the format. Before that its name is open.`,
    );
  const { equation } = experiment.problem ?? {};
  if (equation === "heat" || equation === 0)
    warnings.push("absorbing means open: paths go on past the window. To kill them there, use dirichlet.");
}

const wasIgnored = ({ cause, advice }: Reason): string =>
  `${cause[0].toUpperCase()}${cause.slice(1)}, so it was ignored. ${advice}`;

/** A version took later fields for unknown ones, and an experiment that names it still means what it did. */
function leaveOutLaterFields(experiment: Experiment, outside: Unused, inProblem: Unused): void {
  const { version = LATEST_VERSION, example, problem } = experiment;
  for (const { settings = [], problemKeys = [], version: needs } of additionsAfter(version)) {
    const advice = `Set version to ${needs}.`;
    const leaveOut = (record: object, keys: string[], unused: Unused): void => {
      for (const key of keys.filter((key) => key in record)) {
        Reflect.deleteProperty(record, key);
        unused.reasons.push({ cause: `the field ${key} is not in version ${version}`, advice });
        unused.names.push(key);
      }
    };
    leaveOut(experiment, settings, outside);
    // With no equation of version 1's kind, there is no older meaning to keep, and the version is refused.
    if (problem && (example ?? problem.terminal) !== undefined) leaveOut(problem, problemKeys, inProblem);
  }
}

export function withIgnored(experiment: Experiment, names: string[]): Experiment {
  const ignored = [...new Set([...(experiment.ignored ?? []), ...names.map((name) => name.slice(0, 40))])];
  return ignored.length > 0 ? { ...experiment, ignored: ignored.slice(0, MOST_WARNINGS) } : experiment;
}

function readIgnored(given: unknown): string[] {
  const names: unknown = typeof given === "string" ? given.split(",") : given;
  if (Array.isArray(names) && names.every((name) => typeof name === "string")) return names;
  throw new InputError(`ignored must be a list of names, not ${quote(given)}.`);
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
  unused: Unused,
): Record<string, unknown> {
  if (!isRecord(given)) throw new InputError(`${what} must be an object of fields, not ${quote(given)}.`);
  const known = Object.keys(readers);
  const record: Record<string, unknown> = {};
  for (const [spelling, raw] of Object.entries(given)) {
    const key = findName(known, spelling);
    // An exact solution is no part of the question.
    if (raw === undefined || (raw === null && key === "exact")) continue;
    const value = key && raw !== null ? attempt(notes, () => readers[key](raw, key)) : undefined;
    if (!key || value === undefined) {
      if (unused.names.push(key ?? spelling) > MOST_WARNINGS) continue;
      if (!key) unused.reasons.push(unknown(spelling, known));
      else if (raw === null)
        unused.reasons.push({ cause: `the field ${key} is null`, advice: "Give it a value, or remove it." });
      continue;
    }
    if (key in record && !same(record[key], value)) {
      notes.faults.push(`${key} is given twice, as ${quote(record[key])} and as ${quote(value)}.`);
    } else record[key] = value;
  }
  return record;
}

function unknown(spelling: string, known: string[]): Reason {
  const cause = `the field ${quote(spelling)} is unknown`;
  const misplaced = findName(PROBLEM_KEYS, spelling);
  if (misplaced) return { cause, advice: `${misplaced} belongs inside problem.` };
  const advice = posingAdvice(spelling);
  if (advice) return { cause, advice };
  const bySymbol = Object.entries<Field>({ ...SETTINGS, ...PROBLEM_NUMBERS }).find(
    ([key, { symbol }]) => symbol?.toLowerCase() === spelling.toLowerCase() && known.includes(key),
  );
  return {
    cause,
    advice: `The nearest known one is ${bySymbol?.[0] ?? closest(spelling.slice(0, 40), known)}.`,
  };
}

export const unknownField = (spelling: string, known: string[]): string =>
  wasIgnored(unknown(spelling, known));

function readVersion(given: unknown): number {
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
  const inner = fieldOf(file, "experiment");
  return readExperiment(
    isRecord(inner) && fieldOf(inner, "version") === undefined ? { ...inner, version } : inner,
  );
}

export function fieldOf(given: unknown, key: string): unknown {
  return isRecord(given) ? given[findName(Object.keys(given), key) ?? ""] : undefined;
}

function readExample(given: unknown): string {
  const id = findName(EXAMPLE_IDS, typeof given === "string" ? given.replace(/\.json$/i, "") : given);
  if (id) return id;
  const titled = EXAMPLES.find(({ title }) => findName([title], given));
  if (titled) return titled.id;
  const nearest =
    typeof given === "string" ? ` Did you mean ${closest(given.slice(0, 40), EXAMPLE_IDS)}?` : "";
  throw new InputError(`example must be one of ${EXAMPLE_IDS.join(", ")}, not ${quote(given)}.${nearest}`);
}
