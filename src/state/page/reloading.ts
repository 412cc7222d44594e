// Reloads the page without losing the experiment. The address holds all of it but an unfinished edit.
import { writeLink } from "../../experiment/links/link.ts";
import type { Imported } from "../compare/imported.ts";
import type { QueueProgress } from "../compare/queue-progress.ts";
import type { Draft } from "../experiment/draft.ts";
import type { EditorSlot } from "../experiment/editor-slot.ts";
import type { Editor } from "../experiment/editor.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { RunPart } from "../run/run.ts";
import type { Services } from "../services.ts";
import type { Notices } from "./notices.ts";

const KEPT_EDIT = "backwave-edit";

interface KeptEdit {
  /** The experiment that the draft belongs to. */
  link: string;
  draft: Draft;
}

export interface Reloading {
  /** Is a run under way, has something been typed in the editor, or is an imported list of runs open? */
  hasWork(): boolean;
  /** Say that a part of the app could not be loaded. */
  offerReload(): void;
  reloadPage(): Promise<void>;
  /** Fetch a newer release first, if there is one, since the files of this one may be gone for good. */
  updateAndReload(): Promise<void>;
  /** Listen for the last moment at which the address can be changed before a reload. */
  onReload(listener: () => void): void;
  /** Reopen the editor as it was before a reload, if that was on this experiment. */
  restoreEdit(): void;
}

const isUnderWay = ({ status }: { status: string }): boolean => status === "running" || status === "paused";

export function createReloading(
  app: Services & Notices & ExperimentPart & RunPart & EditorSlot & QueueProgress & Imported,
): Reloading {
  const { releases, storage, useImported } = app;
  const { notify, dismiss, useExperiment, useRun, useQueue, useDraft, withEditor } = app;

  const listeners: (() => void)[] = [];
  /** The draft since it was first changed. It outlasts closing the editor. */
  let typed: { draft: Draft; hasFaults: boolean } | undefined;
  let reloading = false;

  const experimentLink = (): string => writeLink({ experiment: useExperiment.getState().given, view: {} });

  const hasWork = (): boolean =>
    typed !== undefined ||
    useImported.getState().list !== undefined ||
    isUnderWay(useRun.getState()) ||
    (isUnderWay(useQueue.getState()) && !useQueue.getState().unasked);

  function offerReload(): void {
    if (reloading) return;
    notify({
      topic: "reload",
      tone: "error",
      text: "Part of Backwave could not be loaded. The site may have been updated, or the connection lost. Reloading keeps your experiment.",
      action: { label: "Reload", act: () => void updateAndReload() },
      lasting: true,
    });
  }

  function announceReload(): void {
    reloading = true;
    dismiss("link");
    notify({ topic: "reload", tone: "warning", text: "Reloading Backwave…", lasting: true });
  }

  async function reloadPage(): Promise<void> {
    announceReload();
    if (typed && (typed.hasFaults || useDraft.getState().draft)) {
      const kept: KeptEdit = { link: experimentLink(), draft: typed.draft };
      storage.remember(KEPT_EDIT, JSON.stringify(kept));
    }
    listeners.forEach((listener) => listener());
    await releases.reload();
  }

  async function updateAndReload(): Promise<void> {
    announceReload();
    await releases.findNewer();
    withEditor(({ applyDraft }) => applyDraft());
    await reloadPage();
  }

  function restoreEdit({ openEditor, editDraft }: Editor): void {
    try {
      const kept = JSON.parse(storage.recall(KEPT_EDIT) ?? "null") as KeptEdit | null;
      if (kept?.link !== experimentLink()) return;
      storage.remember(KEPT_EDIT, undefined);
      openEditor();
      editDraft(kept.draft);
    } catch {
      // A draft that cannot be read must not keep its experiment from opening.
      storage.remember(KEPT_EDIT, undefined);
    }
  }

  withEditor(({ useEditor }) =>
    useEditor.subscribe(({ draft, faults }, before) => {
      if (draft && (typed || (before.draft && draft !== before.draft)))
        typed = { draft, hasFaults: Object.keys(faults).length > 0 };
    }),
  );
  useExperiment.subscribe(({ change }) => {
    if (change === "opened") typed = undefined;
  });
  releases.onMissingFile(offerReload);

  return {
    hasWork,
    offerReload,
    reloadPage,
    updateAndReload,
    onReload: (listener) => listeners.push(listener),
    restoreEdit: () => withEditor(restoreEdit),
  };
}
