import { useEffect, useState } from "react";
import type { Experiment } from "../../experiment/experiment.ts";
import type { Results } from "../../experiment/results.ts";
import { TaskError } from "../../worker/client.ts";
import { useWorker } from "../controls/use-worker.ts";

interface LatestRun {
  /** Those of the last run to finish, so that a figure is not blank while the next is under way. */
  results?: Results;
  /** Are they of an earlier experiment? */
  solving: boolean;
  /** The share of its time steps that the present run has taken. */
  fraction: number;
  fault?: string;
}

/** A run that follows a slider: each new experiment object stops the one before it. */
export function useLatestRun(experiment: Experiment): LatestRun {
  const worker = useWorker();
  const [ended, setEnded] = useState<{ experiment?: Experiment; results?: Results; fault?: string }>({});
  const [progress, setProgress] = useState<{ experiment?: Experiment; fraction: number }>({ fraction: 0 });
  useEffect(() => {
    const task = worker.start("run", { experiment }, () => 2);
    void (async () => {
      let steps: number | undefined;
      try {
        for await (const events of task)
          for (const event of events) {
            if (event.kind === "finished") setEnded({ experiment, results: event.results });
            if (event.kind !== "frame") continue;
            steps ??= event.frame.j;
            setProgress({ experiment, fraction: 1 - event.frame.j / steps });
          }
      } catch (error) {
        if (!(error instanceof TaskError)) throw error;
        setEnded({ experiment, fault: error.message });
      }
    })();
    return task.cancel;
  }, [experiment, worker]);
  const solving = ended.experiment !== experiment;
  const fraction = progress.experiment === experiment ? progress.fraction : 0;
  return { results: ended.results, solving, fraction, fault: solving ? undefined : ended.fault };
}
