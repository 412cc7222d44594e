import * as tf from "@tensorflow/tfjs";
import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { DivergenceError } from "../solver/walk.ts";
import { estimateCost } from "./estimate.ts";
import { run } from "./run.ts";
import { solve } from "./solve.ts";

const SHORT = { example: "soliton", steps: 6, iterations: 8, fitIterations: 30, batch: 32, backend: "wasm" };

test("a seed fixes the run", async () => {
  const [first, again, other] = [await solve(SHORT), await solve(SHORT), await solve({ ...SHORT, seed: 0 })];
  expect([again.slices, again.losses]).toEqual([first.slices, first.losses]);
  expect(other.slices).not.toEqual(first.slices);
});

test("carrying on from a finished step gives the same answer as an unbroken run", async () => {
  const frames = [];
  const unbroken = await solve(SHORT, {
    onEvent: (event) => event.kind === "frame" && frames.push(event.frame),
  });
  let resumed;
  for await (const event of run(SHORT, { checkpoint: frames[3] }))
    if (event.kind === "finished") resumed = event.results;
  expect(resumed.slices).toEqual(unbroken.slices);
});

test("live tensors do not grow with the steps, and none outlives a run or its cancellation", async () => {
  const counts = [];
  await solve(
    { ...SHORT, steps: 60 },
    { onEvent: ({ kind }) => kind === "frame" && counts.push(tf.memory().numTensors) },
  );
  expect(counts.at(-1)).toBeLessThanOrEqual(Math.max(...counts.slice(0, 20)));
  for await (const event of run({ ...SHORT, steps: 60 }))
    if (event.kind === "frame" && event.frame.j < 55) break;
  expect(tf.memory().numTensors).toBe(0);
});

test("divergence stops the run, says what to change, and reports only finite steps", async () => {
  const frames = [];
  const running = solve(
    { ...SHORT, learningRate: 500 },
    { onEvent: (event) => event.kind === "frame" && frames.push(event.frame) },
  );
  await expect(running).rejects.toThrow(DivergenceError);
  await expect(running).rejects.toThrow(/Lower the learning rate/);
  expect(frames.length).toBeGreaterThan(0);
  expect(frames.every(({ estimate }) => estimate.slices[0].re.every(Number.isFinite))).toBe(true);
});

test("published takes the paper's settings, and is expected to take hours", () => {
  const resolved = resolveExperiment({ example: "forced-48d", preset: "published" });
  expect(resolved.experiment).toMatchObject({
    network: "paper",
    scheme: "paper",
    steps: 50,
    batch: 245_760,
    iterations: 30 * 1024,
    hidden: 2,
  });
  expect(estimateCost(resolved).seconds).toBeGreaterThan(3600);
});

test("a network too large for memory is refused before it is made", async () => {
  const experiment = {
    example: "plane-wave-48d",
    problem: { dimension: 256 },
    network: "paper",
    hidden: 100,
  };
  await expect(solve(experiment)).rejects.toThrow(/GB of memory, and the limit is 1 GB/);
});

test("asking for WebGPU where there is none runs on wasm, and says so", async () => {
  const { backend, warnings } = await solve({ ...SHORT, backend: "webgpu" });
  expect(backend).toBe("wasm");
  expect(warnings[0]).toMatch(/not webgpu: WebGPU is not available/);
});
