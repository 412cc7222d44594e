import { useMemo, type ReactElement } from "react";
import { withSolver } from "../../experiment/solver-choice.ts";
import { describeDuration } from "../../run/estimate.ts";
import { passedOver } from "../../run/passed-over.ts";
import { longRun, type LongRun } from "../../state/run/long-run.ts";
import { adjustExperiment, chooseSolver, startRun, useExperiment, useRun } from "../app.ts";

function describe({ seconds, expected, withoutGpu }: LongRun): string {
  if (seconds === undefined) return "These settings may take many minutes.";
  return expected === undefined
    ? `These settings take about ${describeDuration(seconds)}${withoutGpu ? " without a GPU" : ""}.`
    : `This run is slower than expected: about ${describeDuration(seconds)}, and not ${describeDuration(expected)}.`;
}

/** Says that a run is long, and offers the exact fit. Where that was taken for its speed, it offers the network. */
export default function LongRunNote(): ReactElement | null {
  const { given, resolved } = useExperiment();
  const long = longRun(resolved, useRun());
  const slower = useMemo(() => passedOver(given, resolved), [given, resolved]);
  if (long) {
    const { quicker } = long;
    const { scheme } = resolved.experiment;
    return (
      <p className="long-run" role="note">
        {describe(long)}{" "}
        {quicker && (
          <button
            className="link"
            onClick={() => adjustExperiment(withSolver({ ...given, scheme }, quicker))}
          >
            Use the {quicker.label.toLowerCase()}
          </button>
        )}
      </p>
    );
  }
  if (!slower) return null;
  const train = (): void => {
    chooseSolver(slower.solver);
    startRun();
  };
  return (
    <p className="long-run quiet" role="note">
      {slower.reason}{" "}
      <button className="link" onClick={train}>
        Train anyway
      </button>
    </p>
  );
}
