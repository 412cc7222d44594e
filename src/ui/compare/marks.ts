import { openRow, type Row } from "../../state/comparison.ts";
import type { Axis, Figure } from "../plots/figure.ts";
import type { PlotClick } from "../plots/Plot.tsx";

type Trace = Figure["data"][number];

export const LOG_PERCENT: Axis = { type: "log", ticksuffix: "%", exponentformat: "none", dtick: "D2" };

/** A marker for each row that has a place. Each remembers its row, so that a click can open it. */
export function markers(
  name: string,
  rows: Row[],
  place: (row: Row) => [x: number | string, y: number] | undefined,
  marker: object,
): Trace {
  const placed = rows.flatMap((row, index) => {
    const at = place(row);
    return at && Number.isFinite(at[1]) ? [{ at, index }] : [];
  });
  return {
    type: "scatter",
    mode: "markers",
    name,
    x: placed.map(({ at }) => at[0]),
    y: placed.map(({ at }) => at[1]),
    customdata: placed.map(({ index }) => index),
    marker: { size: 9, ...marker },
    cliponaxis: false,
    hovertemplate: "%{x}, %{y:.3~g}<extra>click to open</extra>",
  };
}

export const opening =
  (rows: Row[]) =>
  ({ tag }: PlotClick): void =>
    void (typeof tag === "number" && openRow(rows[tag]));
