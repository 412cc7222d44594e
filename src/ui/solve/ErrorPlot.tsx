import { useCallback, type ReactElement } from "react";
import { percent, type Frame } from "../../experiment/results.ts";
import { methodOf } from "../../solver/methods.ts";
import { frameAt } from "../../state/run/run-record.ts";
import { usePlayback } from "../app.ts";
import { wordsOf } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import { cursor, hint, type Figure } from "../plots/figure.ts";
import { usePalette } from "../plots/palette.ts";
import { ERROR_AXIS, errorLine, estimatedErrorLine, frameError } from "../plots/run-traces.ts";
import { useRecord, type Scene } from "./scene.ts";

export function ErrorPlot({ scene }: { scene: Scene }): ReactElement {
  const { experiment, slice, preview } = scene;
  const frames = useRecord(scene, (record) => record.frames);
  const j = usePlayback((state) => state.j);
  const now = useRecord(scene, (record) => j < experiment.steps && frameAt(record, j)) || undefined;
  const palette = usePalette();
  const { estimatesError } = methodOf(experiment);
  const figure = useCallback((): Figure => {
    const waiting =
      preview.reference || estimatesError
        ? `${preview.reference ? "Grows" : "An estimate grows"} ${wordsOf(experiment.problem).walk}`
        : preview.awaited
          ? "Waiting for the reference"
          : "No reference to compare with";
    const hasError = (frame?: Frame): boolean => (frame?.reference ?? frame?.estimatedError) !== undefined;
    return {
      data: [
        errorLine("Error, %", frames ?? [], slice, { colour: palette.error }),
        ...(estimatesError ? [estimatedErrorLine(frames ?? [], { colour: palette.error, dash: "dot" })] : []),
      ],
      x: { range: [0, experiment.problem.T], title: "t" },
      y: ERROR_AXIS,
      layout:
        now && hasError(now) ? cursor(now.t, palette) : hasError(frames?.[1]) ? {} : hint(waiting, palette),
    };
  }, [experiment, frames, now, slice, preview, palette, estimatesError]);
  const figures = [
    now?.reference && percent(frameError(now, slice)),
    now?.estimatedError !== undefined &&
      `${percent(now.estimatedError)} estimated${now.reference ? " (dotted)" : ""}`,
  ];
  return (
    <Chart
      title="Error"
      aside={figures.filter(Boolean).join(" · ")}
      name="error"
      description={`The relative error over the slice against time, on a log scale.${estimatesError ? " The dotted line is the solver’s own estimate, which needs no reference." : ""}`}
      figure={figure}
      everyMs={250}
    />
  );
}
