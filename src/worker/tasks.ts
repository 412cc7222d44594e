import type { Decomposition } from "../course/bsde.ts";
import type { MeansRequest, PathMeans } from "../course/path-means.ts";
import type { Recording } from "../course/recorded-step.ts";
import type { TraceRequest } from "../course/trace-run.ts";
import type { Experiment } from "../experiment/experiment.ts";
import type { Problem } from "../problem/problem.ts";
import type { Curves } from "../problem/slices.ts";
import type { Level } from "../problem/states/levels.ts";
import type { BenchmarkEvent } from "../run/benchmark-report.ts";
import type { Failure, RunEvent } from "../run/events.ts";
import type { AutoAdvice, Checkpoint, Timing } from "../solver/walk.ts";

/** The work that a worker can be given, and the events that each kind reports. */
export interface Tasks {
  recordStep: { request: undefined; event: Recording };
  traceRun: { request: TraceRequest; event: Decomposition | void };
  pathMeans: { request: MeansRequest; event: PathMeans | void };
  benchmark: { request: undefined; event: BenchmarkEvent };
  timeGpu: { request: Experiment; event: Timing | undefined };
  run: { request: { experiment: Experiment; checkpoint?: Checkpoint; advice?: AutoAdvice }; event: RunEvent };
  /** Nothing while it works, and at last the energy levels. */
  levels: { request: Problem; event: Level[] | void };
  /** How much is done, and at last the reference at each kept step from j = 0. */
  reference: { request: Experiment; event: { fraction?: number; curves?: Curves[] } };
}

export type TaskName = keyof Tasks;

/** What one pull brings back. */
export interface Delivery {
  events: unknown[];
  done: boolean;
  failure?: Failure;
}

export interface WorkerApi {
  open<Name extends TaskName>(name: Name, request: Tasks[Name]["request"]): void;
  /** Work on the open task for a moment. A task that nobody pulls is paused. */
  pull(): Promise<Delivery>;
  close(): Promise<void>;
  /** Resolves with the name of a lock that the worker holds for as long as it lives, where there are locks. */
  ping(): Promise<string | undefined>;
}
