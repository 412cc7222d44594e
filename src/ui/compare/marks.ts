import type { Layout } from "plotly.js";
import { TRUST_LIMIT } from "../../experiment/results.ts";
import { range } from "../../numerics/vectors.ts";
import type { Row } from "../../state/compare/plan.ts";
import { hint, type Axis, type Trace } from "../plots/figure.ts";
import type { Palette } from "../plots/palette.ts";
import type { PlotClick } from "../plots/Plot.tsx";
import { openRow } from "./comparison.ts";
import { BACKEND_NAMES, superscript } from "../labels.ts";

/** Below this, a row of zeros is hard to count and outgrows the margin. */
const SMALLEST_DECIMAL = 1e-4;

function percentTick(value: number): string {
  const rounded = Number(value.toPrecision(2));
  if (rounded >= SMALLEST_DECIMAL) return `${rounded}%`;
  const [digits, power] = rounded.toExponential().split("e");
  return `${digits === "1" ? "" : `${digits}×`}10${superscript(Number(power))}%`;
}

/** A log axis of percentages that holds all of `values`, marked at 1, 2 and 5 if it spans few decades. */
export function percentAxis(values: number[]): Axis {
  const logs = values.filter((value) => value > 0).map(Math.log10);
  const [low, high] = logs.length > 0 ? [Math.min(...logs) - 0.2, Math.max(...logs) + 0.2] : [-1, 1];
  const marks = high - low > 2.5 ? [1] : high - low > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const tickvals = range(Math.ceil(high - low) + 1).flatMap((n) =>
    marks.map((mark) => mark * 10 ** (Math.floor(low) + n)),
  );
  return {
    type: "log",
    range: [low, high],
    tickvals,
    ticktext: tickvals.map(percentTick),
  };
}

/** For a `percentAxis` with no runs on it yet: the band in which an answer is not trusted, and what is to come. */
export function awaitingErrors(palette: Palette): Partial<Layout> {
  const limit = 100 * TRUST_LIMIT;
  const label = {
    text: `Over ${limit}%: not to be trusted`,
    font: { color: palette.muted },
    textposition: "bottom center",
  } as const;
  const band = { type: "rect", xref: "paper", x0: 0, x1: 1, y0: limit, y1: 1000 } as const;
  return {
    ...hint("Points appear as their runs finish", palette),
    shapes: [{ ...band, label, fillcolor: `${palette.error}18`, line: { width: 0 } }],
  };
}

const backendOf = ({ run }: Row): string => (run ? BACKEND_NAMES[run.results.backend] : "");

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
    text: placed.map(({ index }) => backendOf(rows[index])),
    hovertemplate: "%{x}, %{y:.3~g}<br>%{text}<extra>click to open</extra>",
  };
}

export const opening =
  (rows: Row[]) =>
  ({ tag }: PlotClick): void =>
    void (typeof tag === "number" && openRow(rows[tag]));
