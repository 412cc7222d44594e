// Pinned runs are a list of experiments in the view, so that a link holds them. Their runs are outcomes.
import { useEffect } from "react";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { minimal } from "../../experiment/minimal.ts";
import type { FinishedRun } from "../../experiment/files/results-file.ts";
import type { Results } from "../../experiment/results.ts";
import { runKey } from "../../experiment/run-key.ts";
import type { Notices } from "../page/notices.ts";
import { PINS_KEY, type ViewPart } from "../page/view.ts";
import type { Services } from "../services.ts";
import { lightened, runOf, type Outcomes } from "./outcomes.ts";
import { entriesOf, isPinned, readPins, without } from "./pin-list.ts";

/** As many as the plots have colours. More can be stored, by pinning while a link's own pins are on show. */
const MOST_PINS = 6;
const STEPS_KEPT = 256;
/** Stored text that is not a list of pins is moved here, and not written over. */
const DAMAGED_KEY = "backwave-pins-damaged";

export interface Pins {
  unpin(experiment: FullExperiment): void;
  /** The experiment that a run is pinned as. If `auto` already has an outcome from another backend, it names its own. */
  pinnedAs(results: Results): FullExperiment;
  useIsPinned(results: Results): boolean;
  pin(run: FinishedRun): Promise<void>;
}

export function createPins(app: Services & Notices & ViewPart & Outcomes): Pins {
  const { storage, notify, useView, setView, useOutcomes, keepOutcome, recallOutcomes } = app;

  const currentPins = (): FullExperiment[] => readPins(useView.getState().pins).value;

  /** Change the pins on screen and the stored ones alike. They differ after a link, or a change in another tab. */
  function changePins(change: (entries: unknown[]) => unknown[]): void {
    const changed = (text: string): string => {
      const entries = change(entriesOf(text) ?? []);
      return entries.length > 0 ? JSON.stringify(entries) : "";
    };
    const stored = storage.recall(PINS_KEY) ?? "";
    if (!entriesOf(stored)) storage.remember(DAMAGED_KEY, `${storage.recall(DAMAGED_KEY) ?? ""}${stored}\n`);
    if (!storage.remember(PINS_KEY, changed(stored))) {
      notify({
        topic: "storage",
        tone: "warning",
        text: "The pins could not be stored in this browser. To keep them, share them from the Compare screen.",
      });
    }
    setView({ pins: changed(useView.getState().pins) });
  }

  const unpin = (experiment: FullExperiment): void => changePins((pins) => without(pins, experiment));

  function pinnedAs({ experiment, backend }: Results): FullExperiment {
    if (experiment.backend !== "auto" || backend === "cpu") return experiment;
    const earlier = runOf(useOutcomes.getState().outcomes.get(runKey(experiment)));
    return earlier && earlier.results.backend !== backend ? { ...experiment, backend } : experiment;
  }

  function useIsPinned(results: Results): boolean {
    const pins = useView((view) => view.pins);
    // `pinnedAs` reads the outcomes, so they are fetched and followed.
    useOutcomes();
    useEffect(() => void recallOutcomes([results.experiment]), [results]);
    return isPinned(pins, pinnedAs(results));
  }

  async function pin({ results, frames }: FinishedRun): Promise<void> {
    if (isPinned(useView.getState().pins, results.experiment)) await recallOutcomes([results.experiment]);
    const experiment = pinnedAs(results);
    const run = { results: { ...results, experiment }, frames };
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
    await keepOutcome(experiment, lightened(run, STEPS_KEPT), { pinned: true });
    if (currentPins().length > 1)
      notify({ topic: "pins", tone: "info", text: `${currentPins().length} runs are pinned.`, action });
  }

  return { unpin, pinnedAs, useIsPinned, pin };
}
