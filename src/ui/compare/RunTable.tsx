import { PinOff } from "lucide-react";
import type { ReactElement } from "react";
import { distinguish } from "../../experiment/differences.ts";
import { titleOf } from "../../experiment/title.ts";
import type { FullExperiment } from "../../experiment/experiment.ts";
import type { View } from "../../experiment/links/view.ts";
import { percent, waitOf } from "../../experiment/results.ts";
import { solverName } from "../../experiment/solver-choice.ts";
import { describeDuration } from "../../run/estimate.ts";
import { methodOf } from "../../solver/methods.ts";
import { errorOf, type Row } from "../../state/compare/plan.ts";
import { useImported, useView } from "../app.ts";
import { unpin } from "../keeping.ts";
import { Table } from "../controls/Table.tsx";
import { BACKEND_NAMES, describeFailure } from "../labels.ts";
import { Swatch } from "../plots/Legend.tsx";
import { seriesStyle } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import { openRow } from "./comparison.ts";
import { effortOf } from "./studies/race-standing.ts";

function describeError(row: Row): ReactElement | string {
  if (row.failure)
    return (
      <span className="fault" title={row.failure}>
        ✕ {describeFailure(row)}
      </span>
    );
  if (!row.run) return "…";
  if (!Number.isNaN(errorOf(row))) return percent(errorOf(row));
  const { estimatedError } = row.run.results;
  return estimatedError === undefined ? "no reference" : `${percent(estimatedError)}, estimated`;
}

/** A title such as "48-D plane wave" is wrong at any other d. */
const withoutDimension = (title: string): string =>
  title.replace(/^\d+-D (.)/, (_, first: string) => first.toUpperCase());

/** The dimension study's series differ in nearly every setting, and a list of them all would hide d. */
const nameInSeries = (experiment: FullExperiment): string =>
  `${withoutDimension(titleOf(experiment))}, ${solverName(methodOf(experiment))}, d = ${experiment.problem.dimension}`;

/** In a race, a solver and its level of effort decide all the other settings. */
const nameInRace = (row: Row): string => `${solverName(methodOf(row.experiment))}, with ${effortOf(row)}`;

function namesOf(rows: Row[], drawnAs?: View["study"]): string[] {
  const asRace = drawnAs === "race" ? rows.map(nameInRace) : [];
  if (new Set(asRace).size === rows.length) return asRace;
  const experiments = rows.map(({ experiment }) => experiment);
  return drawnAs === "dimension" ? experiments.map(nameInSeries) : distinguish(experiments);
}

export function RunTable({ rows }: { rows: Row[] }): ReactElement {
  const study = useView((view) => view.study);
  const pinned = study === "pins";
  const palette = usePalette();
  const { list } = useImported();
  const names = namesOf(rows, study === "imported" ? list?.drawnAs : study);
  const cells = rows.map((row, n) => [
    <span className="run-name" key="name">
      {pinned && <Swatch {...seriesStyle(n, palette)} />} {names[n]}
      {row.experiment.measureSteps && row.run && ` (M = ${row.run.results.experiment.steps})`}
    </span>,
    describeError(row),
    row.run
      ? describeDuration(waitOf(row.run.results)) + (row.run.results.fitReused ? ", fit reused" : "")
      : "",
    row.run ? BACKEND_NAMES[row.run.results.backend] : "",
    <span className="row-actions" key="actions">
      <button className="link" aria-label={`Open ${names[n]}`} onClick={() => openRow(row)}>
        Open
      </button>
      {pinned && (
        <button
          className="icon tiny"
          aria-label={`Unpin ${names[n]}`}
          title="Unpin"
          onClick={() => unpin(row.experiment)}
        >
          <PinOff />
        </button>
      )}
    </span>,
  ]);
  return (
    <div className="run-table">
      <Table label="Runs" columns={["Settings", "Error", "Time", "Backend", "In Solve"]} rows={cells} />
    </div>
  );
}
