// Planning a study of many problems takes seconds, nearly all of it in analyses, which are remembered.
import type { Experiment } from "../../experiment/experiment.ts";
import type { View } from "../../experiment/links/view.ts";
import { STUDIES, type Study } from "../../experiment/sweeps/studies.ts";
import { expandSweep } from "../../experiment/sweeps/sweep.ts";
import { InputError } from "../../problem/problem.ts";

const studies: Partial<Record<View["study"], Study>> = STUDIES;

/** The study of this name, if it is one of many problems. */
export const slowToPlan = (name: View["study"]): Study | undefined =>
  studies[name]?.roughCost ? studies[name] : undefined;

/** Analyse a study's problems one at a time, and let the page answer between them. */
export async function prepareStudy(study: Study, given: Experiment, signal: AbortSignal): Promise<void> {
  try {
    for (const sweep of study.sweeps(given))
      for (const [key, values] of Object.entries(sweep.vary))
        for (const value of values) {
          await new Promise((resolve) => setTimeout(resolve));
          if (signal.aborted) return;
          expandSweep({ ...sweep, vary: { [key]: [value] } });
        }
  } catch (error) {
    // The plan meets the same fault, and reports it.
    if (!(error instanceof InputError)) throw error;
  }
}
