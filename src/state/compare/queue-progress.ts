// How far Compare's queue has got, which the whole page may ask. The queue itself comes with its screen.
import { create } from "zustand";
import type { Store } from "../store.ts";

export interface QueueState {
  status: "idle" | "running" | "paused" | "done";
  /** Tells one list of experiments from another. */
  signature?: string;
  /** Nobody asked for it, so it stores nothing and gives way to any other work. */
  unasked?: boolean;
  finished: number;
  total: number;
  fraction: number;
  secondsLeft?: number;
}

export interface QueueProgress {
  useQueue: Store<QueueState>;
}

export function createQueueProgress(): QueueProgress {
  const useQueue = create<QueueState>(() => ({ status: "idle", finished: 0, total: 0, fraction: 0 }));
  return { useQueue };
}
