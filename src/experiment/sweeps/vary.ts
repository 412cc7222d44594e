// What a sweep varies, as people type it in a form, a file or a link.
import { range } from "../../numerics/vectors.ts";
import { InputError, LAMBDA_OF } from "../../problem/problem.ts";
import { findName, quote, readField, type Field } from "../fields.ts";
import { PARAMETER_VALUE } from "../problems/parameters.ts";
import { equationNamed, LAMBDA } from "../problems/read-problem.ts";
import { PROBLEM_NUMBERS, SETTINGS } from "../settings.ts";

const MOST_RUNS = 1000;

/** The fields of a problem that a sweep may vary. */
export const SWEPT_NUMBERS = { ...PROBLEM_NUMBERS, equation: LAMBDA };

export const SWEEP_FIELDS: Record<string, Field> = Object.fromEntries(
  Object.entries({ ...SETTINGS, ...SWEPT_NUMBERS }).filter(([key]) => key !== "seed"),
);

/** A parameter wins over a setting of the same name. */
const sweptField = (key: string, parameters: string[]): Field =>
  parameters.includes(key) ? { ...PARAMETER_VALUE, label: key } : SWEEP_FIELDS[key];

export type Value = number | string;

/** The values of up to two settings. Every pair of them is run. */
export type Vary = Record<string, Value[]>;

/** Each setting's values, from a list or from text such as "8, 16, 32" or "10..50 by 10". */
export function readVary(entries: [string, unknown][], parameters: string[] = []): Vary {
  if (entries.length > 2) throw new InputError(`A sweep varies one or two settings, not ${entries.length}.`);
  const vary: Vary = {};
  for (const [spelling, given] of entries) {
    const key = parameters.includes(spelling) ? spelling : findName(Object.keys(SWEEP_FIELDS), spelling);
    if (!key)
      throw new InputError(
        `${quote(spelling)} cannot be varied. Choose from ${[...parameters, ...Object.keys(SWEEP_FIELDS)].join(", ")}.`,
      );
    const field = sweptField(key, parameters);
    if (Object.hasOwn(vary, key)) throw new InputError(`${key} is varied twice.`);
    const listed = Array.isArray(given) ? given : splitList(key, field, String(given ?? ""));
    if (listed.length === 0) throw new InputError(`The range of ${key} is empty, so the sweep has 0 runs.`);
    vary[key] = [...new Set(listed.map((value) => readValue(key, field, value)))];
  }
  return vary;
}

function readValue(key: string, field: Field, given: unknown): Value {
  const name = field === LAMBDA && equationNamed(given);
  return name ? LAMBDA_OF[name] : readField(key, field, given);
}

function splitList(key: string, field: Field, text: string): Value[] {
  const [, from, to, by] = /^\s*(\S+?)\s*(?:\.{2,3}|…)\s*(\S+)(?:\s+by\s+(\S+))?\s*$/.exec(text) ?? [];
  if (from && field.kind === "number") {
    if (!by && !field.whole)
      throw new InputError(`A range of ${key} needs a step, as in ${from}..${to} by ${from}.`);
    const [first, last, step] = [from, to, by ?? "1"].map((part) => Number(readField(key, field, part)));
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

export function checkCount(count: number): void {
  if (!(count <= MOST_RUNS))
    throw new InputError(`This sweep has ${count.toLocaleString("en-US")} runs, and the limit is 1,000.`);
}

/** `vary` in a link: each setting and its values as typed, as in "steps:8,16,32/batch:64,128". */
export const varyText = (entries: [string, string][]): string =>
  entries.map((entry) => entry.join(":")).join("/");

export const varyEntries = (text: string): [string, string][] =>
  text
    .split("/")
    .filter(Boolean)
    .map((part) => [part.split(":")[0], part.split(":").slice(1).join(":")]);
