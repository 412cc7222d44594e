import * as tf from "@tensorflow/tfjs";
import { expect, test } from "vitest";
import { readResultsFile, toResultsFile } from "../experiment/files/results-file.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { relativeGap } from "../solver/gated/backends/probe.ts";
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

test("on wasm-ops, live tensors do not grow with the steps, and none outlives a run or its cancellation", async () => {
  const counts = [];
  await solve(
    { ...SHORT, steps: 30, iterations: 2, backend: "wasm-ops" },
    { onEvent: ({ kind }) => kind === "frame" && counts.push(tf.memory().numTensors) },
  );
  expect(counts.at(-1)).toBeLessThanOrEqual(Math.max(...counts.slice(0, 20)));
  expect(Math.max(...counts)).toBeGreaterThan(0);
  for await (const event of run({ ...SHORT, steps: 30, iterations: 2, backend: "wasm-ops" }))
    if (event.kind === "frame" && event.frame.j < 25) break;
  expect(tf.memory().numTensors).toBe(0);
});

test.each([1, 2])(
  "version %d takes wasm-ops, which gives wasm's answer and is kept in a file",
  async (version) => {
    const own = await solve({ ...SHORT, version });
    const frames = [];
    const onEvent = (event) => event.kind === "frame" && frames.push(event.frame);
    const results = await solve({ ...SHORT, version, backend: "wasm-ops" }, { onEvent });
    expect(relativeGap(results.slices[0].re, own.slices[0].re)).toBeLessThan(1e-3);
    expect(results.warnings.join()).not.toContain("Ran on");
    const file = JSON.parse(JSON.stringify(toResultsFile({ results, frames })));
    expect(readResultsFile(file).value.results).toMatchObject({
      version,
      backend: "wasm-ops",
      experiment: { backend: "wasm-ops" },
    });
  },
);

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
