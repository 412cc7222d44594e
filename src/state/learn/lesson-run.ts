import { useEffect } from "react";
import { create } from "zustand";
import type { Experiment } from "../../experiment/experiment.ts";
import type { Frame, Results } from "../../experiment/results.ts";
import { TaskError } from "../../worker/client.ts";
import type { Notices } from "../page/notices.ts";
import type { Services } from "../services.ts";

export interface LessonRun {
  /** So far, from step M down. */
  frames: Frame[];
  fraction: number;
  results?: Results;
}

export interface LessonRunPart {
  /** A lesson's own run, apart from Solve's. Each experiment object is run once, when first asked for. */
  useLessonRun(experiment: Experiment): LessonRun;
}

const NOT_BEGUN: LessonRun = { frames: [], fraction: 0 };

export function createLessonRuns({ createWorker, notify }: Services & Notices): LessonRunPart {
  const useRuns = create(() => ({ runs: new Map<Experiment, LessonRun>() }));

  async function start(experiment: Experiment): Promise<void> {
    const publish = (run: LessonRun): void =>
      useRuns.setState(({ runs }) => ({ runs: new Map(runs).set(experiment, run) }));
    let run = NOT_BEGUN;
    publish(run);
    const worker = createWorker();
    try {
      for await (const events of worker.start("run", { experiment }, 2)) {
        for (const event of events) {
          if (event.kind === "finished") run = { ...run, results: event.results };
          if (event.kind !== "frame") continue;
          const frames = [...run.frames, event.frame];
          run = { frames, fraction: 1 - event.frame.j / frames[0].j };
        }
        publish(run);
      }
    } catch (error) {
      if (!(error instanceof TaskError)) throw error;
      notify({
        topic: "lesson",
        tone: "error",
        text: `The lesson’s run stopped because ${error.message}.`,
        action: { label: "Try again", act: () => start(experiment) },
      });
    }
    worker.dispose();
  }

  function useLessonRun(experiment: Experiment): LessonRun {
    useEffect(() => void (useRuns.getState().runs.has(experiment) || start(experiment)), [experiment]);
    return useRuns(({ runs }) => runs.get(experiment) ?? NOT_BEGUN);
  }

  return { useLessonRun };
}
