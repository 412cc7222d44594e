import { useState, type ReactElement } from "react";
import { bestKnownError, type Row } from "../../../state/compare/plan.ts";
import { useQueue } from "../../app.ts";
import { describeFailure } from "../../labels.ts";
import { useCells } from "../mosaic/use-cells.ts";
import { valuesOf } from "../sweep/sweep-figure.ts";
import { MapGrid } from "./MapGrid.tsx";
import { MapWave } from "./MapWave.tsx";
import { SHADE_MARKS } from "./shade.ts";
import "../../styles/error-map.css";

function bestSoFar(rows: Row[]): number {
  const errors = rows.map((row) => (bestKnownError(row) >= 0 ? bestKnownError(row) : Infinity));
  return errors.indexOf(Math.min(...errors));
}

function ColourKey({ rows }: { rows: Row[] }): ReactElement {
  const failures = [...new Set(rows.filter(({ failure }) => failure).map(describeFailure))];
  return (
    <div className="map-key">
      <span className="map-scale">
        {SHADE_MARKS.map((error) => (
          <span key={error}>{100 * error}%</span>
        ))}
      </span>
      {failures.length > 0 && <span>✕ {failures.join(" or ")}</span>}
    </div>
  );
}

/** A sweep as a grid that is coloured by error. Until a cell is pointed at, the best so far is plotted beside it. */
export function ErrorMap({ rows }: { rows: Row[] }): ReactElement {
  const { cells } = useCells(rows);
  const [chosen, setChosen] = useState<number>();
  const isRunning = useQueue(({ status }) => status === "running");
  const awaitsRun = !isRunning && rows.some(({ run, failure }) => !run && !failure);
  const shown = chosen !== undefined && chosen < rows.length ? chosen : bestSoFar(rows);
  const [down, across] = Object.keys(rows[0].at);
  const isShallow = !across || valuesOf(rows, down).length <= 2;
  return (
    <div className="error-map" data-shallow={isShallow}>
      <section className="card plot-card" aria-label="Error of each run">
        <div className="plot-heading">
          <h2>
            Error of each run{" "}
            <small>
              {awaitsRun
                ? "Press Run. Each cell shows how long it should take"
                : "Point or tap to see its solution"}
            </small>
          </h2>
          <ColourKey rows={rows} />
        </div>
        <MapGrid rows={rows} cells={cells} shown={shown} isRunning={isRunning} onShow={setChosen} />
      </section>
      <MapWave
        row={rows[shown]}
        cell={cells[shown]}
        showsLoss={cells.some(({ losses }) => losses.length > 0)}
      />
    </div>
  );
}
