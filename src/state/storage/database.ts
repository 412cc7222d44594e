import type { DBSchema, IDBPDatabase } from "idb";
import type { FullExperiment } from "../../experiment/experiment.ts";
import type { FinishedRun } from "../../experiment/files/results-file.ts";
import type { Verdict } from "../../experiment/results.ts";
import type { RunRecord } from "../run/run-record.ts";

/** What the list of saved runs shows, kept apart from the curves so that listing is quick. */
export interface SavedSummary {
  id?: number;
  name: string;
  savedAt: number;
  experiment: FullExperiment;
  verdict: Verdict;
}

/** What a run has shown so far: its steps, its losses, and its first fit while it has no step of its own. */
export type Trail = Pick<RunRecord, "frames" | "losses" | "fit">;

export interface Failed {
  failure: string;
  /** The first release did not store this. */
  cause?: "input" | "divergence";
  /** How far the run got. Nor did the first release store this. */
  trail?: Trail;
}

/** How a run of a sweep, or a pinned one, came out. */
export type Outcome = FinishedRun | Failed;

/** A store, and a key in it. */
export type Place = ["runs", number] | ["outcomes", string];

export interface LedgerEntry {
  place: Place;
  bytes: number;
  savedAt: number;
  /** May it be dropped to make room, while it is not pinned? */
  automatic: boolean;
  /** A run whose name is no longer this one has been named by the user. */
  firstName?: string;
  wasPinned?: boolean;
}

export interface Schema extends DBSchema {
  summaries: { key: number; value: SavedSummary };
  runs: { key: number; value: FinishedRun };
  /**
   * Outcomes under their runs' keys, and the ledger's entries under their places. A store for the ledger
   * would need a migration, which a sleeping tab of an earlier release holds up, and which ends its saving.
   */
  outcomes: { key: string | Place; value: Outcome | LedgerEntry };
}

export type Database = IDBPDatabase<Schema>;

/** Migration n takes the database from version n to n + 1. Add to the end, and never change a released one. */
const MIGRATIONS: ((database: Database) => void)[] = [
  (database) => {
    // The database hands out the keys, so two tabs can never choose the same one.
    database.createObjectStore("summaries", { keyPath: "id", autoIncrement: true });
    database.createObjectStore("runs");
    database.createObjectStore("outcomes");
  },
];

/** Returns a function that gives the open database. It opens on first use, and again after it has been closed. */
export function connectDatabase(name: string): () => Promise<Database> {
  let opening: Promise<Database> | undefined;
  function forget(): void {
    opening = undefined;
  }
  return async () => {
    if (!globalThis.indexedDB) throw new DOMException("There is no IndexedDB.", "SecurityError");
    const { openDB } = await import("idb");
    opening ??= openDB<Schema>(name, MIGRATIONS.length, {
      upgrade: (database, from) => MIGRATIONS.slice(from).forEach((migrate) => migrate(database)),
      // A newer release in another tab is waiting to migrate.
      blocking: () => void opening?.then((open) => open.close()).finally(forget),
      terminated: forget,
    });
    opening.catch(forget);
    return opening;
  };
}

const DENIED = "the browser does not allow storage here";
const STORAGE_FAULTS: Record<string, string> = {
  QuotaExceededError: "the browser’s storage is full",
  VersionError: "a newer Backwave has taken over the storage: reload to get it",
  SecurityError: DENIED,
  InvalidStateError: DENIED,
};

/** Why storage failed, in the user's terms. IndexedDB throws DOMExceptions, and any other error is not its fault. */
export function describeStorageFault(error: unknown): string {
  if (error instanceof DOMException)
    return STORAGE_FAULTS[error.name] ?? `the browser’s storage failed (${error.message})`;
  return `of an error in Backwave (${error instanceof Error ? error.message : String(error)})`;
}
