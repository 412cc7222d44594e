import { expect, test } from "vitest";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import { expandSweep } from "../../../experiment/sweeps/sweep.ts";
import { emptyRecord } from "../../../state/run/run-record.ts";
import { cellOf, isLeftBehind, labelsOf, momentOf } from "./mosaic-cells.ts";

const { experiment } = resolveExperiment({ version: 2, example: "barrier" });
const UNNAMED = { name: "", label: "" };
const estimate = { slices: [{ re: Float64Array.of(1), im: Float64Array.of(0) }] };

test("a run that measured M and then failed follows the time bar as far as it got", () => {
  const frames = [1000, 750, 500].map((j) => ({ j, estimate }));
  const cell = cellOf(
    { at: {}, experiment, failure: "It diverged.", trail: { frames, losses: [] } },
    UNNAMED,
  );
  const walked = [0, 0.25, 0.5, 1];
  expect(walked.map((share) => momentOf(cell, share)?.frame?.j)).toEqual([1000, 750, 500, 500]);
  expect(walked.map((share) => isLeftBehind(cell, share))).toEqual([false, false, false, true]);
});

test("a cell says when its run is still choosing M", () => {
  expect(cellOf({ at: {}, experiment }, UNNAMED, emptyRecord(experiment)).state).toBe("choosing M");
});

test("a run with no reference shows its own estimate of its error", () => {
  const results = { experiment, losses: [], slices: [{ relativeError: null }], estimatedError: 0.2 };
  const cell = cellOf({ at: {}, experiment, run: { results, frames: [] } }, UNNAMED);
  expect(cell).toMatchObject({ state: "error about 20%", bad: true });
});

test("a cell is labelled with what is varied, though the solver changes with it", () => {
  const sweep = { experiment: { version: 2, example: "springs" }, vary: { dimension: [2, 8] }, seeds: 2 };
  expect(labelsOf(expandSweep(sweep))).toEqual([
    "d = 2, seed 1",
    "d = 8, seed 1",
    "d = 2, seed 2",
    "d = 8, seed 2",
  ]);
});
