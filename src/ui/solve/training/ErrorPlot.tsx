import { use, useCallback, type ReactElement } from "react";
import { percent, type Frame } from "../../../experiment/results.ts";
import { methodOf } from "../../../solver/methods.ts";
import { frameAt } from "../../../state/run/run-record.ts";
import { usePlayback } from "../../app.ts";
import { wordsOf } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { cursor, hint, type Figure, type Trace } from "../../plots/figure.ts";
import { Enlarged } from "../../plots/large-type.ts";
import { usePalette, type Palette } from "../../plots/palette.ts";
import { ERROR_AXIS, errorLine, estimatedErrorLine, frameError } from "../../plots/run-traces.ts";
import { useRecord, type Scene } from "../scene.ts";
import { GHOST_NAME, ghostStyle } from "../tries/ghost.ts";
import { useGhost } from "../tries/use-ghost.ts";
import { TIGHT_MARGIN } from "./training-figures.ts";

/** The last try's error or, with no reference, its solver's estimate. It may lie off the axes, so it is cut there. */
function ghostError(frames: Frame[], palette: Palette): Trace {
  const style = ghostStyle(palette);
  const trace = frames.at(-1)?.reference
    ? errorLine("", frames, "worst", style)
    : estimatedErrorLine(frames, style);
  return { ...trace, name: GHOST_NAME, cliponaxis: true } as Trace;
}

export function ErrorPlot({ scene }: { scene: Scene }): ReactElement {
  const { experiment, preview } = scene;
  const frames = useRecord(scene, (record) => record.frames);
  const j = usePlayback((state) => state.j);
  const now = useRecord(scene, (record) => j < experiment.steps && frameAt(record, j)) || undefined;
  const ghost = useGhost(scene);
  const palette = usePalette();
  const { estimatesError } = methodOf(experiment);
  const figure = useCallback((): Figure => {
    const { T } = experiment.problem;
    const waiting =
      preview.reference || estimatesError
        ? `${preview.reference ? "Grows" : "Estimated"}<br>${wordsOf(experiment.problem).walk}`
        : preview.awaited
          ? "Waiting for<br>the reference"
          : "No reference";
    const hasError = (frame?: Frame): boolean => (frame?.reference ?? frame?.estimatedError) !== undefined;
    return {
      data: [
        ...(ghost ? [ghostError(ghost.frames, palette)] : []),
        errorLine("Error, %", frames ?? [], "worst", { colour: palette.error }),
        ...(estimatesError ? [estimatedErrorLine(frames ?? [], { colour: palette.error, dash: "dot" })] : []),
      ],
      x: { range: [0, T], tickvals: [0, T], ticktext: ["0", "T"], zeroline: false },
      y: { ...ERROR_AXIS, ticklabeloverflow: "allow" },
      layout: {
        margin: TIGHT_MARGIN,
        ...(now && hasError(now)
          ? cursor(now.t, palette)
          : hasError(frames?.[1]) || hasError(ghost?.frames[1])
            ? {}
            : hint(waiting, palette)),
      },
    };
  }, [experiment, frames, now, preview, palette, estimatesError, ghost]);
  const enlarged = use(Enlarged);
  // A small panel has room for one figure, and the true error is the better.
  const estimated = enlarged || !now?.reference ? now?.estimatedError : undefined;
  const figures = [
    now?.reference && percent(frameError(now, "worst")),
    estimated !== undefined && `${percent(estimated)} estimated`,
  ];
  return (
    <Chart
      title={enlarged ? "Error: how wrong it is" : "Error"}
      aside={figures.filter(Boolean).join(" · ")}
      name="error"
      description={`The relative error against time, on a log scale. Like the verdict, it takes the worst slice or the plane.${estimatesError ? " The dotted line is the solver’s own estimate, which needs no reference." : ""}`}
      figure={figure}
      everyMs={250}
    />
  );
}
