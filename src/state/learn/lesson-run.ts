import { useEffect } from "react";
import { create } from "zustand";
import type { Recording } from "../../course/recorded-step.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import type { Frame, Results } from "../../experiment/results.ts";
import { TaskError, type SolverWorker } from "../../worker/client.ts";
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
  /** The step that the lessons look into. It is trained once, when first asked for. */
  useRecording(): Recording | undefined;
}

const NOT_BEGUN: LessonRun = { frames: [], fraction: 0 };

export function createLessonRuns({ createWorker, notify }: Services & Notices): LessonRunPart {
  const useRuns = create(() => ({ runs: new Map<Experiment, LessonRun>() }));

  const useLatest = create<{ recording?: Recording }>(() => ({}));
  let recordingBegun = false;

  /** Does the work in a worker of its own, and offers to do it again if it fails. */
  async function attempt(name: string, work: (worker: SolverWorker) => Promise<void>): Promise<void> {
    const worker = createWorker();
    try {
      await work(worker);
    } catch (error) {
      if (!(error instanceof TaskError)) throw error;
      notify({
        topic: "lesson",
        tone: "error",
        text: `The lesson’s ${name} stopped because ${error.message}.`,
        action: { label: "Try again", act: () => attempt(name, work) },
      });
    }
    worker.dispose();
  }

  async function solve(experiment: Experiment, worker: SolverWorker): Promise<void> {
    const publish = (run: LessonRun): void =>
      useRuns.setState(({ runs }) => ({ runs: new Map(runs).set(experiment, run) }));
    let run = NOT_BEGUN;
    publish(run);
    for await (const events of worker.start("run", { experiment }, () => 2)) {
      for (const event of events) {
        if (event.kind === "finished") run = { ...run, results: event.results };
        if (event.kind !== "frame") continue;
        const frames = [...run.frames, event.frame];
        run = { frames, fraction: 1 - event.frame.j / frames[0].j };
      }
      publish(run);
    }
  }

  async function record(worker: SolverWorker): Promise<void> {
    recordingBegun = true;
    for await (const events of worker.start("recordStep", undefined, () => 2))
      useLatest.setState({ recording: events.at(-1) });
  }

  function useLessonRun(experiment: Experiment): LessonRun {
    useEffect(() => {
      if (!useRuns.getState().runs.has(experiment))
        void attempt("run", (worker) => solve(experiment, worker));
    }, [experiment]);
    return useRuns(({ runs }) => runs.get(experiment) ?? NOT_BEGUN);
  }

  function useRecording(): Recording | undefined {
    useEffect(() => void (recordingBegun || attempt("training", record)), []);
    return useLatest((state) => state.recording);
  }

  return { useLessonRun, useRecording };
}
