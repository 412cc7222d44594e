import type { ReactElement } from "react";
import { titleOf } from "../../experiment/differences.ts";
import { VIEW_FIELDS } from "../../experiment/view.ts";
import { EXAMPLES } from "../../problem/examples.ts";
import type { Row } from "../../state/comparison.ts";
import { chooseExample, useExperiment } from "../../state/experiment.ts";
import { useView } from "../../state/view.ts";

/** What is being compared, and on which equation. */
export function Subject({ rows }: { rows: Row[] }): ReactElement {
  const study = useView((view) => view.study);
  const onSolve = useExperiment((state) => state.resolved.experiment);
  const experiment = rows[0]?.experiment ?? onSolve;
  const choices =
    study === "sweep"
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
            onChange={({ target }) => chooseExample(target.value)}
          >
            {!experiment.example && <option value="">Your equation</option>}
            {choices.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
          <span className="muted">Other settings are those of the Solve screen.</span>
        </>
      ) : (
        study !== "pins" && <span className="muted">{titleOf(experiment)}</span>
      )}
    </div>
  );
}
