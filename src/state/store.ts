import type { StoreApi, UseBoundStore } from "zustand";

/** A React hook that also has `getState` and `subscribe`. Only the part of the app that made it may set it. */
export type Store<State> = UseBoundStore<StoreApi<State>>;
