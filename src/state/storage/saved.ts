import { create } from "zustand";
import { titleOf } from "../../experiment/title.ts";
import type { FinishedRun } from "../../experiment/files/results-file.ts";
import type { Outcomes } from "../compare/outcomes.ts";
import type { Notices } from "../page/notices.ts";
import type { Opening } from "../run/open.ts";
import type { RunPart } from "../run/run.ts";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";
import type { Budget, Usage } from "./budget.ts";
import { describeStorageFault, type Database, type SavedSummary } from "./database.ts";
import { change, remove, type Change } from "./ledger.ts";

interface SavedState {
  /** Newest first. */
  summaries?: SavedSummary[];
  /** What was deleted since the page opened, oldest first, for undoing. */
  deleted: { summary: SavedSummary; run: FinishedRun }[];
  usage?: Usage;
  fault?: string;
}

async function put(transaction: Change, summary: SavedSummary, run: FinishedRun): Promise<number> {
  const id = await transaction.objectStore("summaries").put(summary);
  return transaction.objectStore("runs").put(run, id);
}

export interface SavedRuns {
  useSaved: Store<SavedState>;
  listSaved(): Promise<unknown>;
  renameSaved(id: number, name: string): Promise<unknown>;
  reopenSaved(id: number): Promise<void>;
  deleteSaved(id: number): Promise<unknown>;
  undoDelete(): Promise<unknown>;
  /** Delete every saved run, and every outcome but those of pins. */
  deleteAllSaved(): Promise<unknown>;
}

export function createSavedRuns(app: Services & Notices & RunPart & Opening & Budget & Outcomes): SavedRuns {
  const { database, clock } = app;
  const { notify, useRun, openFinished, storeWithinBudget, measureUsage, deleteAllButPins, retainOutcomes } =
    app;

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

  /** The same, for the Saved dialog. Its sizes follow its list, since older runs take a while to measure. */
  async function withUsage(work: (open: Database) => Promise<unknown>): Promise<void> {
    if (await withDatabase(work)) return;
    await withDatabase(async () => useSaved.setState({ usage: await measureUsage() }));
  }

  const listSaved = (): Promise<unknown> => withUsage(async () => {});

  async function saveRun(run: FinishedRun): Promise<void> {
    const { experiment, verdict } = run.results;
    const name = `${titleOf(experiment)}, M = ${experiment.steps}`;
    const summary = { name, savedAt: clock.date(), experiment, verdict };
    const fault = await withDatabase(() =>
      storeWithinBudget(run, async (transaction) => ({
        place: ["runs", await put(transaction, summary, run)],
        automatic: true,
        firstName: name,
      })),
    );
    if (fault) {
      const text = `This run was not saved, because ${fault}. It stays on screen, and can be exported.`;
      return notify({ topic: "storage", tone: "warning", text });
    }
    // Once there are sizes, the Saved dialog may be showing them.
    if (useSaved.getState().usage) await listSaved();
  }

  function renameSaved(id: number, name: string): Promise<unknown> {
    return withUsage(async (open) => {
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
    if (!run) return refuse("That run has been deleted in another tab, or has made room for newer ones.");
    try {
      openFinished(run);
    } catch (error) {
      refuse(`This Backwave cannot open that run, which stays saved. ${(error as Error).message}`);
    }
  }

  function deleteSaved(id: number): Promise<unknown> {
    return withUsage(async (open) => {
      const [summary, run] = await change(open, (transaction) =>
        Promise.all([
          transaction.objectStore("summaries").get(id),
          transaction.objectStore("runs").get(id),
          remove(transaction, ["runs", id]),
        ]),
      );
      if (summary && run) useSaved.setState(({ deleted }) => ({ deleted: [...deleted, { summary, run }] }));
    });
  }

  /** A run that was asked back is no longer an automatic save. */
  function undoDelete(): Promise<unknown> {
    return withUsage(async (open) => {
      const last = useSaved.getState().deleted.at(-1);
      if (last) await change(open, (transaction) => put(transaction, last.summary, last.run));
      useSaved.setState(({ deleted }) => ({ deleted: deleted.filter((entry) => entry !== last) }));
    });
  }

  function deleteAllSaved(): Promise<unknown> {
    return withUsage(async () => {
      retainOutcomes(await deleteAllButPins());
      useSaved.setState({ deleted: [] });
    });
  }

  // Keep every run that someone started, as soon as it finishes. Live solves and retries come and go with a slider.
  function saveIfFinished(earlier?: FinishedRun["results"]): void {
    const { record, origin } = useRun.getState();
    if (origin === "started" && record?.results && record.results !== earlier)
      void saveRun({ results: record.results, frames: record.frames });
  }
  useRun.subscribe((_, before) => saveIfFinished(before.record?.results));
  // One may have finished before this part was loaded.
  saveIfFinished();

  return { useSaved, listSaved, renameSaved, reopenSaved, deleteSaved, undoDelete, deleteAllSaved };
}
