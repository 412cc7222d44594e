import type { FullExperiment } from "../../experiment/experiment.ts";
import type { SliceName } from "../../problem/problem.ts";
import type { ReferenceKind } from "../../problem/reference.ts";
import type { Preview } from "../../state/preview.ts";

/** What every plot on the Solve screen is about: the run's experiment if there is one, or else the panel's. */
export interface Scene {
  experiment: FullExperiment;
  preview: Preview;
  /** An index into the problem's slices. */
  slice: number;
}

export const REFERENCE_NAMES: Record<ReferenceKind, string> = {
  exact: "Exact",
  numerical: "Numerical reference",
};

export function sliceAxisTitle(slice: SliceName, dimension: number): string {
  if (dimension === 1) return "x";
  const rest = slice === "axis" ? "0" : "s";
  return `s, at x = (s, ${dimension === 2 ? rest : `${rest}, …, ${rest}`})`;
}

export const formatTime = (t: number): string => String(Number(t.toPrecision(3)));
