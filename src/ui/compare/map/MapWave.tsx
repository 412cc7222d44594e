import { useCallback, useMemo, type ReactElement } from "react";
import { showsReal } from "../../../problem/physics/classical.ts";
import { slicePositions } from "../../../problem/slices.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { previewOf } from "../../../state/experiment/preview.ts";
import { axisTitleOf, formatTime, lossAxisOf, REFERENCE_NAMES, wordsOf } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { axisFor, extentOf } from "../../plots/extent.ts";
import type { Figure } from "../../plots/figure.ts";
import { Legend } from "../../plots/Legend.tsx";
import { WAVE_STYLES, type LineStyle } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { Plot } from "../../plots/Plot.tsx";
import { lossLine, lossScale } from "../../plots/run-traces.ts";
import { line } from "../../plots/traces.ts";
import { describeRuns } from "../caption.ts";
import { openRow } from "../comparison.ts";
import { momentOf, type Cell } from "../mosaic/mosaic-cells.ts";

interface Props {
  row: Row;
  cell: Cell;
  showsLoss: boolean;
}

/** One run of the map: its latest wave beside the reference, and its loss. Before it starts, the problem's own curves. */
export function MapWave({ row, cell, showsLoss }: Props): ReactElement {
  const palette = usePalette();
  const { problem } = row.experiment;
  const preview = useMemo(() => previewOf(problem), [problem]);
  const { wave } = wordsOf(problem);

  const curves = useMemo(() => {
    const moment = momentOf(cell, 1);
    const reference = moment ? moment.reference : preview.reference?.curves[0].slices[0];
    const all: [string, Float64Array | undefined, LineStyle][] = [
      ["Start", preview.terminal.slices[0].re, WAVE_STYLES.terminal(palette)],
      ["Estimate", moment?.estimate.re, WAVE_STYLES.estimate(palette)],
      [
        REFERENCE_NAMES[preview.reference?.kind ?? "numerical"],
        reference?.re,
        WAVE_STYLES.reference(palette),
      ],
    ];
    return all.flatMap(([name, values, style]) => (values ? [{ name, values, style }] : []));
  }, [cell, preview, palette]);

  const waveFigure = useCallback((): Figure => {
    const known = [preview.terminal, ...(preview.reference?.curves ?? [])].map(({ slices }) => slices[0].re);
    return {
      data: curves.map(({ name, values, style }) => line(name, slicePositions(problem), values, style)),
      caption: `${describeRuns([cell.experiment])} · ${cell.label}`,
      x: { title: axisTitleOf(problem, 0) },
      y: { range: extentOf([cell.extent, axisFor(known)]) },
    };
  }, [curves, preview, problem, cell]);

  const lossFigure = useCallback(
    (): Figure => ({
      data: [lossLine("Loss", cell.losses, { colour: palette.loss, width: 1.5 })],
      x: { title: lossAxisOf(cell.experiment), rangemode: "tozero" },
      y: lossScale([cell.experiment]),
    }),
    [cell, palette],
  );

  const t = momentOf(cell, 1)?.frame?.t;
  return (
    <div className="map-run">
      <section className="card plot-card" aria-label="The chosen run">
        <div className="plot-heading">
          <h2>
            {showsReal(problem) ? wave : `Re ${wave}`}
            {t !== undefined && ` at t = ${formatTime(t)}`}
          </h2>
          <button className="link" onClick={() => openRow(row)}>
            Open in Solve
          </button>
          <p>
            {cell.label}: <strong data-bad={cell.bad}>{cell.state}</strong>
          </p>
          <Legend entries={curves.map(({ name, style }) => [name, style])} />
        </div>
        <Plot
          name="map-wave"
          description="The chosen run’s solution, beside the reference."
          everyMs={100}
          figure={waveFigure}
        />
      </section>
      {showsLoss && (
        <Chart
          title="Loss"
          name="map-loss"
          description="The chosen run’s loss as it trains."
          everyMs={100}
          figure={lossFigure}
        />
      )}
    </div>
  );
}
