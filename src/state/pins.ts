// Pinned runs are a list of experiments in the view, so that a link holds them. Their runs are outcomes.
import type { FullExperiment, Reading } from "../experiment/experiment.ts";
import { minimal } from "../experiment/minimal.ts";
import { readExperiment, strictly } from "../experiment/read.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import type { FinishedRun } from "../experiment/files/results-file.ts";
import { runKey } from "../experiment/run-key.ts";
import { InputError } from "../problem/problem.ts";
import { notify } from "./notices.ts";
import { keepOutcome, lightened } from "./outcomes.ts";
import { askToPersist } from "./persistence.ts";
import { recall, remember } from "./preferences.ts";
import { PINS_KEY, setView, useView } from "./view.ts";

/** As many as the plots have colours. More can be stored, by pinning while a link's own pins are on show. */
const MOST_PINS = 6;
/** Each pin is analysed as it is read, so a link may not bring any number of them. */
const MOST_READ = 48;
const STEPS_KEPT = 256;
/** Stored text that is not a list of pins is moved here, and not written over. */
const DAMAGED_KEY = "backwave-pins-damaged";

/** The pins as they were written, understood or not. Nothing if the text is not a list. */
function entriesOf(text: string): unknown[] | undefined {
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

const currentPins = (): FullExperiment[] => readPins(useView.getState().pins).value;

/** Change the pins on screen and the stored ones alike. They differ after a link, or a change in another tab. */
function changePins(change: (entries: unknown[]) => unknown[]): void {
  const changed = (text: string): string => {
    const entries = change(entriesOf(text) ?? []);
    return entries.length > 0 ? JSON.stringify(entries) : "";
  };
  const stored = recall(PINS_KEY) ?? "";
  if (!entriesOf(stored)) remember(DAMAGED_KEY, `${recall(DAMAGED_KEY) ?? ""}${stored}\n`);
  if (!remember(PINS_KEY, changed(stored))) {
    notify({
      topic: "storage",
      tone: "warning",
      text: "The pins could not be stored in this browser. To keep them, share them from the Compare screen.",
    });
  }
  setView({ pins: changed(useView.getState().pins) });
}

function without(entries: unknown[], experiment: FullExperiment): unknown[] {
  return entries.filter((entry) => {
    const pinned = readPin(entry);
    return pinned instanceof InputError || runKey(pinned) !== runKey(experiment);
  });
}

export const isPinned = (pins: string, experiment: FullExperiment): boolean =>
  readPins(pins).value.map(runKey).includes(runKey(experiment));

export const unpin = (experiment: FullExperiment): void => changePins((pins) => without(pins, experiment));

export async function pin(run: FinishedRun): Promise<void> {
  const { experiment } = run.results;
  const action = { label: "Compare them", act: () => setView({ screen: "compare", study: "pins" }) };
  if (currentPins().length >= MOST_PINS) {
    return notify({
      topic: "pins",
      tone: "warning",
      text: `${currentPins().length} runs are pinned already. Unpin down to ${MOST_PINS - 1} first.`,
      action,
    });
  }
  changePins((pins) => [...without(pins, experiment), minimal(experiment)]);
  void askToPersist();
  await keepOutcome(experiment, lightened(run, STEPS_KEPT));
  if (currentPins().length > 1)
    notify({ topic: "pins", tone: "info", text: `${currentPins().length} runs are pinned.`, action });
}
