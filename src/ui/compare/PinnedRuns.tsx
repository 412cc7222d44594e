import { useState, type ReactElement } from "react";
import { titleOf } from "../../experiment/title.ts";
import type { FinishedRun } from "../../experiment/files/results-file.ts";
import type { Frame } from "../../experiment/results.ts";
import { peak } from "../../formula/wave.ts";
import { showsReal } from "../../problem/physics/classical.ts";
import { isForward } from "../../problem/problem.ts";
import { slicePositions, type Curves } from "../../problem/slices.ts";
import type { Row } from "../../state/compare/plan.ts";
import { axisTitleOf, formatTime, lossAxisOf, wordsOf } from "../labels.ts";
import { realSlope } from "../network/slope.ts";
import { Chart } from "../plots/Chart.tsx";
import { axisFor, type Extent } from "../plots/extent.ts";
import type { Figure } from "../plots/figure.ts";
import { Legend } from "../plots/Legend.tsx";
import { seriesStyle, WAVE_STYLES, type LineStyle } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import { ERROR_AXIS, errorLine, lossLine, lossScale } from "../plots/run-traces.ts";
import { line } from "../plots/traces.ts";
import { runNames } from "./run-names.ts";

const TICKS = 200;

const PART_NAMES = { re: "real part", im: "imaginary part", slope: "slope" };
type Part = keyof typeof PART_NAMES;

interface Series extends FinishedRun {
  name: string;
  style: LineStyle;
}

const nearestFrame = (frames: Frame[], t: number): Frame =>
  frames.reduce((best, frame) => (Math.abs(frame.t - t) < Math.abs(best.t - t) ? frame : best));

/** Runs of one equation on one pair of plots, each at its step nearest to t. */
function Waves({ group, share, titled }: { group: Series[]; share: number; titled: boolean }): ReactElement {
  const palette = usePalette();
  const { experiment } = group[0].results;
  const { problem } = experiment;
  const t = share * problem.T;
  const s = slicePositions(problem);
  const finest = group.reduce((a, b) => (b.frames.length > a.frames.length ? b : a)).frames;
  const height =
    1.15 * Math.max(...finest.map(({ estimate, reference }) => peak((reference ?? estimate).slices[0])));
  const valuesOf = ({ slices }: Curves, part: Part): Float64Array =>
    part === "slope" ? realSlope(slices[0].re, problem) : slices[0][part];
  // Where G jumps, the slope has no bound at first, so its axis is set by the later steps.
  const realAxis = (part: Part): Extent =>
    axisFor(
      finest
        .slice(part === "slope" ? Math.floor(finest.length / 4) : 0)
        .map(({ estimate, reference }) => valuesOf(reference ?? estimate, part)),
    );
  const figure = (part: Part): Figure => {
    const curves = nearestFrame(finest, t).reference;
    const reference = curves && valuesOf(curves, part);
    return {
      data: [
        ...group.map(({ name, frames, style }) =>
          line(name, s, valuesOf(nearestFrame(frames, t).estimate, part), style),
        ),
        ...(reference ? [line("Reference", s, reference, WAVE_STYLES.reference(palette))] : []),
      ],
      x: { title: axisTitleOf(problem, 0) },
      y: { range: real ? realAxis(part) : [-height, height] },
    };
  };
  const real = showsReal(problem);
  const { wave } = wordsOf(problem);
  const names = real ? { re: wave, slope: `The slope of ${wave}` } : { re: `Re ${wave}`, im: `Im ${wave}` };
  return (
    <div className="waves pinned">
      {(Object.entries(names) as [Part, string][]).map(([part, name]) => (
        <Chart
          key={part}
          title={`${name} at t = ${formatTime(t)}`}
          aside={titled && titleOf(experiment)}
          name={part}
          description={`The ${real && part === "re" ? "solution" : PART_NAMES[part]} of each pinned run, beside the reference.`}
          figure={() => figure(part)}
        />
      ))}
    </div>
  );
}

export function PinnedRuns({ rows }: { rows: Row[] }): ReactElement {
  const palette = usePalette();
  const [chosenTick, setTick] = useState<number>();
  const names = runNames(rows);
  const series = rows.flatMap(({ run }, n): Series[] =>
    run ? [{ ...run, name: names[n], style: seriesStyle(n, palette) }] : [],
  );
  if (series.length === 0) {
    const advice =
      rows.length > 0
        ? "These runs are not in this browser yet. Press Run to make them."
        : "Nothing is pinned yet. Finish a run on the Solve screen and press Pin, then change a setting and pin that run too.";
    return <p className="card empty">{advice}</p>;
  }
  const trained = series.filter(({ results }) => results.losses.length > 0);
  const lossAxes = [...new Set(trained.map(({ results }) => lossAxisOf(results.experiment)))];
  // At first, the end of the walk.
  const tick = chosenTick ?? (isForward(series[0].results.experiment.problem) ? TICKS : 0);
  const equationOf = ({ results }: Series): string =>
    JSON.stringify({ ...results.experiment.problem, exact: "" });
  const groups = [...new Set(series.map(equationOf))].map((key) =>
    series.filter((run) => equationOf(run) === key),
  );
  return (
    <>
      <Legend
        entries={[
          ...series.map(({ name, style }): [string, LineStyle] => [name, style]),
          ["Reference", WAVE_STYLES.reference(palette)],
        ]}
      />
      {groups.map((group) => (
        <Waves key={equationOf(group[0])} group={group} share={tick / TICKS} titled={groups.length > 1} />
      ))}
      <div className="time-bar">
        <span>0</span>
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={`${tick / TICKS} T`}
          min={0}
          max={TICKS}
          value={tick}
          onChange={({ target }) => setTick(Number(target.value))}
        />
        <var>T</var>
      </div>
      <div className="diagnostics">
        <Chart
          title="Error"
          name="error"
          description="Each pinned run’s error against time."
          everyMs={300}
          figure={() => ({
            data: series.map(({ name, frames, style }) => errorLine(name, frames, 0, style)),
            x: { title: "t" },
            y: ERROR_AXIS,
          })}
        />
        {trained.length > 0 && (
          <Chart
            title="Loss"
            name="loss"
            description="Each pinned run’s loss as it trains."
            everyMs={300}
            figure={() => ({
              data: series.map(({ name, results, style }) =>
                lossLine(name, results.losses, { ...style, width: 1.5 }),
              ),
              x: { title: lossAxes.join(", or "), rangemode: "tozero" },
              y: lossScale(trained.map(({ results }) => results.experiment)),
            })}
          />
        )}
      </div>
    </>
  );
}
