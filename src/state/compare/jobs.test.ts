import { expect, test } from "vitest";
import { expandSweep } from "../../experiment/sweeps/sweep.ts";
import { keepOnePace, secondsForEach } from "./jobs.ts";

const jobsOf = (vary, change = {}) =>
  expandSweep({ experiment: { version: 2, example: "soliton", ...change }, vary, seeds: 1 }).map(
    ({ experiment }) => experiment,
  );
const alone = (job) => secondsForEach([job], 1)[0];
const paysForFit = (jobs, lanes) =>
  secondsForEach(jobs, lanes).map((seconds, n) => seconds === alone(jobs[n]));

test("a sweep's estimate counts the first fit once for each lane", () => {
  const jobs = jobsOf({ learningRate: [0.001, 0.002, 0.003, 0.004] });
  expect(paysForFit(jobs, 2)).toEqual([true, true, false, false]);
  expect(secondsForEach(jobs, 2)[3]).toBe(alone({ ...jobs[3], fitIterations: 0 }));
});

test("runs that cannot share a first fit each count their own", () => {
  expect(paysForFit(jobsOf({ batch: [32, 64] }), 1)).toEqual([true, true]);
  expect(paysForFit(jobsOf({ steps: [4, 8] }, { version: 1 }), 1)).toEqual([true, true]);
  expect(paysForFit(jobsOf({ steps: [4, 8] }), 1)).toEqual([true, false]);
});

test("one solver's pace is not taken for another's while M is unknown", () => {
  const barrier = { example: "barrier" };
  expect(keepOnePace(jobsOf({ V0: [1, 2] }, barrier))).toBe(true);
  expect(keepOnePace(jobsOf({ method: ["adam", "least-squares"] }, barrier))).toBe(false);
});
