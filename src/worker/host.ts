import { pathMeans } from "../course/path-means.ts";
import { traceRun } from "../course/trace-run.ts";
import { keptSteps } from "../experiment/frames.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { InputError } from "../problem/problem.ts";
import { levelsOf } from "../problem/states/levels.ts";
import { referenceOf } from "../run/checker.ts";
import { FIRST_CURVES, isLearnedCurve, type Failure, type RunEvent } from "../run/events.ts";
import { run } from "../run/run.ts";
import { createFitCache, type FitCache } from "../solver/fit-cache.ts";
import { DivergenceError } from "../solver/walk.ts";
import type { Delivery, TaskName, Tasks, WorkerApi } from "./tasks.ts";
import { fetched, MissingFileError } from "../solver/missing-file.ts";

/** A pull works for about this long, and then hands over its events. A run's first curves are handed over at once. */
const PULL_MS = 40;

const TASKS: {
  [Name in TaskName]: (
    request: Tasks[Name]["request"],
    fits: FitCache,
  ) => AsyncGenerator<Tasks[Name]["event"]>;
} = {
  run: ({ experiment, checkpoint, advice }, fits) => run(experiment, { checkpoint, advice, cache: fits }),
  traceRun: (request) => traceRun(request),
  pathMeans,
  async *recordStep() {
    yield* (await fetched(import("../course/record-step.ts"))).recordStep();
  },
  async *benchmark() {
    yield* (await fetched(import("../run/benchmark.ts"))).benchmark();
  },
  async *timeGpu(experiment) {
    yield (await fetched(import("../run/time-gpu.ts"))).timeGpu(experiment);
  },
  async *levels(problem) {
    const levels = [];
    for (const level of levelsOf(problem)) {
      levels.push(level);
      yield;
    }
    yield levels;
  },
  async *reference(experiment) {
    const resolved = resolveExperiment(experiment);
    const work = referenceOf(resolved);
    let next = work.next();
    while (!next.done) {
      yield { fraction: next.value };
      next = work.next();
    }
    const reference = next.value;
    yield { curves: reference && keptSteps(resolved.experiment).map(reference.at) };
  },
};

/** The worker's side: one task at a time, advanced only when it is pulled. It never waits on a timer. */
export function createHost(): Omit<WorkerApi, "ping"> {
  const fits = createFitCache();
  let task: AsyncGenerator<unknown> | undefined;
  let curvesAwaited = 0;
  let queue: Promise<unknown> = Promise.resolve();

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work, work);
    queue = result;
    return result;
  }

  async function pull(): Promise<Delivery> {
    const events: unknown[] = [];
    try {
      for (const end = performance.now() + PULL_MS; performance.now() < end;) {
        const next = await task?.next();
        if (!next || next.done) return { events, done: true };
        events.push(next.value);
        if (curvesAwaited > 0 && isLearnedCurve(next.value as RunEvent)) {
          curvesAwaited -= 1;
          break;
        }
      }
      return { events, done: false };
    } catch (error) {
      return { events, done: true, failure: describeFailure(error) };
    }
  }

  return {
    open: (name, request) =>
      void inTurn(async () => {
        task = TASKS[name](request, fits);
        curvesAwaited = name === "run" ? FIRST_CURVES : 0;
      }),
    pull: () => inTurn(pull),
    close: () => inTurn(async () => void (await task?.return(undefined))),
  };
}

function describeFailure(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof InputError) return { cause: "input", message };
  if (error instanceof DivergenceError) return { cause: "divergence", message };
  // A failed allocation is a RangeError, but so are a few other faults, so the browser's words are kept.
  if (error instanceof RangeError)
    return {
      cause: "fault",
      message: `the browser reported “${message}”, which usually means that memory ran out`,
    };
  if (error instanceof MissingFileError) return { cause: "fault", message, missingFile: true };
  return { cause: "fault", message };
}
