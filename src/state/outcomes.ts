// The runs of sweeps and pins, by what was run, so that none is ever repeated. They outlast a reload.
import { create } from "zustand";
import type { FullExperiment } from "../experiment/experiment.ts";
import type { FinishedRun } from "../experiment/files/results-file.ts";
import { runKey, firstReleaseKey } from "../experiment/run-key.ts";
import { database, describeStorageFault, type Outcome } from "./database.ts";
import { notify } from "./notices.ts";

export const useOutcomes = create<{ outcomes: ReadonlyMap<string, Outcome> }>(() => ({
  outcomes: new Map(),
}));

const add = (entries: [string, Outcome][]): void =>
  useOutcomes.setState(({ outcomes }) => ({ outcomes: new Map([...outcomes, ...entries]) }));

export const runOf = (outcome: Outcome | undefined): FinishedRun | undefined =>
  outcome && "results" in outcome ? outcome : undefined;

/** Without its weights, and with evenly spaced steps if it has more than `mostSteps`. */
export function lightened({ results, frames }: FinishedRun, mostSteps: number): FinishedRun {
  const stride = Math.ceil(results.experiment.steps / mostSteps);
  return {
    results,
    frames: frames
      .filter(({ j }, n) => n === 0 || j % stride === 0)
      .map((frame) => ({ ...frame, weights: undefined })),
  };
}

export async function keepOutcome(experiment: FullExperiment, outcome: Outcome): Promise<void> {
  try {
    await (await database()).put("outcomes", outcome, runKey(experiment));
  } catch (error) {
    notify({
      topic: "storage",
      tone: "warning",
      text: `These runs will not outlast a reload, because ${describeStorageFault(error)}.`,
    });
  }
  // Only now, so that whatever is shown as finished has been stored.
  add([[runKey(experiment), outcome]]);
}

const storedKeys = (experiment: FullExperiment): string[] =>
  [runKey(experiment), firstReleaseKey(experiment)].filter((key) => key !== undefined);

/** Fetch what is stored for these experiments. Without storage, they are simply not there. */
export async function recallOutcomes(experiments: FullExperiment[]): Promise<void> {
  const missing = experiments.filter(
    (experiment) => !useOutcomes.getState().outcomes.has(runKey(experiment)),
  );
  const open = missing.length > 0 ? await database().catch(() => undefined) : undefined;
  const found = await Promise.all(
    missing.map(async (experiment) => {
      const stored = storedKeys(experiment).map((key) => open?.get("outcomes", key).catch(() => undefined));
      return [runKey(experiment), (await Promise.all(stored)).find(Boolean)] as const;
    }),
  );
  const entries = found.flatMap(([key, outcome]): [string, Outcome][] => (outcome ? [[key, outcome]] : []));
  if (entries.length > 0) add(entries);
}

export async function forgetOutcomes(experiments: FullExperiment[]): Promise<void> {
  const keys = new Set(experiments.map(runKey));
  const open = await database().catch(() => undefined);
  await Promise.allSettled(experiments.flatMap(storedKeys).map((key) => open?.delete("outcomes", key)));
  useOutcomes.setState(({ outcomes }) => ({
    outcomes: new Map([...outcomes].filter(([key]) => !keys.has(key))),
  }));
}
