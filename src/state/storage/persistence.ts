// Browsers may clear a site's storage when space is short, unless they have agreed to keep it.
import { create } from "zustand";
import type { Notices } from "../page/notices.ts";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";

const TOLD_KEY = "backwave-told-of-eviction";

export const EVICTION_WARNING =
  "This browser has not agreed to keep saved and pinned runs, and may clear them when space is short. Export any that you need.";

export interface Persistence {
  usePersistence: Store<{ state: "unasked" | "asked" | "granted" | "refused" }>;
  /** Ask once in a visit. A refusal is announced only the first time, and stays on show in the Saved dialog. */
  askToPersist(): Promise<void>;
  /** Learn, without asking, whether the browser agreed on an earlier visit. */
  checkPersistence(): Promise<void>;
}

export function createPersistence(app: Services & Notices): Persistence {
  const { storage, storagePermission } = app;
  const { notify } = app;

  const usePersistence = create<{ state: "unasked" | "asked" | "granted" | "refused" }>(() => ({
    state: "unasked",
  }));

  async function askToPersist(): Promise<void> {
    if (usePersistence.getState().state !== "unasked") return;
    usePersistence.setState({ state: "asked" });
    const granted = await storagePermission.request();
    usePersistence.setState({ state: granted ? "granted" : "refused" });
    if (granted || storage.recall(TOLD_KEY)) return;
    storage.remember(TOLD_KEY, "yes");
    notify({ topic: "persistence", tone: "info", text: EVICTION_WARNING });
  }

  async function checkPersistence(): Promise<void> {
    if (await storagePermission.isGranted()) usePersistence.setState({ state: "granted" });
  }

  return { usePersistence, askToPersist, checkPersistence };
}
