import type { ReactElement } from "react";
import type { Row } from "../../state/compare/plan.ts";
import { useImported } from "../app.ts";
import { ConvergenceStudy } from "./studies/ConvergenceStudy.tsx";
import { DimensionStudy } from "./studies/DimensionStudy.tsx";
import { RaceStudy } from "./studies/RaceStudy.tsx";
import { SweepPlots } from "./sweep/SweepPlots.tsx";
import { TablesStudy } from "./studies/TablesStudy.tsx";
import { Mosaic } from "./mosaic/Mosaic.tsx";

const FIGURES = {
  sweep: SweepPlots,
  race: RaceStudy,
  tables: TablesStudy,
  convergence: ConvergenceStudy,
  dimension: DimensionStudy,
};

/** A list from a file, with the figures of the study that it came from, and each run's last wave. */
export function ImportedRuns({ rows }: { rows: Row[] }): ReactElement {
  const { list } = useImported();
  if (!list)
    return (
      <p className="card empty">
        An imported list stays in its file, and a link does not hold it. Press Import and choose the file.
      </p>
    );
  const Figure = list.drawnAs && FIGURES[list.drawnAs];
  return (
    <>
      {Figure && <Figure rows={rows} />}
      <Mosaic rows={rows} />
    </>
  );
}
