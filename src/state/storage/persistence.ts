// Browsers may clear a site's storage when space is short, unless they have agreed to keep it.
import { create } from "zustand";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";

interface PersistenceState {
  state: "unknown" | "unasked" | "granted" | "refused";
}

export interface Persistence {
  usePersistence: Store<PersistenceState>;
  /** Some browsers put the question to the user, so only a button that says so may call this. */
  askToPersist(): Promise<void>;
  /** Learn, without asking, whether the browser has agreed. */
  checkPersistence(): Promise<void>;
}

export function createPersistence({ storagePermission }: Services): Persistence {
  const usePersistence = create<PersistenceState>(() => ({ state: "unknown" }));

  async function askToPersist(): Promise<void> {
    usePersistence.setState({ state: (await storagePermission.request()) ? "granted" : "refused" });
  }

  async function checkPersistence(): Promise<void> {
    usePersistence.setState({ state: (await storagePermission.isGranted()) ? "granted" : "unasked" });
  }

  return { usePersistence, askToPersist, checkPersistence };
}
