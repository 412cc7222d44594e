import * as tf from "@tensorflow/tfjs";
import { expect, test } from "vitest";
import { IN_FULL, sample } from "./fixtures/sample.ts";
import { solve } from "./solve.ts";

test("quick is more accurate than the paper on Example 1, and its budget finds the scheme's own error", async () => {
  const { origin, slices, errorBudget, warnings } = await solve({ example: "plane-wave" });
  expect(origin.relativeError).toBeLessThan(0.016);
  expect(slices[0].relativeError).toBeLessThan(0.025);
  expect(errorBudget.timeStep).toBeCloseTo(0.0096, 4);
  expect(errorBudget.training / errorBudget.timeStep).toBeCloseTo(1, 0);
  expect(errorBudget.advice).toMatch(/about equal/);
  expect(warnings).toEqual([]);
});

test("the symmetric scheme trains the soliton to within 0.8%", async () => {
  const { slices } = await solve({ example: "soliton", scheme: "symmetric" });
  expect(slices[0].relativeError).toBeLessThan(0.008);
});

test.each(sample(["paper", "symmetric"], ["paper"]))(
  "a short run of the %s scheme follows Example 4 in all 48 dimensions",
  async (scheme) => {
    const short = { steps: 8, iterations: 60, fitIterations: 500, batch: 48, learningRate: 1e-3 };
    const { slices } = await solve({ example: "forced-48d", scheme, ...short });
    // Standing still at G would be 49% off.
    expect(slices[0].relativeError).toBeLessThan(0.05);
  },
);

const LARGE_BATCH = IN_FULL ? 245_760 : 81_920;

test(`a batch of ${LARGE_BATCH} in 48 dimensions is worked through in chunks`, async () => {
  let largest = 0;
  const experiment = {
    example: "plane-wave-48d",
    batch: LARGE_BATCH,
    steps: 1,
    iterations: 1,
    fitIterations: 0,
    backend: "wasm-ops",
  };
  const { losses } = await solve(experiment, {
    onEvent: () => (largest = Math.max(largest, tf.backend()?.wasm?.HEAPU8.length ?? 0)),
  });
  const own = await solve({ ...experiment, backend: "wasm" });
  expect(own.losses[0].loss / losses[0].loss).toBeCloseTo(1, 2);
  // A batch that fits one chunk estimates the same expected loss.
  const small = await solve({ ...experiment, batch: 1024 });
  expect(losses[0].loss / small.losses[0].loss).toBeCloseTo(1, 1);
  expect(largest).toBeGreaterThan(0);
  expect(largest).toBeLessThan(LARGE_BATCH * 3 * 48 * 4);
});
