import type { ReactElement } from "react";
import { solverName, withSolver } from "../../experiment/solver-choice.ts";
import { describeDuration } from "../../run/estimate.ts";
import { longRun } from "../../state/run/long-run.ts";
import { adjustExperiment, useExperiment, useRun } from "../app.ts";

/** Says that a run is long, and offers the same scheme with nothing to train. */
export default function LongRunNote(): ReactElement | null {
  const { given, resolved } = useExperiment();
  const long = longRun(resolved, useRun());
  if (!long) return null;
  const { seconds, withoutGpu, quicker } = long;
  const { scheme } = resolved.experiment;
  return (
    <p className="long-run" role="note">
      These settings take about {describeDuration(seconds)}
      {withoutGpu && " without a GPU"}.{" "}
      {quicker && (
        <button className="link" onClick={() => adjustExperiment(withSolver({ ...given, scheme }, quicker))}>
          Use the {solverName(quicker).toLowerCase()}
        </button>
      )}
    </p>
  );
}
