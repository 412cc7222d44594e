// Works through a list of experiments: side by side on the CPU, and beside those one at a time on the GPU.
import { create } from "zustand";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { firstReleaseKey, runKey } from "../../experiment/run-key.ts";
import { clamp, range } from "../../numerics/vectors.ts";
import { mayUseGpu } from "../../solver/methods.ts";
import { TaskError, type SolverWorker } from "../../worker/client.ts";
import type { Notices } from "../page/notices.ts";
import type { Timings } from "../run/timings.ts";
import { createTimeLeft } from "../run/time-left.ts";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";
import { keepOnePace, secondsForEach, signatureOf, unfinished } from "./jobs.ts";
import { GPU_LANE, nextJob, NO_FINDINGS, withPlacement } from "./lanes.ts";
import { lightened, lightFrames, type Outcomes } from "./outcomes.ts";
import type { QueueProgress, QueueState } from "./queue-progress.ts";
import { timeShareOf } from "../run/time-share.ts";
import { emptyRecord, withEvents, type RunRecord } from "../run/run-record.ts";

export interface LiveRun extends RunRecord {
  /** At its own pace so far. */
  secondsLeft?: number;
}

/** One core is left for the page, but two lanes let a core work beside the GPU. Each lane costs a worker's memory. */
const FEWEST_LANES = 2;
const MOST_LANES = 6;
/** The time left follows the pace over this long, which spans several small runs. */
const PACE_SECONDS = 30;
const STEPS_KEPT = 64;
const UNDER_WAY = "backwave-queue";

const isUnfinished = ({ status }: QueueState): boolean => status === "running" || status === "paused";

export interface Queue {
  /** The runs that are under way, by their keys. */
  useLiveRuns: Store<{ live: ReadonlyMap<string, LiveRun> }>;
  poolSize: number;
  startQueue(experiments: FullExperiment[]): Promise<void>;
  /** Start runs that nobody asked for, unless a queue that somebody did ask for is unfinished. */
  startUnasked(experiments: FullExperiment[]): void;
  /** Stop those, and keep the runs that have finished. */
  stopUnasked(): void;
  /** Carry on with a queue that a reload cut short. */
  resumeQueue(experiments: FullExperiment[]): void;
  pauseQueue(): void;
  /** Stop, and keep the runs that have finished. */
  cancelQueue(status?: QueueState["status"]): void;
  /** Stop saying that the queue is done, once that is about other runs. */
  clearDone(): void;
}

