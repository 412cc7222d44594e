import { expect, test } from "vitest";
import type { Experiment } from "../experiment/experiment.ts";
import { range } from "../numerics/vectors.ts";
import { planOf } from "../run/fixtures/plan-of.ts";
import { createFitCache, MOST_FIT_BYTES, MOST_FITS, type FirstFit } from "./fit-cache.ts";
import { fitKey } from "./gated/training/fit-key.ts";
import type { Placement } from "./walk.ts";

const fitOf = (lossBytes = 4): FirstFit => ({
  trained: Float32Array.of(1),
  weights: Float32Array.of(2),
  losses: new Float32Array(lossBytes / 4),
});

test("a full cache drops the fit that was used longest ago", () => {
  const fits = createFitCache();
  for (const n of range(MOST_FITS)) fits(`${n}`).keep(fitOf());
  fits("0").recall();
  fits("new").keep(fitOf());
  expect(range(MOST_FITS).filter((n) => !fits(`${n}`).recall())).toEqual([1]);
});

test("the cache is bounded in bytes, and a fit that is too large drops no other", () => {
  const fits = createFitCache();
  fits("a").keep(fitOf(MOST_FIT_BYTES / 2));
  fits("b").keep(fitOf(MOST_FIT_BYTES / 2));
  fits("c").keep(fitOf(MOST_FIT_BYTES));
  expect(["a", "b", "c"].filter((key) => fits(key).recall())).toEqual(["b"]);
});

test("a kept fit is safe from what a run does with its arrays", () => {
  const slot = createFitCache()("key");
  const fit = fitOf();
  slot.keep(fit);
  fit.weights.fill(0);
  slot.recall()?.weights.fill(0);
  expect(slot.recall()?.weights[0]).toBe(2);
});

const keyOf = (change: Experiment, placement: Placement = { backend: "wasm" }, chunk = 256): string =>
  fitKey(planOf({ version: 2, example: "soliton", scheme: "symmetric", ...change }), placement, chunk);

test.each<Experiment>([{ steps: 7 }, { learningRate: 0.123 }, { iterations: 3 }])(
  "the first fit does not depend on %j",
  (change) => expect(keyOf(change)).toBe(keyOf({})),
);

test.each<Experiment>([
  { problem: { T: 0.123 } },
  { problem: { terminal: "exp(-x^2)" } },
  { seed: 99 },
  { batch: 33 },
  { hidden: 7 },
  { branches: "sine" },
  { scheme: "paper" },
  { margin: 0.123 },
  { lastLayer: "least-squares" },
  { fitIterations: 7 },
  { fitLearningRate: 0.123 },
])("the first fit depends on %j", (change) => expect(keyOf(change)).not.toBe(keyOf({})));

test("a fit belongs to the backend, the adapter and the chunk that made it", () => {
  const keys = [
    keyOf({}),
    keyOf({}, { backend: "wasm" }, 128),
    keyOf({}, { backend: "webgpu", adapter: "one" }),
    keyOf({}, { backend: "webgpu", adapter: "another" }),
    keyOf({}, { backend: "webgpu-ops", adapter: "one" }),
  ];
  expect(new Set(keys).size).toBe(keys.length);
});
