import { resolveExperiment } from "../../../experiment/resolve.ts";
import { percent, waitOf } from "../../../experiment/results.ts";
import { expectedSeconds } from "../../../experiment/sweeps/expected-seconds.ts";
import type { Value } from "../../../experiment/sweeps/vary.ts";
import { mean } from "../../../numerics/vectors.ts";
import { describeDuration } from "../../../run/estimate.ts";
import { onThisMachine } from "../../../run/slowness.ts";
import { errorOf, type Row } from "../../../state/compare/plan.ts";
import { hint, type Axis, type Figure, type Trace } from "../../plots/figure.ts";
import type { Palette } from "../../plots/palette.ts";
import { awaitingErrors, markers, percentAxis } from "../marks.ts";
import { axisTitle, nameAt, problemsOf } from "./names.ts";

export const MEASURES = {
  error: {
    title: "Error",
    of: (row: Row) => 100 * errorOf(row),
    text: (value: number) => percent(value / 100),
    axis: percentAxis,
  },
  time: {
    title: "Time",
    // A reused fit counts for what it took, or the first run of a sweep would look slower than the rest.
    of: ({ run }: Row) => (run ? waitOf(run.results) + (run.results.savedSeconds ?? 0) : NaN),
    text: describeDuration,
    axis: (): Axis => ({ rangemode: "tozero", ticksuffix: " s" }),
  },
};
export type Measure = keyof typeof MEASURES;

const hasNoOutcome = (rows: Row[]): boolean => !rows.some(({ run, failure }) => run ?? failure);

/** Until a run has ended, the time plot shows what each is expected to take. */
export const expectedTime = ({ experiment }: Row): number =>
  onThisMachine(expectedSeconds(resolveExperiment(experiment)));

const measuring = (rows: Row[], measure: Measure): ((row: Row) => number) =>
  measure === "time" && hasNoOutcome(rows) ? expectedTime : MEASURES[measure].of;

export const measureTitle = (rows: Row[], measure: Measure): string =>
  measuring(rows, measure) === expectedTime ? "Expected time, without a GPU" : MEASURES[measure].title;

/** A sweep that varies nothing but the seed is drawn against the seed. */
export const variedAt = (row: Row, key: string): Value => row.at[key] ?? row.experiment.seed;

export function valuesOf(rows: Row[], key: string): Value[] {
  return [...new Set(rows.map((row) => variedAt(row, key)))].sort((a, b) => Number(a) - Number(b) || 0);
}

const meanOf = (rows: Row[], of: (row: Row) => number): number => mean(rows.map(of).filter(Number.isFinite));

/** The axis of what is varied, and each value's place on it. Settings go by factors, and parameters by differences. */
export function across(rows: Row[], key: string): { axis: Axis; numeric: boolean; x(value: Value): Value } {
  const values = valuesOf(rows, key);
  const linear = Object.hasOwn(rows[0].experiment.problem.parameters ?? {}, key);
  const numeric =
    values.every((value) => typeof value === "number" && (linear || value > 0)) &&
    key !== "seed" &&
    values.length > 1;
  const x = (value: Value): Value => (numeric ? value : nameAt(key, value));
  const [low, high] = [values[0], values[values.length - 1]].map((value) =>
    linear ? Number(value) : Math.log10(Number(value)),
  );
  const scale: Axis = numeric
    ? {
        type: linear ? "linear" : "log",
        range: [low - 0.08 * (high - low), high + 0.08 * (high - low)],
        zeroline: false,
        ...(!linear && values.length <= 10 && { tickvals: values, ticktext: values.map(String) }),
      }
    : { type: "category", categoryarray: values.map(x), range: [-0.5, values.length - 0.5] };
  return { axis: { title: linear ? key : axisTitle(key, problemsOf(rows)), ...scale }, numeric, x };
}

