import { use, useCallback, type ReactElement } from "react";
import { formatNumber } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { Enlarged } from "../../plots/large-type.ts";
import { usePalette } from "../../plots/palette.ts";
import { useRecord, type Scene } from "../scene.ts";
import { useGhost } from "../tries/use-ghost.ts";
import { lossFigure } from "./training-figures.ts";

export function LossPlot({ scene }: { scene: Scene }): ReactElement {
  const { experiment } = scene;
  const losses = useRecord(scene, (record) => record.losses);
  const ghost = useGhost(scene);
  const palette = usePalette();
  const figure = useCallback(
    () => lossFigure(experiment, losses ?? [], palette, ghost),
    [experiment, losses, palette, ghost],
  );
  const latest = losses?.at(-1)?.loss;
  return (
    <Chart
      title={use(Enlarged) ? "Loss: what training shrinks" : "Loss"}
      aside={latest === undefined ? "should fall" : formatNumber(latest)}
      name="loss"
      description="The training loss on a log scale: during the first fit to the given values, which is shaded, and then during the time steps."
      figure={figure}
      everyMs={400}
    />
  );
}
