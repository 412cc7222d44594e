import { useState, type ReactElement } from "react";
import { BUDGET_BYTES, type Usage } from "../../state/storage/budget.ts";
import { askToPersist, deleteAllSaved, usePersistence } from "../keeping.ts";

function megabytes(bytes: number): string {
  const size = bytes / 1e6;
  return `${size >= 10 || size === 0 ? Math.round(size) : Math.max(size, 0.1).toFixed(1)} MB`;
}

const counted = (count: number, noun: string): string[] =>
  count === 0 ? [] : [`${count} ${noun}${count === 1 ? "" : "s"}`];

function EvictionNote(): ReactElement | undefined {
  const { state } = usePersistence();
  if (state === "unknown") return undefined;
  if (state === "granted")
    return <p className="help">This browser has agreed to keep what is stored here.</p>;
  return (
    <p className="help" aria-live="polite">
      This browser {state === "refused" ? "declined" : "has not agreed"} to keep saved and pinned runs, and
      may clear them when space is short. Export any that you need.{" "}
      {state === "unasked" && (
        <button className="link" onClick={askToPersist}>
          Ask it to keep them
        </button>
      )}
    </p>
  );
}

/** How much is stored, what goes by itself, and a way to delete the rest. */
export function StorageSummary({ usage, runs }: { usage: Usage; runs: number }): ReactElement {
  const { automaticBytes, keptBytes, unpinnedOutcomes } = usage;
  const [asking, setAsking] = useState(false);
  const doomed = [...counted(runs, "saved run"), ...counted(unpinnedOutcomes, "Compare result")];
  return (
    <section className="storage-summary" aria-label="Storage">
      <div className="copyable">
        <p>
          Automatic saves use <strong>{megabytes(automaticBytes)}</strong> of {megabytes(BUDGET_BYTES)}.
        </p>
        <button disabled={doomed.length === 0} aria-expanded={asking} onClick={() => setAsking(!asking)}>
          Delete all
        </button>
      </div>
      {asking && doomed.length > 0 && (
        <div className="callout" role="group" aria-label="Confirm deleting">
          <p>
            Delete {doomed.join(" and ")}? Named runs are included, and this cannot be undone. Pins and their
            results are kept.
          </p>
          <div className="button-row">
            <button onClick={() => deleteAllSaved().then(() => setAsking(false))}>Delete them</button>
            <button onClick={() => setAsking(false)}>Cancel</button>
          </div>
        </div>
      )}
      <p className="help">
        The oldest go first, Compare’s results among them. Rename a run to keep it. Pins, named runs and those
        from an earlier Backwave stay until you delete them
        {keptBytes > 0 && `, and use another ${megabytes(keptBytes)}`}.
      </p>
      {automaticBytes + keptBytes > 0 && <EvictionNote />}
    </section>
  );
}
