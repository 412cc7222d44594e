// Automatic saves, of runs and of Compare's outcomes alike, share one budget. The oldest go first.
import { storedKeys } from "../../experiment/run-key.ts";
import { readAllPins } from "../compare/pin-list.ts";
import { PINS_KEY, type ViewPart } from "../page/view.ts";
import type { Services } from "../services.ts";
import type { LedgerEntry } from "./database.ts";
import { bytesOf, change, enter, listItems, oldest, remove, storedItems, totalBytes } from "./ledger.ts";
import type { Change, Item } from "./ledger.ts";

/** A run takes 1 to 5 MB, so this is at least twenty. */
export const BUDGET_BYTES = 100e6;
/** The browser needs room beyond a value's own size while it writes. */
const ROOM_TO_WRITE = 2;

export interface Usage {
  automaticBytes: number;
  /** Pins, runs that were named or restored, and whatever an earlier release stored. */
  keptBytes: number;
  /** How many of Compare's outcomes belong to no pin. */
  unpinnedOutcomes: number;
}

type Write = (transaction: Change) => Promise<Omit<LedgerEntry, "bytes" | "savedAt">>;

export interface Budget {
  /** Store `value` with `write`, and drop the oldest automatic saves that no longer fit. */
  storeWithinBudget(value: unknown, write: Write): Promise<void>;
  measureUsage(): Promise<Usage>;
  /** Returns the keys of the outcomes that are left. */
  deleteAllButPins(): Promise<Set<string>>;
}

const isQuotaError = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "QuotaExceededError";

export function createBudget(app: Services & ViewPart): Budget {
  const { database, storage, clock, useView } = app;

  /** The stored pins may be another tab's, and those on screen a link's. */
  function unpinned(items: Item[]): Item[] {
    const pins = [...new Set([storage.recall(PINS_KEY) ?? "", useView.getState().pins])].flatMap(readAllPins);
    const keys = new Set(pins.flatMap((pin) => (pin ? storedKeys(pin) : [])));
    const someAreUnread = pins.includes(undefined);
    return items.filter(
      ({ place, wasPinned }) => place[0] === "runs" || !(keys.has(place[1]) || (someAreUnread && wasPinned)),
    );
  }

  const automaticAmong = (items: Item[]): Item[] => unpinned(items).filter(({ automatic }) => automatic);

  async function store(bytes: number, write: Write): Promise<void> {
    await change(await database(), async (transaction) => {
      const entry = { ...(await write(transaction)), bytes, savedAt: clock.date() };
      await enter(transaction, entry);
      const items = await listItems(transaction);
      if (totalBytes(items) <= BUDGET_BYTES) return;
      const automatic = automaticAmong(items);
      const others = automatic.filter(({ place }) => place.join() !== entry.place.join());
      for (const { place } of oldest(others, totalBytes(automatic) - BUDGET_BYTES))
        await remove(transaction, place);
    });
  }

  /** Drops nothing unless it can free this much. Browsers count space as free only once the deletion is committed. */
  async function makeRoom(bytes: number): Promise<boolean> {
    return change(await database(), async (transaction) => {
      const dropped = oldest(automaticAmong(await listItems(transaction)), bytes);
      if (totalBytes(dropped) < bytes) return false;
      for (const { place } of dropped) await remove(transaction, place);
      return true;
    });
  }

  /** False once making room has not helped, so that a full disk does not cost every save in turn. */
  let mayMakeRoom = true;

  async function storeWithinBudget(value: unknown, write: Write): Promise<void> {
    const bytes = bytesOf(value);
    try {
      await store(bytes, write);
    } catch (error) {
      if (!isQuotaError(error) || !mayMakeRoom || !(await makeRoom(ROOM_TO_WRITE * bytes))) throw error;
      mayMakeRoom = false;
      await store(bytes, write);
    }
    mayMakeRoom = true;
  }

  /** What an earlier release stored is read once, and its size noted if there is room for that. */
  async function measured(item: Item): Promise<Item> {
    if (item.bytes !== undefined) return item;
    const open = await database();
    const { place } = item;
    const value = await (place[0] === "runs" ? open.get("runs", place[1]) : open.get("outcomes", place[1]));
    const entry = { place, bytes: bytesOf(value), savedAt: 0, automatic: false };
    await open.put("outcomes", entry, place).catch((error: unknown) => {
      if (!isQuotaError(error)) throw error;
    });
    return entry;
  }

  async function measureUsage(): Promise<Usage> {
    const items: Item[] = [];
    for (const item of await storedItems(await database())) items.push(await measured(item));
    const loose = unpinned(items);
    const automaticBytes = totalBytes(loose.filter(({ automatic }) => automatic));
    return {
      automaticBytes,
      keptBytes: totalBytes(items) - automaticBytes,
      unpinnedOutcomes: loose.filter(({ place }) => place[0] === "outcomes").length,
    };
  }

  async function deleteAllButPins(): Promise<Set<string>> {
    return change(await database(), async (transaction) => {
      for (const { place } of unpinned(await listItems(transaction))) await remove(transaction, place);
      return new Set((await listItems(transaction)).map(({ place }) => String(place[1])));
    });
  }

  return { storeWithinBudget, measureUsage, deleteAllButPins };
}
