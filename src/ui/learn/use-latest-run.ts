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
  fault?: string;
}

/** A run that follows a slider: each new experiment object stops the one before it. */
export function useLatestRun(experiment: Experiment): LatestRun {
  const worker = useWorker();
  const [ended, setEnded] = useState<{ experiment?: Experiment; results?: Results; fault?: string }>({});
  useEffect(() => {
    const task = worker.start("run", { experiment }, 2);
    void (async () => {
      try {
        for await (const events of task)
          for (const event of events)
            if (event.kind === "finished") setEnded({ experiment, results: event.results });
      } catch (error) {
        if (!(error instanceof TaskError)) throw error;
        setEnded({ experiment, fault: error.message });
      }
    })();
    return task.cancel;
  }, [experiment, worker]);
  const solving = ended.experiment !== experiment;
  return { results: ended.results, solving, fault: solving ? undefined : ended.fault };
}
