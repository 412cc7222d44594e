// Works through a list of experiments: side by side on the CPU, and beside those one at a time on the GPU.
import { create } from "zustand";
import type { FullExperiment } from "../experiment/experiment.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { runKey, firstReleaseKey } from "../experiment/run-key.ts";
import { clamp, range } from "../numerics/vectors.ts";
import { estimateCost } from "../run/estimate.ts";
import { mayUseGpu } from "../solver/methods.ts";
import { SolverWorker, TaskError } from "../worker/client.ts";
import { createClock } from "./clock.ts";
import { GPU_LANE, nextJob, NO_FINDINGS, withPlacement } from "./lanes.ts";
import { dismiss, notify } from "./notices.ts";
import { keepOutcome, lightened, recallOutcomes, useOutcomes } from "./outcomes.ts";
import { recall, remember } from "./preferences.ts";
import { keepRaces, knownRaces } from "./races.ts";
import { emptyRecord, withEvents } from "./run-record.ts";

export interface QueueState {
  status: "idle" | "running" | "paused" | "done";
  /** Tells one list of experiments from another. */
  signature?: string;
  finished: number;
  total: number;
  fraction: number;
  secondsLeft?: number;
}

export const useQueue = create<QueueState>(() => ({ status: "idle", finished: 0, total: 0, fraction: 0 }));

export const POOL_SIZE =
  navigator.hardwareConcurrency > 1 ? clamp(navigator.hardwareConcurrency - 1, 2, 6) : 1;
const STEPS_KEPT = 64;
const UNDER_WAY = "backwave-queue";

let workers: SolverWorker[] = [];
/** Lanes that wait for the pause to end, or for a job that they may take. */
const waiting: (() => void)[] = [];
const wakeAll = (): void => waiting.splice(0).forEach((wake) => wake());
const nextChange = (): Promise<void> => new Promise((resolve) => waiting.push(resolve));

export const signatureOf = (experiments: FullExperiment[]): string =>
  [...new Set(experiments.map(runKey))].join();
export const secondsFor = (experiment: FullExperiment): number =>
  estimateCost(resolveExperiment(experiment)).seconds;

/** The experiments that have no outcome yet, each once. */
export function unfinished(
  experiments: FullExperiment[],
  outcomes = useOutcomes.getState().outcomes,
): FullExperiment[] {
  return [...new Map(experiments.map((experiment) => [runKey(experiment), experiment]))]
    .filter(([key]) => !outcomes.has(key))
    .map(([, experiment]) => experiment);
}

export async function startQueue(experiments: FullExperiment[]): Promise<void> {
  const signature = signatureOf(experiments);
  const state = useQueue.getState();
  if (state.signature === signature && (state.status === "paused" || state.status === "running")) {
    remember(UNDER_WAY, signature);
    useQueue.setState({ status: "running" });
    return wakeAll();
  }
  cancelQueue();
  dismiss("queue");
  remember(UNDER_WAY, signature);
  const pool = (workers = range(POOL_SIZE).map(() => new SolverWorker()));
  const total = unfinished(experiments, new Map()).length;
  useQueue.setState({
    status: "running",
    signature,
    total,
    finished: 0,
    fraction: 0,
    secondsLeft: undefined,
  });
  await recallOutcomes(experiments);
  if (workers === pool) await work(pool, unfinished(experiments), total);
}

/** Carry on with a queue that a reload cut short. */
export function resumeQueue(experiments: FullExperiment[]): void {
  const signatures = [signatureOf(experiments), [...new Set(experiments.map(firstReleaseKey))].join()];
  const underWay = recall(UNDER_WAY);
  if (useQueue.getState().status === "idle" && underWay && signatures.includes(underWay))
    void startQueue(experiments);
}

export function pauseQueue(): void {
  remember(UNDER_WAY, undefined);
  useQueue.setState({ status: "paused" });
}

/** Stop, and keep the runs that have finished. */
export function cancelQueue(status: QueueState["status"] = "idle"): void {
  workers.forEach((worker) => worker.dispose());
  workers = [];
  remember(UNDER_WAY, undefined);
  useQueue.setState({ status });
  wakeAll();
}

async function work(pool: SolverWorker[], jobs: FullExperiment[], total: number): Promise<void> {
  const progress = new Map(jobs.map((job) => [job, { cost: secondsFor(job), fraction: 0 }]));
  const clock = createClock(30);
  const publish = (): void => {
    const parts = [...progress.values()];
    const fraction =
      parts.reduce((sum, part) => sum + part.cost * part.fraction, 0) /
      parts.reduce((sum, { cost }) => sum + cost, 1e-9);
    const finished = total - unfinished([...progress.keys()]).length;
    if (workers === pool) useQueue.setState({ finished, fraction, secondsLeft: clock.secondsLeft(fraction) });
  };
  let findings = NO_FINDINGS;
  let gpuJob: FullExperiment | undefined;
  const costLeft = (job?: FullExperiment): number => {
    const part = job && progress.get(job);
    return part ? part.cost * (1 - part.fraction) : 0;
  };

  async function runJob(lane: number, job: FullExperiment): Promise<void> {
    let record = emptyRecord(job);
    if (lane === GPU_LANE) gpuJob = job;
    const advice = { races: knownRaces(), gpuTaken: lane !== GPU_LANE };
    try {
      for await (const events of pool[lane].start("run", { experiment: job, advice }, 2)) {
        keepRaces(events);
        record = withEvents(record, events);
        for (const event of events) {
          if (event.kind !== "placed" || lane !== GPU_LANE || !mayUseGpu(job)) continue;
          findings = withPlacement(findings, job, event);
          wakeAll();
        }
        Object.assign(progress.get(job) ?? {}, { fraction: record.fraction });
        publish();
        while (workers === pool && useQueue.getState().status === "paused")
          await nextChange().then(clock.restart);
      }
      if (record.results)
        await keepOutcome(job, lightened({ results: record.results, frames: record.frames }, STEPS_KEPT));
    } catch (error) {
      if (!(error instanceof TaskError)) throw error;
      const { cause, message } = error.failure;
      if (cause !== "fault") await keepOutcome(job, { failure: message, cause });
      else {
        cancelQueue();
        notify({
          topic: "queue",
          tone: "error",
          text: `The queue stopped because ${error.message}. Its finished runs are kept: press Run to carry on.`,
        });
      }
    }
    Object.assign(progress.get(job) ?? {}, { fraction: 1 });
    publish();
  }

  publish();
  await Promise.all(
    pool.map(async (_, lane) => {
      while (workers === pool && jobs.length > 0) {
        const index = nextJob(lane, jobs, findings, costLeft, costLeft(gpuJob));
        await (index < 0 ? nextChange() : runJob(lane, jobs.splice(index, 1)[0]));
      }
      wakeAll();
    }),
  );
  if (workers === pool) cancelQueue("done");
}
