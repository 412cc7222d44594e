import { useCallback, type ReactElement } from "react";
import { percent, relativeError, type Frame } from "../../experiment/results.ts";
import { usePlayback } from "../../state/playback.ts";
import { frameAt } from "../../state/run-record.ts";
import { useRun } from "../../state/run.ts";
import { cursor, hint, line, type Axis, type Figure, type LineStyle } from "../plots/figure.ts";
import { usePalette } from "../plots/palette.ts";
import { Plot } from "../plots/Plot.tsx";
import { PlotCard } from "../plots/PlotCard.tsx";
import type { Scene } from "./scene.ts";

const errorOf = ({ estimate, reference }: Frame, slice: number): number =>
  reference ? relativeError(estimate.slices[slice], reference.slices[slice]) : NaN;

/** Step M is G itself, and has no error to draw. */
export function errorLine(
  name: string,
  frames: Frame[],
  slice: number,
  style: LineStyle,
): Figure["data"][number] {
  const steps = frames.filter(({ j }, n) => n > 0 || j === 0);
  const trace = line(
    name,
    steps.map(({ t }) => t),
    steps.map((frame) => 100 * errorOf(frame, slice)),
    style,
  );
  return {
    ...trace,
    mode: steps.length <= 16 ? "lines+markers" : "lines",
    marker: { size: 4 },
    cliponaxis: false,
  } as typeof trace;
}

export const PERCENT_AXIS: Axis = {
  type: "log",
  range: [-4.2, 2.2],
  tickvals: [0.0001, 0.01, 1, 100],
  ticktext: ["10⁻⁴%", "0.01%", "1%", "100%"],
};

export function ErrorPlot({ scene: { experiment, slice, preview } }: { scene: Scene }): ReactElement {
  const frames = useRun(({ record }) => record?.frames);
  const j = usePlayback((state) => state.j);
  const now = useRun(({ record }) => record && j < experiment.steps && frameAt(record, j)) || undefined;
  const palette = usePalette();
  const figure = useCallback((): Figure => {
    const waiting = preview.reference ? "Grows from T back to 0" : "No reference to compare with";
    return {
      data: [errorLine("Error, %", frames ?? [], slice, { colour: palette.error })],
      x: { range: [0, experiment.problem.T], title: "t" },
      y: PERCENT_AXIS,
      layout: now?.reference ? cursor(now.t, palette) : frames?.[1]?.reference ? {} : hint(waiting, palette),
    };
  }, [experiment, frames, now, slice, preview, palette]);
  return (
    <PlotCard
      title="Error"
      aside={now?.reference && <span className="figure-note">{percent(errorOf(now, slice))}</span>}
    >
      <Plot
        name="error"
        description="The relative error over the slice against time, on a log scale."
        figure={figure}
        everyMs={250}
      />
    </PlotCard>
  );
}
