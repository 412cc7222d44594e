import { Pause, Play, Trash2, X } from "lucide-react";
import { useEffect, useMemo, type ReactElement } from "react";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { describeDuration } from "../../run/estimate.ts";
import { onThisMachine } from "../../run/slowness.ts";
import { secondsForEach, signatureOf, unfinished } from "../../state/compare/jobs.ts";
import type { Outcome } from "../../state/storage/database.ts";
import { useQueue } from "../app.ts";
import { forgetOutcomes, useOutcomes } from "../keeping.ts";
import { cancelQueue, clearDone, pauseQueue, poolSize, startQueue } from "./comparison.ts";

/** Roughly how long the runs that are left would take without a GPU, or nothing if none is. */
export function describeCost(
  experiments: FullExperiment[],
  outcomes: ReadonlyMap<string, Outcome>,
): string | undefined {
  const costs = secondsForEach(unfinished(experiments, outcomes), poolSize);
  if (costs.length === 0) return undefined;
  const bound = experiments.some(({ measureSteps }) => measureSteps) ? "at least" : "about";
  const seconds = Math.max(...costs, costs.reduce((a, b) => a + b) / poolSize);
  return `${bound} ${describeDuration(Math.ceil(onThisMachine(seconds)))}`;
}

export function QueueControls({ experiments }: { experiments: FullExperiment[] }): ReactElement {
  const signature = useMemo(() => signatureOf(experiments), [experiments]);
  const running = useQueue((queue) => queue.status === "running" && queue.signature === signature);
  const active = useQueue(({ status }) => status === "running" || status === "paused");
  const { outcomes } = useOutcomes();
  const left = unfinished(experiments, outcomes).length;
  // "Done" was about other runs, once the list has changed or its results are forgotten.
  useEffect(() => {
    if (left > 0 || useQueue.getState().signature !== signature) clearDone();
  }, [left, signature]);
  return (
    <div className="run-controls">
      {left > 0 && !running && (
        <p className="cost">
          {left} {left === 1 ? "run" : "runs"} to do: {describeCost(experiments, outcomes)} without a GPU.
        </p>
      )}
      <button
        className="primary"
        disabled={left === 0}
        onClick={() => (running ? pauseQueue() : startQueue(experiments))}
      >
        {running ? <Pause /> : <Play />}
        {running ? "Pause" : "Run"}
      </button>
      <button disabled={!active} onClick={() => cancelQueue()}>
        <X />
        Cancel
      </button>
      <button
        aria-label="Forget these results"
        title="Forget these results"
        disabled={active || left === unfinished(experiments, new Map()).length}
        onClick={() =>
          confirm("Forget these results? Running again gives the same numbers.") &&
          forgetOutcomes(experiments)
        }
      >
        <Trash2 />
      </button>
    </div>
  );
}
