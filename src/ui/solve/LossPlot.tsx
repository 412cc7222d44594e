import { useCallback, type ReactElement } from "react";
import { methodOf } from "../../solver/methods.ts";
import { lossAxisOf } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import { cursor, hint, type Figure } from "../plots/figure.ts";
import { usePalette } from "../plots/palette.ts";
import { lossLine, lossScale } from "../plots/run-traces.ts";
import { useRecord, type Scene } from "./scene.ts";

export function LossPlot({ scene }: { scene: Scene }): ReactElement {
  const { experiment } = scene;
  const losses = useRecord(scene, (record) => record.losses);
  const palette = usePalette();
  const figure = useCallback((): Figure => {
    const iterationAt = (j: number): number => methodOf(experiment).iterationAt?.(experiment, j) ?? 0;
    // Where the first fit is given a share of the axis, the ticks count the time steps after it.
    const counts = [0, Math.round(experiment.steps / 2), experiment.steps];
    const ticks = methodOf(experiment).lossAxis
      ? { tickvals: counts.map((n) => iterationAt(experiment.steps - n)), ticktext: counts.map(String) }
      : {};
    return {
      data: [lossLine("Loss", losses ?? [], { colour: palette.loss, width: 1.5 })],
      x: { range: [0, iterationAt(0)], title: lossAxisOf(experiment), ...ticks },
      y: lossScale([experiment]),
      layout: losses?.length
        ? cursor(iterationAt(experiment.steps), palette)
        : hint("Falls as the networks train", palette),
    };
  }, [experiment, losses, palette]);
  const latest = losses?.at(-1)?.loss.toExponential(1);
  return (
    <Chart
      title="Loss"
      aside={latest}
      name="loss"
      description={`The training loss on a log scale. Along the axis: ${lossAxisOf(experiment)}.`}
      figure={figure}
      everyMs={400}
    />
  );
}
