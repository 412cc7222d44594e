import { expect, test } from "vitest";
import { create } from "zustand";
import { createPlayback } from "./playback.ts";

const STEPS = 50;

/** A playback of a run that ends at once, on a clock that jumps from timer to timer. */
function playbackOf(method) {
  let now = 0;
  let waiting;
  const clock = {
    now: () => now,
    setTimeout: (work, ms) => (waiting = { work, ms }),
    clearTimeout: () => (waiting = undefined),
  };
  const display = { isHidden: () => false, prefersStillness: () => false };
  const useRun = create(() => ({ serial: 0 }));
  const playback = createPlayback({ clock, display, useRun });
  const record = {
    experiment: { method, network: "shared", steps: STEPS },
    frames: [{ j: STEPS }, { j: 0 }],
  };
  useRun.setState({ serial: 1, origin: "started", status: "done", record });

  function timeToEnd() {
    const start = now;
    while (playback.usePlayback.getState().j > 0) {
      now += waiting.ms;
      waiting.work();
    }
    return now - start;
  }
  return { replay: playback.replay, timeToEnd };
}

test("a training is first played in a second, and replayed at leisure", () => {
  const { replay, timeToEnd } = playbackOf("adam");
  expect(timeToEnd()).toBe(1000);
  replay();
  expect(timeToEnd()).toBeGreaterThanOrEqual(2500);
});

test("a solver that trains nothing is played at leisure from the first", () => {
  expect(playbackOf("least-squares").timeToEnd()).toBeGreaterThanOrEqual(2500);
});
