import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import type { FullExperiment } from "../experiment/experiment.ts";
import type { FinishedRun } from "../experiment/results-file.ts";
import type { Verdict } from "../experiment/results.ts";

/** What the list of saved runs shows, kept apart from the curves so that listing is quick. */
export interface SavedSummary {
  id?: number;
  name: string;
  savedAt: number;
  experiment: FullExperiment;
  verdict: Verdict;
}

/** How a run of a sweep, or a pinned one, came out. */
export type Outcome = FinishedRun | { failure: string };

interface Schema extends DBSchema {
  summaries: { key: number; value: SavedSummary };
  runs: { key: number; value: FinishedRun };
  outcomes: { key: string; value: Outcome };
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

let opening: Promise<Database> | undefined;

export async function database(): Promise<Database> {
  const forget = (): void => void (opening = undefined);
  opening ??= openDB<Schema>("backwave", MIGRATIONS.length, {
    upgrade: (database, from) => MIGRATIONS.slice(from).forEach((migrate) => migrate(database)),
    // A newer release in another tab is waiting to migrate.
    blocking: () => void opening?.then((open) => open.close()).finally(forget),
    terminated: forget,
  });
  opening.catch(forget);
  return opening;
}

/** Why storage failed, in the user's terms. */
export function describeStorageFault(error: unknown): string {
  const name = (error as Error | null)?.name;
  if (name === "QuotaExceededError") return "the browser’s storage is full";
  return name === "VersionError"
    ? "a newer Backwave has taken over the storage: reload to get it"
    : "the browser does not allow storage here";
}
