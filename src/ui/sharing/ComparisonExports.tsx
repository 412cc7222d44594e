import type { ReactElement } from "react";
import { toCsv, type Cell } from "../../experiment/files/csv.ts";
import { PROBLEM_NUMBER_KEYS, SETTING_KEYS } from "../../experiment/settings.ts";
import { divergedRun } from "../../experiment/sweeps/sweep.ts";
import { readVary, varyEntries } from "../../experiment/sweeps/vary.ts";
import { versionOf } from "../../experiment/versions/versions.ts";
import type { Row } from "../../state/compare/plan.ts";
import { useSubject, useView } from "../app.ts";
import { useComparison } from "../compare/comparison.ts";
import { downloadCsv, downloadJson } from "./download.ts";
import { ExportRow } from "./ExportRow.tsx";

const PROBLEM_COLUMNS = ["terminal", "driver", ...PROBLEM_NUMBER_KEYS] as const;
const RESULT_COLUMNS = ["ranOn", "seconds", "originRe", "originIm", "originError", "sliceError", "failure"];

function rowCells({ experiment, run, failure }: Row): Cell[] {
  const { backend, seconds, origin, slices } = run?.results ?? {};
  return [
    ...[
      experiment.example,
      ...PROBLEM_COLUMNS.map((key) => experiment.problem[key]),
      ...SETTING_KEYS.map((key) => experiment[key]),
    ],
    ...[
      backend,
      seconds,
      origin?.estimate[0],
      origin?.estimate[1],
      origin?.relativeError,
      slices?.[0].relativeError,
      failure,
    ],
  ];
}

/** Each run as `backwave sweep` prints it. */
function rowJson({ experiment, run, failure = "", cause }: Row): object {
  if (run) return { ...run.results, experiment };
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
    CSV: () =>
      downloadCsv(
        study,
        toCsv(["example", ...PROBLEM_COLUMNS, ...SETTING_KEYS, ...RESULT_COLUMNS], finished.map(rowCells)),
      ),
    JSON: () => downloadJson(study, finished.map(rowJson)),
  };
  const saveSweep = (): void =>
    downloadJson(
      "sweep-file",
      { version: versionOf(experiment), experiment, vary: readVary(varyEntries(vary)), seeds },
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
