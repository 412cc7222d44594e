import { useCallback, type ReactElement } from "react";
import type { LossPoint } from "../../experiment/results.ts";
import { useRun } from "../../state/run.ts";
import { cursor, hint, line, LOSS_AXIS, type Figure, type LineStyle } from "../plots/figure.ts";
import { usePalette } from "../plots/palette.ts";
import { Plot } from "../plots/Plot.tsx";
import { PlotCard } from "../plots/PlotCard.tsx";
import type { Scene } from "./scene.ts";

/** A sample of the symmetric loss can be negative, so each point is averaged back until it is positive. */
export function lossLine(name: string, losses: LossPoint[], style: LineStyle): Figure["data"][number] {
  const smoothed = losses.map((_, n) => {
    let [sum, count] = [0, 0];
    while (count <= n && (count === 0 || sum <= 0)) sum += losses[n - count++].loss;
    return sum > 0 ? sum / count : NaN;
  });
  return line(
    name,
    losses.map(({ iteration }) => iteration),
    smoothed,
    style,
  );
}

export function LossPlot({ scene: { experiment } }: { scene: Scene }): ReactElement {
  const losses = useRun(({ record }) => record?.losses);
  const palette = usePalette();
  const figure = useCallback((): Figure => {
    const { steps, iterations, fitIterations } = experiment;
    return {
      data: [lossLine("Loss", losses ?? [], { colour: palette.loss, width: 1.5 })],
      x: { range: [0, fitIterations + steps * iterations], title: "iteration" },
      y: LOSS_AXIS,
      layout: losses?.length ? cursor(fitIterations, palette) : hint("Falls as the networks train", palette),
    };
  }, [experiment, losses, palette]);
  const latest = losses?.at(-1)?.loss.toExponential(1);
  return (
    <PlotCard title="Loss" aside={latest && <span className="figure-note">{latest}</span>}>
      <Plot
        name="loss"
        description="The training loss against the iteration, on a log scale."
        figure={figure}
        everyMs={400}
      />
    </PlotCard>
  );
}
