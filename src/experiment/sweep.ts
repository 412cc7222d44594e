import { range } from "../numerics/vectors.ts";
import { InputError } from "../problem/problem.ts";
import type { Experiment, FullExperiment, Reading } from "./experiment.ts";
import { findName, integer, quote, readField, type Field } from "./fields.ts";
import { isRecord, readExperiment, readVersion, strictly, unknownField } from "./read.ts";
import { resolveExperiment } from "./resolve.ts";
import { PROBLEM_NUMBERS, SETTINGS } from "./settings.ts";
import { fieldOf } from "./shape.ts";

const MOST_RUNS = 1000;

export const SWEEP_FIELDS: Record<string, Field> = Object.fromEntries(
  Object.entries({ ...SETTINGS, ...PROBLEM_NUMBERS }).filter(([key]) => key !== "seed"),
);

export const SEEDS = integer({
  label: "Seeds",
  min: 1,
  max: 1_000_000,
  stops: [1, 2, 3, 5, 10, 20],
  help: "Runs at each point, to show the spread.",
});

export type Value = number | string;

export interface Sweep {
  experiment: Experiment;
  /** The values of up to two settings. Every pair of them is run. */
  vary: Record<string, Value[]>;
  /** Each point is run with this many seeds, counting up from the experiment's. */
  seeds: number;
}

/** One run of a sweep. */
export interface Point {
  at: Record<string, Value>;
  experiment: FullExperiment;
}

export function readSweep(given: unknown): Reading<Sweep> {
  const known = ["version", "experiment", "vary", "seeds"];
  if (!isRecord(given) || fieldOf(given, "experiment") === undefined) {
    throw new InputError(
      'A sweep needs an experiment, as in { "experiment": { … }, "vary": { "steps": [8, 16] }, "seeds": 3 }.',
    );
  }
  readVersion(fieldOf(given, "version") ?? 1);
  const reading = readExperiment(fieldOf(given, "experiment"));
  const vary = fieldOf(given, "vary") ?? {};
  if (!isRecord(vary)) throw new InputError(`vary must be an object of lists, not ${quote(vary)}.`);
  const strangers = Object.keys(given).filter((key) => !findName(known, key));
  return {
    value: {
      experiment: strictly(reading),
      vary: readVary(Object.entries(vary)),
      seeds: readField("seeds", SEEDS, fieldOf(given, "seeds") ?? 1),
    },
    faults: [],
    warnings: [...reading.warnings, ...strangers.slice(0, 5).map((key) => unknownField(key, known))],
  };
}

/** Each setting's values, from a list or from text such as "8, 16, 32" or "10..50 by 10". */
export function readVary(entries: [string, unknown][]): Sweep["vary"] {
  if (entries.length > 2) throw new InputError(`A sweep varies one or two settings, not ${entries.length}.`);
  const vary: Sweep["vary"] = {};
  for (const [spelling, given] of entries) {
    const key = findName(Object.keys(SWEEP_FIELDS), spelling);
    if (!key)
      throw new InputError(
        `${quote(spelling)} cannot be varied. Choose from ${Object.keys(SWEEP_FIELDS).join(", ")}.`,
      );
    if (key in vary) throw new InputError(`${key} is varied twice.`);
    const listed = Array.isArray(given) ? given : splitList(key, String(given ?? ""));
    if (listed.length === 0) throw new InputError(`The range of ${key} is empty, so the sweep has 0 runs.`);
    vary[key] = [...new Set(listed.map((value) => readField(key, SWEEP_FIELDS[key], value)))];
  }
  return vary;
}

function splitList(key: string, text: string): Value[] {
  const [, from, to, by] = /^\s*(\S+?)\s*(?:\.{2,3}|…)\s*(\S+)(?:\s+by\s+(\S+))?\s*$/.exec(text) ?? [];
  const field = SWEEP_FIELDS[key];
  if (from && field.kind === "number") {
    if (!by && !field.whole)
      throw new InputError(`A range of ${key} needs a step, as in ${from}..${to} by ${from}.`);
    const [first, last, step] = [from, to, by ?? "1"].map((part) =>
      Number(readField(key, SWEEP_FIELDS[key], part)),
    );
    const count = Math.max(0, Math.floor((last - first) / step + 1e-9) + 1);
    checkCount(count);
    return range(count).map((n) => Number((first + n * step).toPrecision(12)));
  }
  const items = text.split(text.includes(";") ? ";" : /[,\s]+/).filter((item) => item.trim());
  if (!text.includes(";") && (/[,\s]0\d/.test(text) || (/\d,\d{3}\b/.test(text) && text.includes(", ")))) {
    throw new InputError(
      `In a list of ${key}, a comma or a space separates values. Write 0.001 or 4096, or separate the values with semicolons.`,
    );
  }
  return items;
}

function checkCount(count: number): void {
  if (!(count <= MOST_RUNS))
    throw new InputError(`This sweep has ${count.toLocaleString("en-US")} runs, and the limit is 1,000.`);
}

/** Every run of a sweep, seed by seed so that a whole picture comes early. Refuses a bad one before any starts. */
export function expandSweep({ experiment, vary, seeds }: Sweep): Point[] {
  checkCount(Object.values(vary).reduce((count, values) => count * values.length, seeds));
  const grid = Object.entries(vary).reduce<Point["at"][]>(
    (places, [key, values]) => places.flatMap((at) => values.map((value) => ({ ...at, [key]: value }))),
    [{}],
  );
  const resolved = grid.map((at): Point => {
    const entries = Object.entries(at);
    const numbers = Object.fromEntries(entries.filter(([key]) => key in PROBLEM_NUMBERS));
    const settings = Object.fromEntries(entries.filter(([key]) => key in SETTINGS));
    const problem =
      Object.keys(numbers).length > 0 ? { ...experiment.problem, ...numbers } : experiment.problem;
    try {
      return { at, experiment: resolveExperiment({ ...experiment, ...settings, problem }).experiment };
    } catch (error) {
      if (!(error instanceof InputError) || entries.length === 0) throw error;
      throw new InputError(`At ${entries.map((entry) => entry.join(" = ")).join(" and ")}: ${error.message}`);
    }
  });
  return range(seeds).flatMap((n) =>
    resolved.map(({ at, experiment }) => ({ at, experiment: { ...experiment, seed: experiment.seed + n } })),
  );
}

/** `vary` in a link: each setting and its values as typed, as in "steps:8,16,32/batch:64,128". */
export const varyText = (entries: [string, string][]): string =>
  entries.map((entry) => entry.join(":")).join("/");

export const varyEntries = (text: string): [string, string][] =>
  text
    .split("/")
    .filter(Boolean)
    .map((part) => [part.split(":")[0], part.split(":").slice(1).join(":")]);
