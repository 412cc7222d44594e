import { expect, test, vi } from "vitest";
import { timeGpu } from "../../run/time-gpu.ts";
import { newProfile, visit } from "../fixtures/visit.ts";

vi.mock("../../run/time-gpu.ts", () => ({ timeGpu: vi.fn() }));

const TIMING = { key: "A/12", speedup: 2.5 };
const PLACED = [{ kind: "placed", backend: "webgpu", race: TIMING }];

test("a timing is remembered on later visits, for a month", () => {
  const profile = newProfile();
  visit("", profile).keepTimings(PLACED);
  const { knownTimings, clock } = visit("", profile);
  expect(knownTimings()).toMatchObject([TIMING]);
  clock.date = () => Date.now() + 31 * 24 * 3600 * 1000;
  expect(knownTimings()).toEqual([]);
});

test("without storage, a timing lasts for the visit", () => {
  const { keepTimings, knownTimings } = visit("", { ...newProfile(), denied: true });
  keepTimings(PLACED);
  expect(knownTimings()).toMatchObject([TIMING]);
});

test.each(["{", "7", '[null, 3, {"key": "A/12"}]'])("damaged storage means no timings: %s", (text) => {
  expect(visit("", newProfile({ "backwave-races": text })).knownTimings()).toEqual([]);
});

const SHORT_RUN = { experiment: { example: "soliton" }, placement: { backend: "wasm", untimed: TIMING.key } };

test.each([
  ["a GPU that works", async () => TIMING, [TIMING]],
  ["a GPU that fails", () => Promise.reject(new Error("lost")), []],
])("after short runs, %s is timed once and without a notice", async (_, outcome, known) => {
  timeGpu.mockReset().mockImplementation(outcome);
  const { timeAfter, knownTimings, useNotices } = visit();
  const notices = useNotices.getState();
  await timeAfter(SHORT_RUN);
  await timeAfter(SHORT_RUN);
  expect(timeGpu).toHaveBeenCalledOnce();
  expect(knownTimings()).toMatchObject(known);
  expect(useNotices.getState()).toBe(notices);
});

test("a timing that other work cuts short is made after the next run", async () => {
  timeGpu.mockReset().mockResolvedValue(TIMING);
  const { timeAfter, stopTiming, knownTimings } = visit();
  const timing = timeAfter(SHORT_RUN);
  stopTiming();
  await timing;
  expect(knownTimings()).toEqual([]);
  await timeAfter(SHORT_RUN);
  expect(knownTimings()).toMatchObject([TIMING]);
});
