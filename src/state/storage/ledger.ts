// What is stored, how large it is, and what may be dropped to make room.
import type { IDBPTransaction } from "idb";
import type { Database, LedgerEntry, Place, Schema } from "./database.ts";

const STORES = ["summaries", "runs", "outcomes"] as const;
export type Change = IDBPTransaction<Schema, typeof STORES, "readwrite">;
type Look = IDBPTransaction<Schema, typeof STORES, "readonly">;

/** It only reads. In WebKit, a page that is left during a change can keep the next page from reading. */
export const storedItems = (open: Database): Promise<Item[]> =>
  listItems(open.transaction(STORES, "readonly"));

/** All of it happens or none does, and no other tab's change comes in between. */
export async function change<Result>(
  open: Database,
  work: (transaction: Change) => Promise<Result>,
): Promise<Result> {
  const transaction = open.transaction(STORES, "readwrite");
  const worked = work(transaction).catch((error: unknown) => {
    if (transaction.error) throw transaction.error;
    transaction.abort();
    throw error;
  });
  const [result] = await Promise.all([worked, transaction.done]);
  return result;
}

const NUMBER_BYTES = 8;

/** About what a value takes before the browser compresses it. */
export function bytesOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== "object" || value === null) return NUMBER_BYTES;
  return Object.values(value).reduce((sum: number, part) => sum + bytesOf(part), 0);
}

export const totalBytes = (items: { bytes?: number }[]): number =>
  items.reduce((sum, { bytes = 0 }) => sum + bytes, 0);

export const enter = (transaction: Change, entry: LedgerEntry): Promise<unknown> =>
  transaction.objectStore("outcomes").put(entry, entry.place);

export async function remove(transaction: Change, place: Place): Promise<void> {
  const outcomes = transaction.objectStore("outcomes");
  await outcomes.delete(place);
  if (place[0] === "outcomes") return outcomes.delete(place[1]);
  await transaction.objectStore("summaries").delete(place[1]);
  await transaction.objectStore("runs").delete(place[1]);
}

/** Something stored. What an earlier release stored has no size until it is measured, and is never automatic. */
export type Item = Pick<LedgerEntry, "place"> & Partial<LedgerEntry>;

/** The stores say what exists, since a tab of an earlier release changes them and not the ledger. */
export async function listItems(transaction: Change | Look): Promise<Item[]> {
  const outcomes = transaction.objectStore("outcomes");
  // In IndexedDB's order, every list comes after every text.
  const [summaries, keys, entries] = await Promise.all([
    transaction.objectStore("summaries").getAll(),
    outcomes.getAllKeys(IDBKeyRange.upperBound([], true)) as Promise<string[]>,
    outcomes.getAll(IDBKeyRange.lowerBound([])) as Promise<LedgerEntry[]>,
  ]);
  const ledger = new Map(entries.map((entry) => [entry.place.join(), entry]));
  const itemAt = (place: Place): Item => ledger.get(place.join()) ?? { place };
  const runs = summaries.map(({ id = 0, name }) => {
    const item = itemAt(["runs", id]);
    return item.firstName === name ? item : { ...item, automatic: false };
  });
  return [...runs, ...keys.map((key) => itemAt(["outcomes", key]))];
}

/** The oldest items that together free this much, or all of them. */
export function oldest(items: Item[], bytes: number): Item[] {
  const chosen: Item[] = [];
  let freed = 0;
  for (const item of items.toSorted((a, b) => (a.savedAt ?? 0) - (b.savedAt ?? 0))) {
    if (freed >= bytes) break;
    chosen.push(item);
    freed += item.bytes ?? 0;
  }
  return chosen;
}
