import type { ReactElement } from "react";
import { toCsv, type Cell } from "../../experiment/files/csv.ts";
import { parametersText } from "../../experiment/problems/parameters.ts";
import type { Question } from "../../experiment/sweeps/question.ts";
import { divergedRun, parameterNames } from "../../experiment/sweeps/sweep.ts";
import { readVary, varyEntries } from "../../experiment/sweeps/vary.ts";
import { additionsAfter, settingsIn, versionOf } from "../../experiment/versions/versions.ts";
import { experimentRun, type Row } from "../../state/compare/plan.ts";
import { useSubject, useView } from "../app.ts";
import { useComparison } from "../compare/comparison.ts";
import { answerOf, useQuestion } from "../compare/sweep/question.ts";
import { downloadCsv, downloadJson } from "./download.ts";
import { ExportRow } from "./ExportRow.tsx";

/** The first release's columns keep their places, and later ones follow. */
// prettier-ignore
const COLUMNS = [
  "example", "terminal", "driver", "dimension", "nu", "T", "window",
  ...settingsIn(1),
  "ranOn", "seconds", "originRe", "originIm", "originError", "sliceError", "failure",
  "initial", "potential", "g", "hbar", "mass", "boundary", "parameters",
  ...additionsAfter(1).flatMap(({ settings = [] }) => settings),
  "fitReused", "totalSeconds",
] as const;

function rowCells(row: Row): Cell[] {
  const { problem, measureSteps, ...settings } = experimentRun(row);
  const { backend, seconds, totalSeconds, fitReused, origin, slices } = row.run?.results ?? {};
  const cells = {
    ...settings,
    ...problem,
    steps: measureSteps ? undefined : settings.steps,
    window: Array.isArray(problem.window) ? `[${problem.window.join(", ")}]` : problem.window,
    parameters: problem.parameters && parametersText(problem.parameters),
    ranOn: backend,
    seconds,
    totalSeconds,
    fitReused: fitReused && "true",
    originRe: origin?.estimate[0],
    originIm: origin?.estimate[1],
    originError: origin?.relativeError,
    sliceError: slices?.[0].relativeError,
    failure: row.failure,
  };
  return COLUMNS.map((column) => cells[column]);
}

/** With a physical result, what is varied gets columns of its own, to plot that result against. */
function comparisonCsv(rows: Row[], question?: Question): string {
  const varied = Object.keys(rows[0]?.at ?? {}).map((key) => `varied_${key}`);
  const asked = question ? [...varied, "result", "marker", "resultValue", "resultReference"] : [];
  function answerCells(row: Row): Cell[] {
    if (!question) return [];
    const { result, marker, value, reference } = answerOf(row, question);
    return [...Object.values(row.at), result, marker, value, reference];
  }
  const later = rows.some(({ experiment }) => experiment.problem.before) ? (["before"] as const) : [];
  return toCsv(
    [...COLUMNS, ...asked, "equation", ...later],
    rows.map((row) => [
      ...rowCells(row),
      ...answerCells(row),
      row.experiment.problem.equation ?? "schrodinger",
      ...later.map((key) => row.experiment.problem[key]),
    ]),
  );
}

/** Each run as `backwave sweep` prints it. */
function rowJson(row: Row, question?: Question): object {
  const { experiment, run, failure = "", cause } = row;
  if (run)
    return {
      ...run.results,
      experiment: experimentRun(row),
      ...(question && { physical: answerOf(row, question) }),
    };
  return {
    ...divergedRun(experiment, failure),
    ...(cause === "input" && { diverged: false, refused: true }),
  };
}

export function ComparisonExports(): ReactElement {
  const { rows, fault } = useComparison();
  const { study, vary, seeds } = useView();
  const experiment = useSubject();
  const question = useQuestion();
  const finished = rows.filter(({ run, failure }) => run ?? failure);
  const formats = {
    CSV: () => downloadCsv(study, comparisonCsv(finished, question)),
    JSON: () =>
      downloadJson(
        study,
        finished.map((row) => rowJson(row, question)),
      ),
  };
  const saveSweep = (): void =>
    downloadJson(
      "sweep-file",
      {
        version: versionOf(experiment),
        experiment,
        vary: readVary(varyEntries(vary), parameterNames(experiment)),
        seeds,
        ...question,
      },
      2,
    );
  return (
    <>
      <ExportRow
        title="The finished runs"
        note="Each run’s settings, errors and time. The JSON has its last curves too."
        formats={formats}
        unavailable={finished.length === 0 && "none yet"}
      />
      {study === "sweep" && (
        <ExportRow
          title="The sweep, for the command line"
          note="What to run, with no results."
          formats={{ JSON: saveSweep }}
          unavailable={Boolean(fault) && "it has a fault"}
        />
      )}
    </>
  );
}
