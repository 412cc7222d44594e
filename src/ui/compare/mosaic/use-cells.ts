import { useMemo } from "react";
import { distinguish } from "../../../experiment/differences.ts";
import { runKey } from "../../../experiment/run-key.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { useLiveRuns } from "../comparison.ts";
import { cellOf, labelsOf, type Cell } from "./mosaic-cells.ts";

/** Only the cells of runs that are under way are made anew as they go, so only those are drawn again. */
export function useCells(rows: Row[]): { keys: string[]; cells: Cell[] } {
  const { live } = useLiveRuns();
  const { keys, settled } = useMemo(() => {
    const experiments = rows.map(({ experiment }) => experiment);
    const names = distinguish(experiments);
    const labels = labelsOf(rows);
    return {
      keys: experiments.map(runKey),
      settled: rows.map((row, n) => cellOf(row, { name: names[n], label: labels[n] })),
    };
  }, [rows]);
  const cells = settled.map((cell, n) =>
    live.has(keys[n]) ? cellOf(rows[n], cell, live.get(keys[n])) : cell,
  );
  return { keys, cells };
}
