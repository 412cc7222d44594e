import { useCallback, useMemo, type ReactElement } from "react";
import { titleOf } from "../../../experiment/title.ts";
import { solverName } from "../../../experiment/solver-choice.ts";
import { range } from "../../../numerics/vectors.ts";
import { METHODS } from "../../../solver/methods.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { useView } from "../../app.ts";
import { Chart } from "../../plots/Chart.tsx";
import { hint, type Axis, type Figure, type Trace } from "../../plots/figure.ts";
import { usePalette, type Palette } from "../../plots/palette.ts";
import { awaitingErrors, markers, opening, percentAxis } from "../marks.ts";
import { effortOf, runsOf } from "./race-standing.ts";
import { RaceTable } from "./RaceTable.tsx";
import { MEASURES } from "../sweep/sweep-figure.ts";

const { error, time } = MEASURES;
/** A shape for each solver, so that colour is not all that tells them apart. */
const SHAPES = ["circle", "diamond", "square", "triangle-up"];

/** A log axis of at least a decade, marked at 1 and 3. */
function secondsAxis(seconds: number[]): Axis {
  const logs = seconds.length > 0 ? seconds.map(Math.log10) : [0];
  const low = Math.min(...logs) - 0.5;
  const high = Math.max(...logs) + 0.5;
  const tickvals = range(Math.ceil(high - low) + 1).flatMap((n) =>
    [1, 3].map((mark) => Number((mark * 10 ** (Math.floor(low) + n)).toPrecision(1))),
  );
  return {
    title: "Time waited",
    type: "log",
    range: [low, high],
    tickvals,
    ticktext: tickvals.map((tick) => `${tick} s`),
  };
}

function raceFigure(rows: Row[], palette: Palette): Figure {
  const placed = rows.filter((row) => error.of(row) > 0);
  const data = METHODS.map((solver, n) => {
    const own = runsOf(placed, solver);
    const place = (row: Row): [number, number] | undefined =>
      own.includes(row) ? [time.of(row), error.of(row)] : undefined;
    return {
      ...markers(solverName(solver), rows, place, {
        color: palette.series[n],
        symbol: SHAPES[n % SHAPES.length],
        size: 11,
      }),
      mode: "lines+markers",
      line: { color: palette.series[n], width: 1.5 },
      text: own.map(effortOf),
      hovertemplate: "%{y:.2~g}% in %{x:.2~g} s<br>%{text}<extra>click to open</extra>",
    } as Trace;
  });
  const unchecked = rows.some(({ run }) => run);
  return {
    data,
    caption: rows.length > 0 ? titleOf(rows[0].experiment) : undefined,
    x: secondsAxis(placed.map(time.of)),
    y: percentAxis(placed.map(error.of)),
    layout: {
      margin: { l: 60, r: 12, t: 8, b: 36 },
      ...(placed.length === 0 &&
        (unchecked ? hint("There is no reference to measure errors by", palette) : awaitingErrors(palette))),
    },
  };
}

export function RaceStudy({ rows }: { rows: Row[] }): ReactElement {
  const palette = usePalette();
  const figure = useCallback(() => raceFigure(rows, palette), [rows, palette]);
  const onClick = useMemo(() => opening(rows), [rows]);
  const isImported = useView(({ study }) => study === "imported");
  const entered = METHODS.filter((solver) => runsOf(rows, solver).length > 0);
  return (
    <>
      {isImported || <RaceTable rows={rows} />}
      <div className="waves" style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
        <Chart
          title="Error against time"
          legend={entered.map((solver) => [
            solverName(solver),
            { colour: palette.series[METHODS.indexOf(solver)] },
          ])}
          name="race"
          description="Each run's error over the slice against the time it took, for each solver. The table below has every value."
          figure={figure}
          onClick={onClick}
        />
      </div>
      <p className="muted">
        Lower and further left is better. Each solver uses its own defaults. A time is the whole wait:
        choosing M, solving and checking the answer. Runs share this device, so times are rough.
        {rows.some(({ run }) => run && run.results.totalSeconds === undefined) &&
          " Some of these runs were saved by an earlier release, which timed only the solving."}
      </p>
    </>
  );
}
