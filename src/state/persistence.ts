// Browsers may clear a site's storage when space is short, unless they have agreed to keep it.
import { create } from "zustand";
import { notify } from "./notices.ts";
import { recall, remember } from "./preferences.ts";

const TOLD_KEY = "backwave-told-of-eviction";

export const EVICTION_WARNING =
  "This browser has not agreed to keep saved and pinned runs, and may clear them when space is short. Export any that you need.";

export const usePersistence = create<{ state: "unasked" | "asked" | "granted" | "refused" }>(() => ({
  state: "unasked",
}));

/** Ask once in a visit. A refusal is announced only the first time, and stays on show in the Saved dialog. */
export async function askToPersist(): Promise<void> {
  if (usePersistence.getState().state !== "unasked") return;
  usePersistence.setState({ state: "asked" });
  // Over plain http there is no way to ask.
  const granted = await navigator.storage?.persist?.().catch(() => false);
  usePersistence.setState({ state: granted ? "granted" : "refused" });
  if (granted || recall(TOLD_KEY)) return;
  remember(TOLD_KEY, "yes");
  notify({ topic: "persistence", tone: "info", text: EVICTION_WARNING });
}

/** Learn, without asking, whether the browser agreed on an earlier visit. */
export async function checkPersistence(): Promise<void> {
  if (await navigator.storage?.persisted?.().catch(() => false))
    usePersistence.setState({ state: "granted" });
}
