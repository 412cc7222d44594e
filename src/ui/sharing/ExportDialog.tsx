import { useState, type ReactElement } from "react";
import { useView } from "../app.ts";
import { Dialog, type DialogProps } from "../controls/Dialog.tsx";
import { drawings } from "../plots/drawing.ts";
import { ComparisonExports } from "./ComparisonExports.tsx";
import { ExportRow } from "./ExportRow.tsx";
import { exportDrawing, exportPlot, shownPlots, type ShownPlot } from "./plot-image.ts";
import { RepeatCommand } from "./RepeatCommand.tsx";
import { RunExports } from "./RunExports.tsx";

function formatsOf(plot: ShownPlot): Record<string, () => void | Promise<void>> {
  const draw = drawings.get(plot.element);
  if (draw) return { PNG: () => exportDrawing(plot, draw) };
  return { PNG: () => exportPlot(plot, "png"), SVG: () => exportPlot(plot, "svg") };
}

export default function ExportDialog({ onClose }: DialogProps): ReactElement {
  const [plots] = useState(shownPlots);
  const { screen, study } = useView();
  return (
    <Dialog title="Export" onClose={onClose}>
      {screen === "solve" && (
        <>
          <ul className="rows">
            <RunExports />
          </ul>
          <RepeatCommand command="solve" name="experiment" />
        </>
      )}
      {screen === "compare" && (
        <>
          <ul className="rows">
            <ComparisonExports />
          </ul>
          <RepeatCommand command="sweep" name={study} />
        </>
      )}
      {plots.length > 0 && (
        <section>
          <h3>Figures</h3>
          <ul className="rows">
            {plots.map((plot, n) => (
              <ExportRow key={n} title={plot.title} formats={formatsOf(plot)} />
            ))}
          </ul>
        </section>
      )}
      {screen === "benchmark" && plots.length === 0 && (
        <p className="muted">There is no plot on this screen.</p>
      )}
    </Dialog>
  );
}
