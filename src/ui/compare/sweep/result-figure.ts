// A physical result against what is varied: a point for each run, on the reference's line.
import type { PhysicalResult } from "../../../experiment/sweeps/physical-result.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { hint, type Axis, type Figure, type Trace } from "../../plots/figure.ts";
import type { Palette } from "../../plots/palette.ts";
import { describeRuns } from "../caption.ts";
import { markers } from "../marks.ts";
import { axisTitle, nameAt, problemsOf } from "./names.ts";
import { across, valuesOf, variedAt } from "./sweep-figure.ts";

export type Answers = ReadonlyMap<Row, PhysicalResult>;

interface Series {
  name: string;
  colour: string;
  has(row: Row): boolean;
}

/** A conserved quantity gets at least this share of its size as an axis, so that rounding does not look like a trend. */
const LEAST_SPAN = 0.02;

/** One series, or one for each value of a second varied key. */
export function seriesOf(rows: Row[], palette: Palette): Series[] {
  const key = Object.keys(rows[0].at).at(1);
  if (!key) return [{ name: "Estimate", colour: palette.estimate, has: () => true }];
  return valuesOf(rows, key).map((value, n) => ({
    name: `${axisTitle(key, problemsOf(rows)).trim()} = ${nameAt(key, value)}`,
    colour: palette.series[n % palette.series.length],
    has: (row) => row.at[key] === value,
  }));
}

function valueAxis(values: number[]): Axis {
  if (values.length === 0) return { showticklabels: false };
  const low = Math.min(...values);
  const high = Math.max(...values);
  const margin = Math.max(0.08 * (high - low), (LEAST_SPAN / 2) * Math.max(-low, high)) || 1;
  return { range: [low - margin, high + margin] };
}

export function resultFigure(rows: Row[], answers: Answers, palette: Palette): Figure {
  const key = Object.keys(rows[0].at).at(0) ?? "seed";
  const { axis, numeric, x } = across(rows, key);
  const series = seriesOf(rows, palette);
  const isShare = answers.get(rows[0])?.result === "share";
  const height = (row: Row, part: "value" | "reference"): number =>
    (answers.get(row)?.[part] ?? NaN) * (isShare ? 100 : 1);
  const referenceOf = ({ name, has }: Series): Trace => {
    const known = rows.filter((row) => has(row) && Number.isFinite(height(row, "reference")));
    const firsts = valuesOf(known, key).flatMap(
      (value) => known.find((row) => variedAt(row, key) === value) ?? [],
    );
    return {
      type: "scatter",
      name: series.length > 1 ? `Reference: ${name}` : "Reference",
      x: firsts.map((row) => x(variedAt(row, key))),
      y: firsts.map((row) => height(row, "reference")),
      hoverinfo: "skip",
      ...(numeric && firsts.length > 1
        ? { mode: "lines", line: { color: palette.reference, dash: "dash" } }
        : { mode: "markers", marker: { symbol: "line-ew-open", size: 36, color: palette.reference } }),
    };
  };
  const pointsOf = ({ name, colour, has }: Series): Trace =>
    markers(name, rows, (row) => (has(row) ? [x(variedAt(row, key)), height(row, "value")] : undefined), {
      color: colour,
    });
  const heights = rows
    .flatMap((row) => [height(row, "value"), height(row, "reference")])
    .filter(Number.isFinite);
  const waiting = rows.some(({ run, failure }) => !run && !failure);
  return {
    data: [...series.map(referenceOf), ...series.map(pointsOf)],
    caption: describeRuns(rows.map(({ experiment }) => experiment)),
    x: axis,
    y: isShare ? { range: [0, 102], ticksuffix: "%" } : valueAxis(heights),
    layout: {
      margin: { l: 60, r: 12, t: 8, b: 36 },
      ...(heights.length === 0 &&
        hint(waiting ? "Points appear as their runs finish" : "These runs do not give this result", palette)),
    },
  };
}
