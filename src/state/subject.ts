// The experiment that the Compare screen is built on. It is the Solve screen's, unless that would cost a run there.
import { create } from "zustand";
import type { Experiment } from "../experiment/experiment.ts";
import { salvage } from "../experiment/salvage.ts";
import { openExperiment, useExperiment } from "./experiment.ts";
import { useRun } from "./run.ts";

/** `subject` holds for as long as the Solve screen's experiment is `beside`. */
export const useHeldSubject = create<{ held?: { subject: Experiment; beside: Experiment } }>(() => ({}));

export function currentSubject(): Experiment {
  const { held } = useHeldSubject.getState();
  const { given } = useExperiment.getState();
  return held?.beside === given ? held.subject : given;
}

export function useSubject(): Experiment {
  const { held } = useHeldSubject();
  const given = useExperiment((state) => state.given);
  return held?.beside === given ? held.subject : given;
}

export function holdSubject(subject: Experiment): void {
  useHeldSubject.setState({ held: { subject, beside: useExperiment.getState().given } });
}

/** Compare another experiment, and leave any run on the Solve screen alone. Returns what could not be used. */
export function openSubject(experiment: Experiment): string[] {
  if (!useRun.getState().record) return openExperiment(experiment);
  const { value, faults } = salvage(experiment);
  holdSubject(value);
  return faults;
}
