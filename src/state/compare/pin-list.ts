// The list of pins as text, as a link and the storage hold it.
import type { FullExperiment, Reading } from "../../experiment/experiment.ts";
import { readExperiment, strictly } from "../../experiment/read.ts";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { runKey } from "../../experiment/run-key.ts";
import { InputError } from "../../problem/problem.ts";

/** Each pin is analysed as it is read, so a link may not bring any number of them. */
const MOST_READ = 48;

/** The pins as they were written, understood or not. Nothing if the text is not a list. */
export function entriesOf(text: string): unknown[] | undefined {
  try {
    const entries: unknown = JSON.parse(text || "[]");
    return Array.isArray(entries) ? entries : undefined;
  } catch {
    return undefined;
  }
}

function readPin(entry: unknown): FullExperiment | InputError {
  try {
    return resolveExperiment(strictly(readExperiment(entry))).experiment;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function readPins(text: string): Reading<FullExperiment[]> {
  const entries = entriesOf(text);
  if (!entries) return { value: [], faults: ["The list of pinned runs is damaged."], warnings: [] };
  const pins = entries.slice(0, MOST_READ).map(readPin);
  const faults = pins
    .filter((pin) => pin instanceof InputError)
    .map(({ message }) => `A pinned run could not be read, and is kept as it is. ${message}`);
  if (entries.length > MOST_READ) faults.push(`Only the first ${MOST_READ} pinned runs are shown.`);
  return {
    value: pins.filter((pin): pin is FullExperiment => !(pin instanceof InputError)),
    faults,
    warnings: [],
  };
}

/** Every pin, however many, with `undefined` for what cannot be read. */
export const readAllPins = (text: string): (FullExperiment | undefined)[] =>
  entriesOf(text)
    ?.map(readPin)
    .map((pin) => (pin instanceof InputError ? undefined : pin)) ?? [undefined];

export function without(entries: unknown[], experiment: FullExperiment): unknown[] {
  return entries.filter((entry) => {
    const pinned = readPin(entry);
    return pinned instanceof InputError || runKey(pinned) !== runKey(experiment);
  });
}

export const isPinned = (pins: string, experiment: FullExperiment): boolean =>
  readPins(pins).value.map(runKey).includes(runKey(experiment));
