import { create } from "zustand";
import { titleOf } from "../../experiment/title.ts";
import type { Experiment, FullExperiment } from "../../experiment/experiment.ts";
import { minimal } from "../../experiment/minimal.ts";
import { same } from "../../experiment/same.ts";
import { equationKeys } from "../../problem/problem.ts";
import { isLearnedCurve, type Failure, type RunEvent } from "../../run/events.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Checkpoint } from "../../solver/walk.ts";
import { TaskError, type Task } from "../../worker/client.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { Notices } from "../page/notices.ts";
import type { ViewPart } from "../page/view.ts";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";
import { failureNotice } from "./failure-notice.ts";
import type { Timings } from "./timings.ts";
import { createTimeLeft } from "./time-left.ts";
import { timeShareOf } from "./time-share.ts";
import {
  askedOf,
  emptyRecord,
  frontier,
  hasMoved,
  withEvents,
  type RunRecord,
  lastCheckpoint,
} from "./run-record.ts";

/** Training goes on through this many pulls while the page is busy drawing. */
const PULLS_AHEAD = 3;
/** After a change, training rests this long while the wave's first move is drawn. On one core they would share it. */
const FIRST_MOVE_MS = 80;
/** Until that move, and for at most this long, drawing any other news would only hold it up. */
const HURRIED_SECONDS = 0.3;
/** The time left follows the pace over this long. */
const PACE_SECONDS = 10;

export interface RunState {
  status: "idle" | "running" | "paused" | "done" | "failed";
  record?: RunRecord;
  /** Goes up with each new record. */
  serial: number;
  /** How the record came about: by Run, by a change that trained again, by a change to the exact fit, or finished. */
  origin: "started" | "retried" | "live" | "opened";
  secondsLeft?: number;
  /** A live solve that has no answer yet. Until it has, `record` is the one before. */
  pending?: RunRecord;
  /** Has Run been pressed for this equation, so that a change may train again? */
  armed?: boolean;
  /** Will the settings on the panel be run as soon as their control is let go? */
  retryDue?: boolean;
}

export const isCurrent = (record: RunRecord | undefined, experiment: FullExperiment): boolean =>
  record !== undefined && [askedOf(record), record.experiment].some((own) => same(own, experiment));

/** Is it played back as a walk, and not shown all at once? */
export const isWalked = (origin: RunState["origin"]): boolean => origin === "started" || origin === "retried";

/** A step that leaves others to take. After the last there is nothing to pause for. */
const isInnerStep = (event: RunEvent, steps: number): boolean =>
  event.kind === "frame" && event.frame.j > 0 && event.frame.j < steps;

export interface RunPart {
  useRun: Store<RunState>;
  /** Do the plots show settings other than those on the panel? */
  useIsStale(): boolean;
  /** Start the experiment, or resume it if it is paused. With `oneStep`, pause again after the next time step. */
  startRun(oneStep?: boolean): void;
  /** The same, on behalf of a change. Such a run is not saved, unless Run is pressed before it ends. */
  retryRun(): void;
  pauseRun(): void;
  /** Give up the run, and leave on the plots what it has found. */
  stopRun(): void;
  /** Stop any run, and show `record` or nothing. */
  resetRun(record?: RunRecord): void;
  /** Put an earlier try back on screen with its settings, as they were `given` if that is known, and train nothing. */
  showTry(record: RunRecord, given?: Experiment): void;
}

