import { create } from "zustand";
import { titleOf } from "../../experiment/differences.ts";
import type { FinishedRun } from "../../experiment/files/results-file.ts";
import type { Notices } from "../page/notices.ts";
import type { Opening } from "../run/open.ts";
import type { RunPart } from "../run/run.ts";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";
import { describeStorageFault, type Database, type SavedSummary } from "./database.ts";
import type { Persistence } from "./persistence.ts";

interface SavedState {
  /** Newest first. */
  summaries?: SavedSummary[];
  /** What was deleted since the page opened, oldest first, for undoing. */
  deleted: { summary: SavedSummary; run: FinishedRun }[];
  fault?: string;
}

async function store(open: Database, summary: SavedSummary, run: FinishedRun): Promise<void> {
  const transaction = open.transaction(["summaries", "runs"], "readwrite");
  const write = async (): Promise<unknown> =>
    transaction.objectStore("runs").put(run, await transaction.objectStore("summaries").put(summary));
  const written = write().catch((error: unknown) => {
    // A summary must not outlive a run that could not be stored.
    if (!transaction.error) transaction.abort();
    throw error;
  });
  await Promise.all([written, transaction.done]);
}

export interface SavedRuns {
  useSaved: Store<SavedState>;
  listSaved(): Promise<unknown>;
  renameSaved(id: number, name: string): Promise<unknown>;
  reopenSaved(id: number): Promise<void>;
  deleteSaved(id: number): Promise<unknown>;
  undoDelete(): Promise<unknown>;
}

export function createSavedRuns(app: Services & Notices & RunPart & Opening & Persistence): SavedRuns {
  const { database, clock } = app;
  const { notify, useRun, openFinished, askToPersist } = app;

  const useSaved = create<SavedState>(() => ({ deleted: [] }));

  /** Do something with the database, and list the runs afresh, since another tab may have changed them. */
  async function withDatabase(work: (open: Database) => Promise<unknown>): Promise<string | undefined> {
    try {
      const open = await database();
      await work(open);
      useSaved.setState({ summaries: (await open.getAll("summaries")).reverse(), fault: undefined });
      return undefined;
    } catch (error) {
      useSaved.setState({ fault: describeStorageFault(error) });
      return describeStorageFault(error);
    }
  }

  const listSaved = (): Promise<unknown> => withDatabase(async () => {});

  async function saveRun(run: FinishedRun): Promise<void> {
    const { experiment, verdict } = run.results;
    const name = `${titleOf(experiment)}, M = ${experiment.steps}`;
    const fault = await withDatabase((open) =>
      store(open, { name, savedAt: clock.date(), experiment, verdict }, run),
    );
    if (!fault) return askToPersist();
    notify({
      topic: "storage",
      tone: "warning",
      text: `This run was not saved, because ${fault}. It stays on screen, and can be exported.`,
    });
  }

  function renameSaved(id: number, name: string): Promise<unknown> {
    return withDatabase(async (open) => {
      const { store: summaries, done } = open.transaction("summaries", "readwrite");
      const summary = await summaries.get(id);
      await Promise.all([summary && summaries.put({ ...summary, name }), done]);
    });
  }

  async function reopenSaved(id: number): Promise<void> {
    let run: FinishedRun | undefined;
    const fault = await withDatabase(async (open) => {
      run = await open.get("runs", id);
    });
    const refuse = (text: string): void => notify({ topic: "storage", tone: "warning", text });
    if (fault) return refuse(`That run could not be fetched, because ${fault}.`);
    if (!run) return refuse("That run has been deleted in another tab.");
    try {
      openFinished(run);
    } catch (error) {
      refuse(`This Backwave cannot open that run, which stays saved. ${(error as Error).message}`);
    }
  }

  function deleteSaved(id: number): Promise<unknown> {
    return withDatabase(async (open) => {
      const transaction = open.transaction(["summaries", "runs"], "readwrite");
      const summaries = transaction.objectStore("summaries");
      const runs = transaction.objectStore("runs");
      const [summary, run] = await Promise.all([
        summaries.get(id),
        runs.get(id),
        summaries.delete(id),
        runs.delete(id),
        transaction.done,
      ]);
      if (summary && run) useSaved.setState(({ deleted }) => ({ deleted: [...deleted, { summary, run }] }));
    });
  }

  function undoDelete(): Promise<unknown> {
    return withDatabase(async (open) => {
      const last = useSaved.getState().deleted.at(-1);
      if (last) await store(open, last.summary, last.run);
      useSaved.setState(({ deleted }) => ({ deleted: deleted.filter((entry) => entry !== last) }));
    });
  }

  // Keep every run that someone started, as soon as it finishes. Live solves come and go with a slider.
  useRun.subscribe(({ record, origin }, before) => {
    if (origin === "started" && record?.results && record.results !== before.record?.results) {
      void saveRun({ results: record.results, frames: record.frames });
    }
  });

  return { useSaved, listSaved, renameSaved, reopenSaved, deleteSaved, undoDelete };
}
