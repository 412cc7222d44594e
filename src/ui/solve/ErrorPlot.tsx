import { useCallback, type ReactElement } from "react";
import { percent } from "../../experiment/results.ts";
import { frameAt } from "../../state/run/run-record.ts";
import { usePlayback } from "../app.ts";
import { wordsOf } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import { cursor, hint, type Figure } from "../plots/figure.ts";
import { usePalette } from "../plots/palette.ts";
import { ERROR_AXIS, errorLine, frameError } from "../plots/run-traces.ts";
import { useRecord, type Scene } from "./scene.ts";

export function ErrorPlot({ scene }: { scene: Scene }): ReactElement {
  const { experiment, slice, preview } = scene;
  const frames = useRecord(scene, (record) => record.frames);
  const j = usePlayback((state) => state.j);
  const now = useRecord(scene, (record) => j < experiment.steps && frameAt(record, j)) || undefined;
  const palette = usePalette();
  const figure = useCallback((): Figure => {
    const waiting = preview.reference
      ? `Grows ${wordsOf(experiment.problem).walk}`
      : preview.awaited
        ? "Waiting for the reference"
        : "No reference to compare with";
    return {
      data: [errorLine("Error, %", frames ?? [], slice, { colour: palette.error })],
      x: { range: [0, experiment.problem.T], title: "t" },
      y: ERROR_AXIS,
      layout: now?.reference ? cursor(now.t, palette) : frames?.[1]?.reference ? {} : hint(waiting, palette),
    };
  }, [experiment, frames, now, slice, preview, palette]);
  return (
    <Chart
      title="Error"
      aside={now?.reference && percent(frameError(now, slice))}
      name="error"
      description="The relative error over the slice against time, on a log scale."
      figure={figure}
      everyMs={250}
    />
  );
}