export function createRun(app: Services & Notices & ViewPart & ExperimentPart & Timings): RunPart {
  const { createWorker, clock } = app;
  const { dismiss, notify, setView, useExperiment, openExperiment, adjustExperiment } = app;
  const { knownTimings, keepTimings } = app;

  const useRun = create<RunState>(() => ({ status: "idle", serial: 0, origin: "started" }));

  const worker = createWorker();
  let task: Task<RunEvent> | undefined;
  /** Set while the run waits in a pause. */
  let wake: (() => void) | undefined;
  let pauseAfterStep = false;

  function useIsStale(): boolean {
    const { experiment } = useExperiment((state) => state.resolved);
    return useRun(
      ({ record, status, origin, retryDue }) =>
        Boolean(record) &&
        !retryDue &&
        !(origin === "live" && status === "running") &&
        !isCurrent(record, experiment),
    );
  }

  const startRun = (oneStep = false): void => begin("started", oneStep);
  const retryRun = (): void => begin("retried", false);

  function begin(by: "started" | "retried", oneStep: boolean): void {
    const { status, record, serial, origin } = useRun.getState();
    const { experiment } = useExperiment.getState().resolved;
    pauseAfterStep = oneStep;
    const going = { status: "running", armed: !oneStep, retryDue: false } as const;
    if ((status === "paused" || status === "running") && origin !== "live" && isCurrent(record, experiment)) {
      useRun.setState({ ...going, origin: by === "started" ? by : origin });
      return wake?.();
    }
    const fresh = emptyRecord(experiment);
    useRun.setState({ ...going, record: fresh, serial: serial + 1, origin: by, secondsLeft: undefined });
    void follow(fresh);
  }

  /** Solve again at once. The plots keep the old answer until the new one is whole. */
  function solveLive(): void {
    const { experiment } = useExperiment.getState().resolved;
    pauseAfterStep = false;
    useRun.setState({ status: "running", origin: "live", secondsLeft: undefined });
    void follow(emptyRecord(experiment));
  }

  function pauseRun(): void {
    if (useRun.getState().status === "running") useRun.setState({ status: "paused" });
  }

  function stopRun(): void {
    release();
    useRun.setState(({ record }) => ({ status: !record ? "idle" : record.results ? "done" : "failed" }));
  }

  function resetRun(record?: RunRecord): void {
    release();
    useRun.setState(({ serial, armed }) => ({
      status: !record ? "idle" : record.divergence ? "failed" : "done",
      record,
      serial: serial + 1,
      origin: "opened",
      armed: armed && record !== undefined,
      retryDue: false,
    }));
  }

  function showTry(record: RunRecord, given = minimal(askedOf(record))): void {
    adjustExperiment(given);
    resetRun(record);
    if (record.divergence)
      explain({ cause: "divergence", message: record.divergence }, record, record.experiment);
  }

  function release(): void {
    task?.cancel();
    task = undefined;
    wake?.();
    dismiss("run");
    if (useRun.getState().pending) useRun.setState({ pending: undefined });
  }

  /** A run that is about to be replaced waits too, so that the worker is free when the slider is let go. */
  function isHeld(): boolean {
    const { status, retryDue } = useRun.getState();
    return status === "paused" || Boolean(retryDue);
  }

  /** Read a run's events into the store, and hold them back while it is paused. */
  async function follow(
    start: RunRecord,
    experiment = start.experiment,
    checkpoint?: Checkpoint,
  ): Promise<void> {
    release();
    app.stopTiming();
    const request = { experiment, checkpoint, advice: { timings: knownTimings() } };
    let hurried = useRun.getState().origin === "retried";
    const own = worker.start("run", request, () =>
      methodOf(experiment).trains && !hurried ? PULLS_AHEAD : 1,
    );
    task = own;
    const live = useRun.getState().origin === "live";
    const timeLeft = createTimeLeft(clock, PACE_SECONDS);
    let timeShare = timeShareOf(start.experiment);
    let record = start;
    let since = clock.now();
    const serial = useRun.getState().serial + (live ? 1 : 0);
    const publish = (state: Partial<RunState>): void =>
      useRun.setState({ ...state, record, serial, pending: undefined });

    try {
      for await (let events of own) {
        keepTimings(events);
        while (events.length > 0) {
          while (task === own && isHeld()) {
            await new Promise<void>((resolve) => {
              wake = resolve;
            });
            timeLeft.restart();
            since = clock.now();
          }
          if (task !== own) return;
          const { steps } = (events.find((event) => event.kind === "chosen") ?? record).experiment;
          const stepAt = pauseAfterStep ? events.findIndex((event) => isInnerStep(event, steps)) : -1;
          const taken = stepAt < 0 ? events.length : stepAt + 1;
          const waited = (record.waited ?? 0) + (clock.now() - since) / 1000;
          since = clock.now();
          const holdsUpWave = hurried && waited < HURRIED_SECONDS && !events.some(isLearnedCurve);
          record = { ...withEvents(record, events.slice(0, taken)), waited };
          if (events.slice(0, taken).some(({ kind }) => kind === "chosen"))
            timeShare = timeShareOf(record.experiment);
          events = events.slice(taken);
          if (record.results) publish({ status: "done" });
          else if (live && frontier(record) > 0) useRun.setState({ pending: record });
          else if (!holdsUpWave)
            publish({
              secondsLeft: timeLeft.secondsLeft(timeShare(record.fraction)),
              ...(stepAt >= 0 && { status: "paused" }),
            });
        }
        if (hurried && hasMoved(record)) {
          hurried = false;
          await new Promise<void>((resolve) => clock.setTimeout(resolve, FIRST_MOVE_MS));
        }
      }
      if (record.results && task === own) void app.timeAfter(record);
    } catch (error) {
      if (!(error instanceof TaskError)) throw error;
      if (error.failure.cause === "divergence") record = { ...record, divergence: error.failure.message };
      publish({ status: "failed" });
      explain(error.failure, record, { ...record.experiment, backend: experiment.backend });
    }
  }

  function explain(failure: Failure, record: RunRecord, experiment: FullExperiment): void {
    notify(failureNotice(failure, record, (change) => carryOn(record, { ...experiment, ...change })));
  }

  /** Go on from the last finished step. */
  function carryOn(stopped: RunRecord, experiment: FullExperiment): void {
    const { record, checkpoint } = lastCheckpoint(stopped, experiment);
    useRun.setState({ status: "running", record });
    void follow(record, experiment, checkpoint);
  }

  /** Clear the plots for another equation. A run that was under way can be taken up again from a notice. */
  function replaceRun(): void {
    const { record, origin, status } = useRun.getState();
    resetRun();
    if (!record || origin !== "started" || (status !== "running" && status !== "paused")) return;
    const { experiment } = record;
    const resume = (): void => {
      setView({ screen: "solve" });
      openExperiment(minimal(askedOf(record)));
      useRun.setState({ origin: "started", armed: true });
      carryOn(record, experiment);
    };
    notify({
      topic: "replaced",
      tone: "info",
      text: `The run of ${titleOf(experiment)} was stopped at step ${experiment.steps - frontier(record)} of ${experiment.steps}.`,
      action: { label: "Go back to it", act: resume },
    });
  }

  useRun.subscribe(({ retryDue }, before) => before.retryDue && !retryDue && wake?.());

  // Another equation clears the plots. An adjustment leaves them out of date or, with the exact fit, solves again.
  useExperiment.subscribe(({ resolved, change }, before) => {
    if (change === "opened") return replaceRun();
    const now = resolved.experiment;
    const then = before.resolved.experiment;
    const sameFormulas = equationKeys(now.problem).every((key) => now.problem[key] === then.problem[key]);
    if (!sameFormulas) replaceRun();
    if (!methodOf(now).trains) solveLive();
    else if (useRun.getState().origin === "live" && useRun.getState().status === "running") resetRun();
  });

  return { useRun, useIsStale, startRun, retryRun, pauseRun, stopRun, resetRun, showTry };
}
