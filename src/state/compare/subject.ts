// The experiment that the Compare screen is built on. It is the Solve screen's, unless that would cost a run there.
import { create } from "zustand";
import type { Experiment } from "../../experiment/experiment.ts";
import { salvage } from "../../experiment/salvage.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { RunPart } from "../run/run.ts";
import type { Store } from "../store.ts";

export interface Subject {
  /** `subject` holds for as long as the Solve screen's experiment is `beside`. */
  useHeldSubject: Store<{ held?: { subject: Experiment; beside: Experiment } }>;
  currentSubject(): Experiment;
  useSubject(): Experiment;
  holdSubject(subject: Experiment): void;
  /** Compare another experiment, and leave any run on the Solve screen alone. Returns what could not be used. */
  openSubject(experiment: Experiment): string[];
}

export function createSubject(app: ExperimentPart & RunPart): Subject {
  const { useExperiment, openExperiment, useRun } = app;

  const useHeldSubject = create<{ held?: { subject: Experiment; beside: Experiment } }>(() => ({}));

  function currentSubject(): Experiment {
    const { held } = useHeldSubject.getState();
    const { given } = useExperiment.getState();
    return held?.beside === given ? held.subject : given;
  }

  function useSubject(): Experiment {
    const { held } = useHeldSubject();
    const given = useExperiment((state) => state.given);
    return held?.beside === given ? held.subject : given;
  }

  function holdSubject(subject: Experiment): void {
    useHeldSubject.setState({ held: { subject, beside: useExperiment.getState().given } });
  }

  function openSubject(experiment: Experiment): string[] {
    if (!useRun.getState().record) return openExperiment(experiment);
    const { value, faults } = salvage(experiment);
    holdSubject(value);
    return faults;
  }

  return { useHeldSubject, currentSubject, useSubject, holdSubject, openSubject };
}
