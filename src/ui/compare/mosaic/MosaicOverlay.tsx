import type { ReactElement } from "react";
import { slicePositions } from "../../../problem/slices.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { axisTitleOf, formatTime, lossAxisOf } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { extentOf } from "../../plots/extent.ts";
import type { Figure } from "../../plots/figure.ts";
import { Swatch } from "../../plots/Legend.tsx";
import { seriesStyle, WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { lossLine } from "../../plots/run-traces.ts";
import { line } from "../../plots/traces.ts";
import { describeRuns } from "../caption.ts";
import { openRow } from "../comparison.ts";
import type { MosaicView } from "./draw-mosaic.ts";
import { axisOfPart, momentOf, partOf, type Cell } from "./mosaic-cells.ts";

interface Props {
  picked: { row: Row; cell: Cell }[];
  view: MosaicView;
  partName: string;
  onClear(): void;
}

/** The cells that were clicked, on one pair of axes. */
export function MosaicOverlay({ picked, view, partName, onClear }: Props): ReactElement {
  const palette = usePalette();
  const cells = picked.map(({ cell }) => cell);
  const { experiment } = cells[0];

  // A run that stopped early, or is still going, may be at another time than the rest.
  const times = cells.flatMap((cell) => momentOf(cell, view.walked)?.frame?.t ?? []);

  const hasReference = cells.some(({ frames }) => frames.some(({ reference }) => reference));

  function waveFigure(): Figure {
    const references = new Set<string>();
    const data = cells.flatMap((cell, n) => {
      const moment = momentOf(cell, view.walked);
      if (!moment) return [];
      const { problem } = cell.experiment;
      const s = slicePositions(problem);
      const estimate = line(cell.name, s, partOf(moment.estimate, view.part), seriesStyle(n, palette));
      // Runs of one problem at one time share a reference.
      const shared = JSON.stringify([problem, moment.frame?.t]);
      if (!moment.reference || references.has(shared)) return [estimate];
      references.add(shared);
      const name = references.size > 1 ? `Reference, ${cell.name}` : "Reference";
      return [estimate, line(name, s, partOf(moment.reference, view.part), WAVE_STYLES.reference(palette))];
    });
    return {
      data,
      caption: describeRuns(cells.map((cell) => cell.experiment)),
      x: { title: axisTitleOf(experiment.problem, 0) },
      y: { range: axisOfPart(extentOf(cells.map(({ extent }) => extent)), view.part) },
    };
  }

  return (
    <>
      <div className="mosaic-picks">
        {picked.map(({ row, cell }, n) => (
          <button key={n} aria-label={`Open ${cell.name} in Solve`} onClick={() => openRow(row)}>
            <Swatch {...seriesStyle(n, palette)} /> {cell.name} <span>Open in Solve</span>
          </button>
        ))}
        <button className="link" onClick={onClear}>
          Clear
        </button>
      </div>
      <div className="waves pinned">
        <Chart
          title={`${partName}, overlaid`}
          legend={hasReference ? [["Reference", WAVE_STYLES.reference(palette)]] : []}
          aside={times.length > 0 && `t = ${[...new Set(times.map(formatTime))].join(", ")}`}
          name="overlay-wave"
          description="The solutions of the chosen cells, beside the reference."
          everyMs={100}
          figure={waveFigure}
        />
        {cells.some(({ losses }) => losses.length > 0) && (
          <Chart
            title="Loss, overlaid"
            name="overlay-loss"
            description="The losses of the chosen cells as they train."
            everyMs={300}
            figure={() => ({
              data: cells.map(({ name, losses }, n) =>
                lossLine(name, losses, { ...seriesStyle(n, palette), width: 1.5 }),
              ),
              x: { title: lossAxisOf(experiment), rangemode: "tozero" },
              y: { type: "log", range: view.decades, exponentformat: "power" },
            })}
          />
        )}
      </div>
    </>
  );
}
