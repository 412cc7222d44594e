import type { ReactElement } from "react";
import { titleOf } from "../../experiment/title.ts";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { VIEW_FIELDS } from "../../experiment/links/view.ts";
import { EXAMPLES } from "../../problem/examples/examples.ts";
import { solverOf } from "../../experiment/solver-choice.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Row } from "../../state/compare/plan.ts";
import { slowToPlan } from "../../state/compare/prepare.ts";
import { withExample } from "../../state/experiment/experiment.ts";
import { useExperiment, useImported, openSubject, useSubject, useView } from "../app.ts";
import { Options } from "../controls/Options.tsx";
import { LeaveProjector } from "../shell/LeaveProjector.tsx";
import { describeRuns, describeSolvers } from "./caption.ts";

/** What is being compared, and on which equation. */
export function Subject({ rows }: { rows: Row[] }): ReactElement {
  const study = useView((view) => view.study);
  const fileName = useImported(({ list }) => list?.fileName);
  const subject = useSubject();
  const isSolves = useExperiment((state) => state.given === subject);
  const experiment = rows[0]?.experiment ?? resolveExperiment(subject).experiment;
  const isOwnSweep = study === "sweep" || study === "map";
  const experiments = rows.map(({ experiment }) => experiment);
  const solver = isOwnSweep && describeSolvers(experiments);
  const titles = new Set(experiments.map(titleOf));
  const choices =
    isOwnSweep || study === "race"
      ? EXAMPLES
      : study === "tables" || study === "architecture"
        ? EXAMPLES.filter(({ paper }) => paper)
        : [];
  return (
    <div className="subject">
      <h2>{VIEW_FIELDS.study.options[study]}</h2>
      {choices.length > 0 ? (
        <>
          <select
            aria-label="Example"
            value={experiment.example ?? ""}
            onChange={({ target }) => openSubject(withExample(subject, target.value))}
          >
            {!experiment.example && <option value="">Your equation</option>}
            <Options of={choices.map(({ id, title }) => [id, title])} />
          </select>
          <span className="muted">
            {solver && `${solver}. `}
            {study === "race"
              ? "Untick a solver to go on without it."
              : study === "map" && methodOf(experiment) !== solverOf(subject)
                ? "It is quick, so it stands in for the solver on the Solve screen."
                : isSolves
                  ? "Other settings are those of the Solve screen."
                  : "The Solve screen keeps its own run. Change a setting there to compare from it."}
          </span>
        </>
      ) : study === "imported" ? (
        fileName && (
          <span className="muted imported-from">
            {titles.size === 1 && `${titleOf(experiment)}, `}
            {rows.length} {rows.length === 1 ? "run" : "runs"} from {fileName}
          </span>
        )
      ) : study === "pins" ? (
        <span className="muted">{(titles.size === 1 ? describeRuns : describeSolvers)(experiments)}</span>
      ) : (
        <span className="muted">{slowToPlan(study)?.question ?? titleOf(experiment)}</span>
      )}
      <LeaveProjector />
    </div>
  );
}
