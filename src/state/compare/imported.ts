// A list of runs from a file. It stays apart from the outcomes, so that a file never stands in for a run made here.
import { create } from "zustand";
import type { View } from "../../experiment/links/view.ts";
import type { Store } from "../store.ts";
import type { Row } from "./plan.ts";

export interface ImportedList {
  fileName: string;
  /** The study whose figures suit these runs. Runs with too little in common have none. */
  drawnAs?: Extract<View["study"], "sweep" | "race" | "tables" | "convergence" | "dimension">;
  rows: Row[];
}

export interface Imported {
  useImported: Store<{ list?: ImportedList }>;
  holdImported(list: ImportedList): void;
}

export function createImported(): Imported {
  const useImported = create<{ list?: ImportedList }>(() => ({}));
  return { useImported, holdImported: (list) => useImported.setState({ list }) };
}
