import { useEffect, useRef, useState } from "react";
import type { MeansRequest, PathMeans } from "../../course/path-means.ts";
import { TaskError } from "../../worker/client.ts";
import { useWorker } from "../controls/use-worker.ts";
import { mustGiveWay } from "../plots/draw-queue.ts";

/** While a run trains, the worker rests this many times as long as it worked, so that it takes a twentieth of a core. */
const REST_PER_WORK = 19;
/** How often a resting worker looks whether the run has stopped, or the start has been moved. */
const GLANCE_MS = 100;

const glance = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, GLANCE_MS));

export interface Answer {
  request: MeansRequest;
  means?: PathMeans;
  fault?: string;
}

/**
 * The latest means that are ready, which may be for an earlier request on the same experiment, or on any while a slider is `sketching`.
 * One request is worked on at a time, and then the newest, so that a drag never starves the picture.
 */
export function usePathMeans(
  request: MeansRequest,
  training: boolean,
  sketching: boolean,
): Answer | undefined {
  const worker = useWorker();
  const [answer, setAnswer] = useState<Answer>();
  const latest = useRef({ request, training });
  const wake = useRef(() => {});
  const subject = sketching ? undefined : request.experiment;

  useEffect(() => {
    latest.current = { request, training };
    wake.current();
  }, [request, training]);

  useEffect(() => {
    let open = true;
    let busy = false;
    let answered: MeansRequest | undefined;
    let cancel = (): void => {};

    async function ask(request: MeansRequest): Promise<void> {
      const task = worker.start("pathMeans", request);
      cancel = task.cancel;
      try {
        for await (const events of task) for (const means of events) if (means) setAnswer({ request, means });
      } catch (error) {
        if (!(error instanceof TaskError)) throw error;
        setAnswer({ request, fault: error.message });
      }
    }
    async function work(): Promise<void> {
      if (busy) return;
      busy = true;
      while (mustGiveWay()) await glance();
      while (open && answered !== latest.current.request) {
        answered = latest.current.request;
        const began = performance.now();
        await ask(answered);
        const until = performance.now() + (answered.solved ? REST_PER_WORK * (performance.now() - began) : 0);
        while (
          open &&
          latest.current.training &&
          latest.current.request.x === answered.x &&
          performance.now() < until
        )
          await glance();
      }
      busy = false;
    }
    wake.current = () => void work();
    wake.current();
    return () => {
      open = false;
      cancel();
    };
  }, [worker, subject]);

  return sketching || answer?.request.experiment === subject ? answer : undefined;
}