export function createQueue(app: Services & Notices & Timings & Outcomes & QueueProgress): Queue {
  const { createWorker, cores, storage, clock, useQueue } = app;
  const { dismiss, notify, knownTimings, keepTimings, useOutcomes, keepOutcome, recallOutcomes } = app;

  const useLiveRuns = create<{ live: ReadonlyMap<string, LiveRun> }>(() => ({ live: new Map() }));

  function showLive(job: FullExperiment, record?: LiveRun): void {
    const live = new Map(useLiveRuns.getState().live);
    if (record) live.set(runKey(job), record);
    else live.delete(runKey(job));
    useLiveRuns.setState({ live });
  }

  const poolSize = cores > 1 ? clamp(cores - 1, FEWEST_LANES, MOST_LANES) : 1;
  let workers: SolverWorker[] = [];
  /** Lanes that wait for the pause to end, or for a job that they may take. */
  const waiting: (() => void)[] = [];
  const wakeAll = (): void => waiting.splice(0).forEach((wake) => wake());
  const nextChange = (): Promise<void> => new Promise((resolve) => waiting.push(resolve));

  /** For a reload to carry on with. An unasked queue leaves the note of any other as it is. */
  function noteUnderWay(signature?: string): void {
    if (!useQueue.getState().unasked) storage.remember(UNDER_WAY, signature);
  }

  async function startQueue(experiments: FullExperiment[]): Promise<void> {
    const signature = signatureOf(experiments);
    const state = useQueue.getState();
    if (state.signature !== signature || !isUnfinished(state)) return startAfresh(experiments, false);
    noteUnderWay(signature);
    useQueue.setState({ status: "running" });
    wakeAll();
  }

  function startUnasked(experiments: FullExperiment[]): void {
    const state = useQueue.getState();
    if (isUnfinished(state) && !state.unasked) return;
    app.releaseOutcomes(experiments);
    if (unfinished(experiments, useOutcomes.getState().outcomes).length > 0)
      void startAfresh(experiments, true);
  }

  function stopUnasked(): void {
    if (useQueue.getState().unasked) cancelQueue();
  }

  async function startAfresh(experiments: FullExperiment[], unasked: boolean): Promise<void> {
    const signature = signatureOf(experiments);
    useQueue.setState({ unasked });
    cancelQueue();
    app.stopTiming();
    dismiss("queue");
    noteUnderWay(signature);
    const pool = range(poolSize).map(() => createWorker());
    workers = pool;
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
    if (workers === pool) await work(pool, unfinished(experiments, useOutcomes.getState().outcomes), total);
  }

  function resumeQueue(experiments: FullExperiment[]): void {
    const signatures = [signatureOf(experiments), [...new Set(experiments.map(firstReleaseKey))].join()];
    const underWay = storage.recall(UNDER_WAY);
    const { status, unasked } = useQueue.getState();
    if ((status === "idle" || unasked) && underWay && signatures.includes(underWay))
      void startQueue(experiments);
  }

  function pauseQueue(): void {
    noteUnderWay(undefined);
    useQueue.setState({ status: "paused" });
  }

  function cancelQueue(status: QueueState["status"] = "idle"): void {
    workers.forEach((worker) => worker.dispose());
    workers = [];
    noteUnderWay(undefined);
    useLiveRuns.setState({ live: new Map() });
    useQueue.setState({ status });
    wakeAll();
  }

  function clearDone(): void {
    if (useQueue.getState().status === "done") useQueue.setState({ status: "idle" });
  }

  async function work(pool: SolverWorker[], jobs: FullExperiment[], total: number): Promise<void> {
    const costs = secondsForEach(jobs, poolSize);
    const progress = new Map(jobs.map((job, n) => [job, { cost: costs[n], fraction: 0 }]));
    const keep = useQueue.getState().unasked ? app.holdOutcome : keepOutcome;
    const isSteady = keepOnePace(jobs);
    const timeLeft = createTimeLeft(clock, PACE_SECONDS);
    /** Once no job waits, the queue ends with its slowest run. */
    const slowestLeft = (): number | undefined => {
      const lefts = [...useLiveRuns.getState().live.values()].map(({ secondsLeft }) => secondsLeft ?? NaN);
      const most = Math.max(...lefts);
      return jobs.length === 0 && most >= 0 ? most : undefined;
    };
    const publish = (): void => {
      const parts = [...progress.values()];
      const fraction =
        parts.reduce((sum, part) => sum + part.cost * part.fraction, 0) /
        parts.reduce((sum, { cost }) => sum + cost, 1e-9);
      const finished = total - unfinished([...progress.keys()], useOutcomes.getState().outcomes).length;
      const secondsLeft = isSteady ? timeLeft.secondsLeft(fraction) : slowestLeft();
      if (workers === pool) useQueue.setState({ finished, fraction, secondsLeft });
    };
    let findings = NO_FINDINGS;
    let gpuJob: FullExperiment | undefined;
    let untimed: RunRecord | undefined;
    const costLeft = (job?: FullExperiment): number => {
      const part = job && progress.get(job);
      return part ? part.cost * (1 - part.fraction) : 0;
    };

    async function runJob(lane: number, job: FullExperiment): Promise<void> {
      let record = emptyRecord(job);
      let timeShare = timeShareOf(job);
      const ownTime = createTimeLeft(clock, PACE_SECONDS);
      if (lane === GPU_LANE) gpuJob = job;
      const runs = 1 + jobs.length / poolSize;
      const advice = { timings: knownTimings(), gpuTaken: lane !== GPU_LANE, runs };
      try {
        for await (const events of pool[lane].start("run", { experiment: job, advice }, () => 2)) {
          keepTimings(events);
          record = withEvents(record, events);
          if (events.some(({ kind }) => kind === "chosen")) timeShare = timeShareOf(record.experiment);
          const fraction = timeShare(record.fraction);
          if (workers === pool) showLive(job, { ...record, secondsLeft: ownTime.secondsLeft(fraction) });
          for (const event of events) {
            if (event.kind !== "placed" || lane !== GPU_LANE || !mayUseGpu(job)) continue;
            findings = withPlacement(findings, job, event);
            wakeAll();
          }
          Object.assign(progress.get(job) ?? {}, { fraction });
          publish();
          while (workers === pool && useQueue.getState().status === "paused")
            await nextChange().then(timeLeft.restart).then(ownTime.restart);
        }
        if (record.placement?.untimed) untimed = record;
        if (record.results)
          await keep(job, lightened({ results: record.results, frames: record.frames }, STEPS_KEPT));
      } catch (error) {
        if (!(error instanceof TaskError)) throw error;
        const { cause, message } = error.failure;
        const trail = {
          frames: lightFrames(record.frames, STEPS_KEPT),
          losses: record.losses,
          fit: record.fit,
        };
        if (cause !== "fault") await keep(job, { failure: message, cause, trail });
        else {
          cancelQueue();
          notify({
            topic: "queue",
            tone: "error",
            text: `The queue stopped because ${error.message}. Its finished runs are kept: press Run to carry on.`,
          });
        }
      }
      if (workers === pool) showLive(job);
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
    if (workers !== pool) return;
    cancelQueue("done");
    void app.timeAfter(untimed);
  }

  return {
    useLiveRuns,
    poolSize,
    startQueue,
    startUnasked,
    stopUnasked,
    resumeQueue,
    pauseQueue,
    cancelQueue,
    clearDone,
  };
}
