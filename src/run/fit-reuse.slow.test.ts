import * as tf from "@tensorflow/tfjs";
import { expect, test, vi } from "vitest";
import type { Experiment } from "../experiment/experiment.ts";
import { readResultsFile, toResultsFile } from "../experiment/files/results-file.ts";
import type { Frame, Results } from "../experiment/results.ts";
import { createFitCache, type FitCache } from "../solver/fit-cache.ts";
import { StockTrainer } from "../solver/gated/backends/stock/trainer.ts";
import type { Weights } from "../solver/walk.ts";
import { createHost } from "../worker/host.ts";
import type { RunEvent } from "./events.ts";
import { solve } from "./solve.ts";

const SMALL: Experiment = {
  ...{ version: 2, example: "plane-wave", backend: "wasm", steps: 2 },
  ...{ iterations: 3, fitIterations: 12, batch: 16, hidden: 6 },
};

/** All that a run says, apart from how long it took. */
async function watch(
  experiment: Experiment,
  fits?: FitCache,
): Promise<{ reused?: true; answer: { results: Results; frames: Frame[]; fit?: Weights } }> {
  const frames: Frame[] = [];
  let fit: Weights | undefined;
  const onEvent = (event: RunEvent): void => {
    if (event.kind === "frame") frames.push(event.frame);
    if (event.kind === "working") fit = event.fitWeights ?? fit;
  };
  const { fitReused, savedSeconds, ...results } = await solve(experiment, { onEvent }, fits);
  expect(savedSeconds !== undefined).toBe(fitReused === true);
  return { reused: fitReused, answer: { results: { ...results, seconds: 0, totalSeconds: 0 }, frames, fit } };
}

test.each<[Experiment, Experiment]>([
  // The second run is long enough that its losses are averaged in groups, where the first's are not.
  [{}, { steps: 3, iterations: 170, learningRate: 0.002 }],
  [{ scheme: "symmetric", lastLayer: "least-squares" }, { steps: 5 }],
  [{ version: 1 }, { iterations: 4, learningRate: 0.002 }],
])("with %j, a change to %j reuses the fit and changes no number", async (base, change) => {
  const fits = createFitCache();
  expect((await watch({ ...SMALL, ...base }, fits)).reused).toBeUndefined();
  const experiment = { ...SMALL, ...base, ...change };
  const [shared, alone] = [await watch(experiment, fits), await watch(experiment)];
  expect([shared.reused, alone.reused]).toEqual([true, undefined]);
  expect(shared.answer).toEqual(alone.answer);
});

test("another problem, seed, batch or width makes its own fit, and so does another M in version 1", async () => {
  const fits = createFitCache();
  const changes: Experiment[] = [
    ...[{}, { problem: { T: 0.3 } }, { seed: 9 }, { batch: 17 }, { hidden: 7 }],
    ...[2, 3].map((steps) => ({ version: 1, steps })),
  ];
  for (const change of changes)
    expect(
      (await solve({ ...SMALL, ...change }, {}, fits)).fitReused,
      JSON.stringify(change),
    ).toBeUndefined();
});

test("a reused fit is not trained, holds no tensors, and is named in a results file", async () => {
  const fits = createFitCache();
  const stock: Experiment = { ...SMALL, backend: "wasm-ops" };
  await solve(stock);
  const tensors = tf.memory().numTensors;
  await solve(stock, {}, fits);
  const begin = vi.spyOn(StockTrainer.prototype, "begin");
  const { reused, answer } = await watch(stock, fits);
  expect(begin.mock.calls.map(([{ j }]) => j)).toEqual([1, 0]);
  begin.mockRestore();
  expect(tf.memory().numTensors).toBe(tensors);
  const file = toResultsFile({ ...answer, results: { ...answer.results, fitReused: reused } });
  expect(readResultsFile(JSON.parse(JSON.stringify(file))).value.results.fitReused).toBe(true);
});

test("a worker reuses its fit when it is given the run again", async () => {
  const host = createHost();
  async function resultsOfRun(): Promise<Results | undefined> {
    host.open("run", { experiment: SMALL });
    const events: RunEvent[] = [];
    for (let done = false; !done;) {
      const delivery = await host.pull();
      events.push(...(delivery.events as RunEvent[]));
      done = delivery.done;
    }
    return events.find((event) => event.kind === "finished")?.results;
  }
  const [first, second] = [await resultsOfRun(), await resultsOfRun()];
  expect(first?.fitReused).toBeUndefined();
  const times = {
    seconds: expect.any(Number),
    totalSeconds: expect.any(Number),
    savedSeconds: expect.any(Number),
  };
  expect(second).toEqual({ ...first, ...times, fitReused: true });
  // The fit was a part of the first run.
  expect(second?.savedSeconds).toBeGreaterThan(0);
  expect(second?.savedSeconds).toBeLessThan(first?.seconds ?? 0);
});