/** Each seed as a point, and a line through their means. */
function curve(rows: Row[], key: string, measure: Measure, palette: Palette): Figure {
  const { axis } = MEASURES[measure];
  const of = measuring(rows, measure);
  const waiting = hasNoOutcome(rows);
  const values = valuesOf(rows, key);
  const { axis: xAxis, numeric, x } = across(rows, key);
  const colour = measure === "error" ? palette.error : palette.loss;
  const measured = rows.map(of).filter(Number.isFinite);
  const top = 1.5 * Math.max(...measured, measured.length > 0 ? 0 : 1);
  const means = values.map(
    (value) =>
      meanOf(
        rows.filter((row) => variedAt(row, key) === value),
        of,
      ) || null,
  );
  return {
    data: [
      {
        type: "scatter",
        name: "Mean",
        x: values.map(x),
        y: means,
        hoverinfo: "skip",
        ...(numeric
          ? { mode: "lines", line: { color: colour, dash: waiting ? "dot" : "solid" } }
          : { mode: "markers", marker: { symbol: "line-ew-open", size: 36, color: colour } }),
      },
      markers(waiting ? "Expected" : "Each seed", rows, (row) => [x(variedAt(row, key)), of(row)], {
        color: colour,
        opacity: 0.65,
        symbol: waiting ? "circle-open" : "circle",
      }),
      markers("Failed", rows, (row) => (row.failure ? [x(variedAt(row, key)), top] : undefined), {
        color: palette.ink,
        symbol: "x",
        size: 11,
      }),
    ],
    x: xAxis,
    y: {
      ...axis(rows.some(({ failure }) => failure) ? [...measured, top] : measured),
      showticklabels: waiting || measured.length > 0,
    },
    layout: {
      margin: { l: 60, r: 12, t: 8, b: 36 },
      ...(waiting && measure === "error" && awaitingErrors(palette)),
    },
  };
}

/** A curve for each group of rows, on the axes of them all. A click's tag is an index into `rows`. */
export function groupedFigure(
  rows: Row[],
  groups: { name: string; colour: string; has(row: Row): boolean }[],
  measure: Measure,
  palette: Palette,
): Figure {
  const [key] = Object.keys(rows[0].at);
  const of = measuring(rows, measure);
  const all = curve(rows, key, measure, palette);
  const lines = groups.map(({ name, colour, has }) => ({
    ...markers(name, rows, (row) => (has(row) ? [row.at[key], of(row)] : undefined), {
      color: colour,
    }),
    mode: "lines+markers",
    line: { color: colour },
  }));
  return { ...all, data: [...(lines as Trace[]), ...all.data.filter(({ name }) => name === "Failed")] };
}

/** The mean over the seeds at each pair of values, coloured on a log scale. It is laid out as the mosaic is. */
function heatMap(rows: Row[], [down, along]: string[], measure: Measure, palette: Palette): Figure {
  const xs = valuesOf(rows, along);
  const ys = valuesOf(rows, down);
  const grid = <T>(of: (cell: Row[]) => T): T[][] =>
    ys.map((y) => xs.map((x) => of(rows.filter(({ at }) => at[along] === x && at[down] === y))));
  const of = measuring(rows, measure);
  const label = (cell: Row[]): string =>
    (meanOf(cell, of) >= 0 ? MEASURES[measure].text(meanOf(cell, of)) : "") +
    (cell.some(({ failure }) => failure) ? " ✕" : "");
  const axis = (key: string, values: Value[]): Axis => ({
    title: axisTitle(key, problemsOf(rows)),
    tickvals: values.map((_, n) => n),
    ticktext: values.map((value) => nameAt(key, value)),
    showgrid: false,
    zeroline: false,
    range: [-0.5, values.length - 0.5],
  });
  const isEmpty = measure === "error" && hasNoOutcome(rows);
  const trace = {
    type: "heatmap",
    name: MEASURES[measure].title,
    z: grid((cell) => (isEmpty ? 0 : meanOf(cell, of) > 0 ? Math.log10(meanOf(cell, of)) : null)),
    text: grid(label),
    customdata: grid((cell) => rows.indexOf(cell[0])),
    texttemplate: xs.length <= 10 && ys.length <= 12 ? "%{text}" : "",
    textfont: { size: 12, color: palette.ink },
    hovertemplate: "%{text}<extra>click to open</extra>",
    colorscale: [
      [0, palette.grid],
      // Half strength, so that one ink can be read on every cell.
      [1, `${measure === "error" ? palette.error : palette.loss}88`],
    ],
    ...(isEmpty && { zmin: 0, zmax: 1 }),
    showscale: false,
    xgap: 2,
    ygap: 2,
  };
  return {
    data: [trace as unknown as Trace],
    x: axis(along, xs),
    y: { ...axis(down, ys), range: [ys.length - 0.5, -0.5] },
    layout: {
      margin: { l: 96, r: 12, t: 8, b: 40 },
      ...(isEmpty && hint("Errors appear as their runs finish", palette)),
    },
  };
}

/** A curve for one setting, and a heat map for two. */
export function sweepFigure(rows: Row[], measure: Measure, palette: Palette): Figure {
  const keys = Object.keys(rows[0].at);
  return keys.length === 2
    ? heatMap(rows, keys, measure, palette)
    : curve(rows, keys[0] ?? "seed", measure, palette);
}
