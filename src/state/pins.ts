// Pinned runs are a list of experiments in the view, so that a link holds them. Their runs are outcomes.
import { runKey } from "../experiment/differences.ts";
import type { FullExperiment, Reading } from "../experiment/experiment.ts";
import { minimal } from "../experiment/minimal.ts";
import { readExperiment, strictly } from "../experiment/read.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import type { FinishedRun } from "../experiment/results-file.ts";
import { InputError } from "../problem/problem.ts";
import { notify } from "./notices.ts";
import { keepOutcome, lightened } from "./outcomes.ts";
import { recall, remember } from "./preferences.ts";
import { PINS_KEY, setView, useView } from "./view.ts";

const MOST_PINS = 6;
const STEPS_KEPT = 256;

export function readPins(text: string): Reading<FullExperiment[]> {
  const reading: Reading<FullExperiment[]> = { value: [], faults: [], warnings: [] };
  const attempt = (read: () => void): void => {
    try {
      read();
    } catch (error) {
      reading.faults.push(
        `A pinned run could not be read. ${error instanceof InputError ? error.message : "Its link is damaged."}`,
      );
    }
  };
  attempt(() => {
    for (const pin of (JSON.parse(text || "[]") as unknown[]).slice(0, MOST_PINS)) {
      attempt(() => reading.value.push(resolveExperiment(strictly(readExperiment(pin))).experiment));
    }
  });
  return reading;
}

const currentPins = (): FullExperiment[] => readPins(useView.getState().pins).value;

/** Change the pins on screen and the stored ones alike. They differ after a link, or a change in another tab. */
function changePins(change: (pins: FullExperiment[]) => FullExperiment[]): void {
  const changed = (text: string): string => {
    const pins = change(readPins(text).value).slice(0, MOST_PINS);
    return pins.length > 0 ? JSON.stringify(pins.map(minimal)) : "";
  };
  remember(PINS_KEY, changed(recall(PINS_KEY) ?? ""));
  setView({ pins: changed(useView.getState().pins) });
}

const without = (pins: FullExperiment[], experiment: FullExperiment): FullExperiment[] =>
  pins.filter((pinned) => runKey(pinned) !== runKey(experiment));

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
      text: "Six runs are pinned already. Unpin one first.",
      action,
    });
  }
  changePins((pins) => [...without(pins, experiment), experiment]);
  await keepOutcome(experiment, lightened(run, STEPS_KEPT));
  if (currentPins().length > 1)
    notify({ topic: "pins", tone: "info", text: `${currentPins().length} runs are pinned.`, action });
}
