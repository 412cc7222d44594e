// Which step the plots show. It follows the run, but no faster than the eye.
import { create } from "zustand";
import { methodOf } from "../../solver/methods.ts";
import type { Services, Timer } from "../services.ts";
import type { Store } from "../store.ts";
import { frameAt, frontier } from "./run-record.ts";
import { isWalked, type RunPart } from "./run.ts";

const SHORTEST_WALK_MS = 2500;
/** The verdict waits for the first playback, which should not outlast a quick training. */
const SHORTEST_TRAINING_MS = 1000;
const LONGEST_STEP_MS = 200;
const TICK_MS = 40;

interface PlaybackState {
  j: number;
  /** Is it moving towards the latest finished step, or held where the user put it? */
  following: boolean;
}

export interface Playback {
  usePlayback: Store<PlaybackState>;
  /** Show step j, or the nearest one that is finished and kept. */
  showStep(j: number): void;
  replay(): void;
  holdPlayback(): void;
  /** Has the run finished while its first playback is still on the way to t = 0? */
  useIsCatchingUp(): boolean;
}

export function createPlayback(app: Services & RunPart): Playback {
  const { clock, display, useRun } = app;

  const usePlayback = create<PlaybackState>(() => ({ j: 0, following: true }));

  let timer: Timer | undefined;
  /** The serial number of the last run whose playback ended or was stopped. */
  let watched = -1;

  function advance(since: number, jump: boolean): void {
    clock.clearTimeout(timer);
    timer = undefined;
    const { record, serial, origin } = useRun.getState();
    const { j, following } = usePlayback.getState();
    if (!record || !following || j <= frontier(record)) return;
    if (jump || display.isHidden()) return usePlayback.setState({ j: frontier(record) });

    const followsTraining = isWalked(origin) && watched !== serial && methodOf(record.experiment).trains;
    const walkMs = followsTraining ? SHORTEST_TRAINING_MS : SHORTEST_WALK_MS;
    const stepMs = Math.min(LONGEST_STEP_MS, walkMs / record.experiment.steps);
    // The first step after a change is not kept waiting.
    if (origin === "retried" && followsTraining && j === record.experiment.steps)
      since = clock.now() - stepMs - 1;
    const due = Math.floor((clock.now() - since) / stepMs);
    if (due > 0) usePlayback.setState({ j: Math.max(frontier(record), j - due) });
    timer = clock.setTimeout(() => advance(since + due * stepMs, false), TICK_MS);
  }

  function showStep(j: number): void {
    const { record } = useRun.getState();
    if (!record) return;
    // An arrow key asks for the very next step, and must get past those that were not kept.
    const above = j === usePlayback.getState().j + 1 && record.frames.findLast((frame) => frame.j >= j);
    const kept = (above || frameAt(record, j))?.j ?? j;
    usePlayback.setState({ j: Math.max(kept, frontier(record)), following: kept <= frontier(record) });
  }

  function replay(): void {
    usePlayback.setState({ j: useRun.getState().record?.experiment.steps ?? 0, following: true });
    advance(clock.now(), false);
  }

  const holdPlayback = (): void => usePlayback.setState({ following: false });

  useRun.subscribe(({ record, serial, origin }, before) => {
    if (!record) return;
    if (serial !== before.serial) {
      const { steps } = record.experiment;
      const { j, following } = usePlayback.getState();
      // A live solve stays at the time that the user was looking at.
      const held = origin === "live" && !following && before.record;
      if (held) showStep(Math.round((j * steps) / held.experiment.steps));
      else usePlayback.setState({ j: isWalked(origin) ? steps : frontier(record), following: true });
    } else if (record.experiment.steps !== before.record?.experiment.steps) {
      // M has just been measured.
      usePlayback.setState({ j: record.experiment.steps, following: true });
    }
    if (usePlayback.getState().j < frontier(record)) usePlayback.setState({ j: frontier(record) });
    if (timer === undefined) advance(clock.now(), display.prefersStillness());
  });

  function useIsCatchingUp(): boolean {
    const done = useRun(({ status, origin }) => status === "done" && isWalked(origin));
    const serial = useRun((state) => state.serial);
    return usePlayback(({ j, following }) => done && following && j > 0 && watched !== serial);
  }

  usePlayback.subscribe(({ j, following }) => {
    const { status, serial } = useRun.getState();
    if (j === 0 || (!following && status === "done")) watched = serial;
  });

  return { usePlayback, showStep, replay, holdPlayback, useIsCatchingUp };
}
