// The runs of sweeps and pins, by what was run, so that none is ever repeated. They outlast a reload.
import { create } from "zustand";
import type { FullExperiment } from "../../experiment/experiment.ts";
import type { FinishedRun } from "../../experiment/files/results-file.ts";
import { thinned } from "../../experiment/frames.ts";
import type { Frame } from "../../experiment/results.ts";
import { runKey, storedKeys } from "../../experiment/run-key.ts";
import type { Notices } from "../page/notices.ts";
import type { Services } from "../services.ts";
import type { Budget } from "../storage/budget.ts";
import { describeStorageFault, type LedgerEntry, type Outcome, type Place } from "../storage/database.ts";
import { change, remove } from "../storage/ledger.ts";
import type { Store } from "../store.ts";

export const runOf = (outcome: Outcome | undefined): FinishedRun | undefined =>
  outcome && "results" in outcome ? outcome : undefined;

/** Without their weights, and evenly spaced if there are more than `mostSteps`. */
export function lightFrames(frames: Frame[], mostSteps: number): Frame[] {
  const stride = Math.ceil((frames.length - 1) / mostSteps) || 1;
  return thinned(frames, stride).map((frame) => ({ ...frame, weights: undefined }));
}

export const lightened = ({ results, frames }: FinishedRun, mostSteps: number): FinishedRun => ({
  results,
  frames: lightFrames(frames, mostSteps),
});

export interface Outcomes {
  useOutcomes: Store<{ outcomes: ReadonlyMap<string, Outcome> }>;
  keepOutcome(experiment: FullExperiment, outcome: Outcome, options?: { pinned: boolean }): Promise<void>;
  /** Keep an outcome in memory only, where it takes no room from saved runs. */
  holdOutcome(experiment: FullExperiment, outcome: Outcome): void;
  /** Let go of what is only held, except for these experiments. */
  releaseOutcomes(except: FullExperiment[]): void;
  /** Fetch what is stored for these experiments. Without storage, they are simply not there. */
  recallOutcomes(experiments: FullExperiment[]): Promise<void>;
  forgetOutcomes(experiments: FullExperiment[]): Promise<void>;
  /** Let go of the outcomes in memory, except those stored under these keys. */
  retainOutcomes(keys: ReadonlySet<string>): void;
}

export function createOutcomes(app: Services & Notices & Budget): Outcomes {
  const { database, notify, storeWithinBudget } = app;

  const useOutcomes = create<{ outcomes: ReadonlyMap<string, Outcome> }>(() => ({
    outcomes: new Map(),
  }));

  const add = (entries: [string, Outcome][]): void =>
    useOutcomes.setState(({ outcomes }) => ({ outcomes: new Map([...outcomes, ...entries]) }));

  const onlyHeld = new Set<string>();

  function holdOutcome(experiment: FullExperiment, outcome: Outcome): void {
    onlyHeld.add(runKey(experiment));
    add([[runKey(experiment), outcome]]);
  }

  function releaseOutcomes(except: FullExperiment[]): void {
    const wanted = new Set(except.map(runKey));
    const outcomes = new Map(useOutcomes.getState().outcomes);
    for (const key of onlyHeld) {
      if (wanted.has(key)) continue;
      onlyHeld.delete(key);
      outcomes.delete(key);
    }
    useOutcomes.setState({ outcomes });
  }

  async function keepOutcome(
    experiment: FullExperiment,
    outcome: Outcome,
    { pinned } = { pinned: false },
  ): Promise<void> {
    const key = runKey(experiment);
    const place: Place = ["outcomes", key];
    try {
      await storeWithinBudget(outcome, async (transaction) => {
        const outcomes = transaction.objectStore("outcomes");
        const entry = (await outcomes.get(place)) as LedgerEntry | undefined;
        // What takes the place of an earlier release's outcome is kept as that was.
        const automatic = (await outcomes.count(key)) === 0 || Boolean(entry?.automatic);
        await outcomes.put(outcome, key);
        return { place, automatic, wasPinned: pinned || entry?.wasPinned };
      });
    } catch (error) {
      notify({
        topic: "storage",
        tone: "warning",
        text: `These runs will not outlast a reload, because ${describeStorageFault(error)}.`,
      });
    }
    // Only now, so that whatever is shown as finished has been stored.
    onlyHeld.delete(key);
    add([[key, outcome]]);
  }

  async function recallOutcomes(experiments: FullExperiment[]): Promise<void> {
    const missing = experiments.filter(
      (experiment) => !useOutcomes.getState().outcomes.has(runKey(experiment)),
    );
    const open = missing.length > 0 ? await database().catch(() => undefined) : undefined;
    const found = await Promise.all(
      missing.map(async (experiment) => {
        const stored = storedKeys(experiment).map((key) => open?.get("outcomes", key).catch(() => undefined));
        return [
          runKey(experiment),
          (await Promise.all(stored)).find(Boolean) as Outcome | undefined,
        ] as const;
      }),
    );
    const entries = found.flatMap(([key, outcome]): [string, Outcome][] => (outcome ? [[key, outcome]] : []));
    if (entries.length > 0) add(entries);
  }

  async function forgetOutcomes(experiments: FullExperiment[]): Promise<void> {
    const keys = new Set(experiments.map(runKey));
    const open = await database().catch(() => undefined);
    await Promise.allSettled(
      experiments
        .flatMap(storedKeys)
        .map((key) => open && change(open, (transaction) => remove(transaction, ["outcomes", key]))),
    );
    useOutcomes.setState(({ outcomes }) => ({
      outcomes: new Map([...outcomes].filter(([key]) => !keys.has(key))),
    }));
  }

  function retainOutcomes(keys: ReadonlySet<string>): void {
    const isRetained = ([key, outcome]: [string, Outcome]): boolean =>
      keys.has(key) ||
      ("results" in outcome && storedKeys(outcome.results.experiment).some((own) => keys.has(own)));
    useOutcomes.setState(({ outcomes }) => ({ outcomes: new Map([...outcomes].filter(isRetained)) }));
  }

  return {
    useOutcomes,
    keepOutcome,
    holdOutcome,
    releaseOutcomes,
    recallOutcomes,
    forgetOutcomes,
    retainOutcomes,
  };
}
