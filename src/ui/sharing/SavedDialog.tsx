import { Trash2 } from "lucide-react";
import { useEffect, useMemo, type ReactElement } from "react";
import { reviewVerdict } from "../../run/review.ts";
import type { SavedSummary } from "../../state/storage/database.ts";
import {
  checkPersistence,
  deleteSaved,
  listSaved,
  renameSaved,
  reopenSaved,
  undoDelete,
  useSaved,
} from "../keeping.ts";
import { Dialog, type DialogProps } from "../controls/Dialog.tsx";
import { StorageSummary } from "./StorageSummary.tsx";

function SavedRow({
  summary: { id = 0, name, savedAt, verdict, experiment },
  onClose,
}: DialogProps & { summary: SavedSummary }): ReactElement {
  const shown = useMemo(() => verdict && reviewVerdict(verdict, experiment), [verdict, experiment]);
  const rename = (input: HTMLInputElement): void => {
    if (!input.value.trim()) input.value = name;
    else if (input.value !== name) void renameSaved(id, input.value);
  };
  return (
    <li>
      <span className="saved-run">
        <input
          aria-label="Name"
          defaultValue={name}
          maxLength={200}
          onBlur={({ target }) => rename(target)}
          onKeyDown={({ key, currentTarget }) => key === "Enter" && rename(currentTarget)}
        />
        <small className="muted">
          {new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })} ·{" "}
          {shown?.summary}
        </small>
      </span>
      <button aria-label={`Open ${name}`} onClick={() => reopenSaved(id).then(onClose)}>
        Open
      </button>
      <button className="icon" aria-label={`Delete ${name}`} onClick={() => deleteSaved(id)}>
        <Trash2 />
      </button>
    </li>
  );
}

export default function SavedDialog({ onClose }: DialogProps): ReactElement {
  const { summaries, deleted, usage, fault } = useSaved();
  useEffect(() => {
    void listSaved();
    void checkPersistence();
    addEventListener("focus", listSaved);
    return () => removeEventListener("focus", listSaved);
  }, []);
  return (
    <Dialog title="Saved runs" onClose={onClose}>
      {fault && (
        <p className="fault" role="alert">
          Runs cannot be saved, because {fault}. Export what you want to keep.
        </p>
      )}
      {usage && <StorageSummary usage={usage} runs={summaries?.length ?? 0} />}
      {deleted.length > 0 && (
        <div className="callout copyable">
          <p>Deleted “{deleted[deleted.length - 1].summary.name}”.</p>
          <button onClick={undoDelete}>Undo</button>
        </div>
      )}
      {summaries?.length === 0 && (
        <p className="muted">
          Nothing is saved yet. A run that you start with Run is kept here when it finishes, in this browser
          only.
        </p>
      )}
      <ul className="rows">
        {summaries?.map((summary) => (
          <SavedRow key={summary.id} summary={summary} onClose={onClose} />
        ))}
      </ul>
    </Dialog>
  );
}
