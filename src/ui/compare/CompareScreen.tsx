import { useEffect, useMemo, type ComponentType, type ReactElement } from "react";
import { VIEW_FIELDS, type View } from "../../experiment/links/view.ts";
import type { Row } from "../../state/compare/plan.ts";
import { setView, useImported, useRun, useView } from "../app.ts";
import { recallOutcomes } from "../keeping.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { resumeQueue, startUnasked, stopUnasked, useComparison } from "./comparison.ts";
import { ErrorMap } from "./map/ErrorMap.tsx";
import { ConvergenceStudy } from "./studies/ConvergenceStudy.tsx";
import { DimensionStudy } from "./studies/DimensionStudy.tsx";
import { PinnedRuns } from "./PinnedRuns.tsx";
import { QueueControls } from "./QueueControls.tsx";
import { RaceStudy } from "./studies/RaceStudy.tsx";
import { RunTable } from "./RunTable.tsx";
import { StudyCards } from "./studies/StudyCards.tsx";
import { usePrepared } from "./studies/use-prepared.ts";
import { Subject } from "./Subject.tsx";
import { SweepForm } from "./sweep/SweepForm.tsx";
import { SweepPlots } from "./sweep/SweepPlots.tsx";
import { TablesStudy } from "./studies/TablesStudy.tsx";
import { Mosaic } from "./mosaic/Mosaic.tsx";
import "../styles/compare.css";

const FIGURES: Record<View["study"], ComponentType<{ rows: Row[] }>> = {
  map: ErrorMap,
  sweep: SweepPlots,
  pins: PinnedRuns,
  imported: ImportedRuns,
  tunnelling: SweepPlots,
  race: RaceStudy,
  tables: TablesStudy,
  convergence: ConvergenceStudy,
  dimension: DimensionStudy,
  architecture: SweepPlots,
};

/** A list from a file, with the figures of the study that it came from, and each run's last wave. */
function ImportedRuns({ rows }: { rows: Row[] }): ReactElement {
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

export default function CompareScreen(): ReactElement {
  const study = useView((view) => view.study);
  const offersImported = useImported(({ list }) => Boolean(list)) || study === "imported";
  const isPrepared = usePrepared();
  const { points, rows, fault, isQuick } = useComparison(isPrepared);
  const experiments = useMemo(() => points.map(({ experiment }) => experiment), [points]);
  useEffect(() => {
    void recallOutcomes(experiments);
    resumeQueue(experiments);
  }, [experiments]);
  const isSolving = useRun(({ status }) => status === "running");
  useEffect(() => {
    if (!isQuick || isSolving) return;
    startUnasked(experiments);
    return stopUnasked;
  }, [experiments, isQuick, isSolving]);

  const Figure = FIGURES[study];
  const { map, sweep, pins } = VIEW_FIELDS.study.options;
  // Pins and imports explain themselves when there are none, and a race with every solver left out still lists them.
  const hasFigure =
    rows.length > 0 || study === "pins" || study === "imported" || (study === "race" && !fault);
  return (
    <main className="solve compare">
      <div className="panel">
        <div className="panel-scroll">
          <section className="compare-choices" aria-label="What to compare">
            <Segmented
              label="Compare"
              options={{ map, sweep, pins, ...(offersImported && { imported: "Imported" }) }}
              value={study}
              onChange={(study) => setView({ study })}
            />
            {study === "sweep" && <SweepForm />}
            {fault && (
              <p className="fault" role="alert">
                {fault}
              </p>
            )}
          </section>
          <StudyCards isPrepared={isPrepared} />
        </div>
        <QueueControls experiments={experiments} />
      </div>
      <div className="stage" key={study}>
        <Subject rows={rows} />
        {!isPrepared && <p className="card empty">Preparing this study’s problems…</p>}
        {study === "sweep" && rows.length > 0 && <Mosaic rows={rows} />}
        {hasFigure && <Figure rows={rows} />}
        {study === "tunnelling" && rows.length > 0 && <Mosaic rows={rows} />}
        {rows.length > 0 && study !== "map" && <RunTable rows={rows} />}
      </div>
    </main>
  );
}
