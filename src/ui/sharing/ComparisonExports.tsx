import type { ReactElement } from "react";
import { toCsv, type Cell } from "../../experiment/files/csv.ts";
import { parametersText } from "../../experiment/problems/parameters.ts";
import { SETTING_KEYS, SETTINGS } from "../../experiment/settings.ts";
import { divergedRun, parameterNames } from "../../experiment/sweeps/sweep.ts";
import { readVary, varyEntries } from "../../experiment/sweeps/vary.ts";
import { versionOf } from "../../experiment/versions/versions.ts";
import { experimentRun, type Row } from "../../state/compare/plan.ts";
import { useSubject, useView } from "../app.ts";
import { useComparison } from "../compare/comparison.ts";
import { downloadCsv, downloadJson } from "./download.ts";
import { ExportRow } from "./ExportRow.tsx";

/** The first release's columns keep their places, and later ones follow. */
// prettier-ignore
const COLUMNS = [
  "example", "terminal", "driver", "dimension", "nu", "T", "window",
  ...SETTING_KEYS.filter((key) => !SETTINGS[key].since),
  "ranOn", "seconds", "originRe", "originIm", "originError", "sliceError", "failure",
  "initial", "potential", "g", "hbar", "mass", "boundary", "parameters",
  ...SETTING_KEYS.filter((key) => SETTINGS[key].since),
] as const;

function rowCells(row: Row): Cell[] {
  const { problem, measureSteps, ...settings } = experimentRun(row);
  const { backend, seconds, origin, slices } = row.run?.results ?? {};
  const cells = {
    ...settings,
    ...problem,
    steps: measureSteps ? undefined : settings.steps,
    window: Array.isArray(problem.window) ? `[${problem.window.join(", ")}]` : problem.window,
    parameters: problem.parameters && parametersText(problem.parameters),
    ranOn: backend,
    seconds,
    originRe: origin?.estimate[0],
    originIm: origin?.estimate[1],
    originError: origin?.relativeError,
    sliceError: slices?.[0].relativeError,
    failure: row.failure,
  };
  return COLUMNS.map((column) => cells[column]);
}

/** Each run as `backwave sweep` prints it. */
function rowJson({ experiment, run, failure = "", cause }: Row): object {
  if (run) return { ...run.results, experiment: experimentRun({ experiment, run }) };
  return {
    ...divergedRun(experiment, failure),
    ...(cause === "input" && { diverged: false, refused: true }),
  };
}

export function ComparisonExports(): ReactElement {
  const { rows, fault } = useComparison();
  const { study, vary, seeds } = useView();
  const experiment = useSubject();
  const finished = rows.filter(({ run, failure }) => run ?? failure);
  const formats = {
    CSV: () => downloadCsv(study, toCsv([...COLUMNS], finished.map(rowCells))),
    JSON: () => downloadJson(study, finished.map(rowJson)),
  };
  const saveSweep = (): void =>
    downloadJson(
      "sweep-file",
      {
        version: versionOf(experiment),
        experiment,
        vary: readVary(varyEntries(vary), parameterNames(experiment)),
        seeds,
      },
      2,
    );
  return (
    <>
      <ExportRow
        title="The finished runs"
        formats={formats}
        unavailable={finished.length === 0 && "none yet"}
      />
      {study === "sweep" && (
        <ExportRow
          title="The sweep, for the command line"
          formats={{ JSON: saveSweep }}
          unavailable={Boolean(fault) && "it has a fault"}
        />
      )}
    </>
  );
}
