// Once Run has been pressed, a change trains again as soon as its control is let go, if that will be quick.
import { create } from "zustand";
import { estimateCost } from "../../run/estimate.ts";
import { methodOf } from "../../solver/methods.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";
import { isCurrent, type RunPart } from "./run.ts";

const STORAGE_KEY = "backwave-retrain";
/** By the solver's cost, and not by a timing, so that a slider does the same on every machine. */
const QUICK_SECONDS = 12;

export interface Retraining {
  useRetraining: Store<{ enabled: boolean }>;
  /** Switch it on or off, for later visits too. */
  setRetraining(enabled: boolean): void;
  /** A slider has been grasped, or a key that moves one is down. Nothing starts until `letGo`. */
  holdControl(): void;
  letGo(): void;
}

export function createRetraining(app: Services & ExperimentPart & RunPart): Retraining {
  const { storage, useExperiment, useRun, retryRun } = app;

  const useRetraining = create(() => ({ enabled: storage.recall(STORAGE_KEY) !== "off" }));

  let held = false;

  function shouldRetry(): boolean {
    const { resolved } = useExperiment.getState();
    const { armed, record, status, origin } = useRun.getState();
    if (!armed || !useRetraining.getState().enabled || !methodOf(resolved.experiment).trains) return false;
    // A parameter's slider pauses the run, which goes on if the slider comes back to where it was.
    if (isCurrent(record, resolved.experiment) && status !== "paused") return false;
    // Only Run throws away work that someone has waited for.
    const underWay = origin === "started" && (status === "running" || status === "paused");
    if (underWay && (record?.waited ?? 0) > QUICK_SECONDS) return false;
    return estimateCost(resolved).seconds <= QUICK_SECONDS;
  }

  function retryIfDue(): void {
    if (!held && useRun.getState().retryDue) retryRun();
  }

  function noteChange(): void {
    const retryDue = shouldRetry();
    if (retryDue !== Boolean(useRun.getState().retryDue)) useRun.setState({ retryDue });
    // Whoever made the change may go on to start a run, or to show an earlier one.
    queueMicrotask(retryIfDue);
  }

  function holdControl(): void {
    held = true;
  }

  function letGo(): void {
    held = false;
    retryIfDue();
  }

  function setRetraining(enabled: boolean): void {
    storage.remember(STORAGE_KEY, enabled ? undefined : "off");
    useRetraining.setState({ enabled });
    if (!isCurrent(useRun.getState().record, useExperiment.getState().resolved.experiment)) noteChange();
  }

  useExperiment.subscribe(noteChange);

  return { useRetraining, setRetraining, holdControl, letGo };
}
