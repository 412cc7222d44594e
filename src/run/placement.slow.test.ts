// The GPU here is staged: it is wasm under another name, with a pace and faults that each test sets.
import { beforeEach, expect, test, vi } from "vitest";
import { measurePace, timeBoth, timingKey } from "../solver/gated/backends/timing.ts";
import { openGpu } from "../solver/gated/backends/trainers.ts";
import { DivergenceError } from "../solver/walk.ts";
import { planOf } from "./fixtures/plan-of.ts";
import { run } from "./run.ts";
import { timeGpu } from "./time-gpu.ts";

const stage = vi.hoisted(() => ({}));
vi.mock("../solver/gated/backends/gpu.ts", () => ({
  findAdapter: async () => ({ name: "Staged GPU", software: false }),
}));
vi.mock("../solver/gated/backends/simd/trainer.ts", async (original) => ({
  ...(await original()),
  hasSimd: () => stage.hasSimd,
}));
vi.mock("../solver/gated/backends/self-check.ts", () => ({ selfCheck: async () => undefined }));
vi.mock("../solver/gated/backends/timing.ts", async (original) => ({
  ...(await original()),
  secondsOnCpu: async () => stage.seconds,
  timeBoth: vi.fn(),
}));
vi.mock("../solver/gated/backends/trainers.ts", async (original) => {
  const trainers = await original();
  async function gpuTrainer(_backend, plan) {
    const trainer = await trainers.wasmTrainer(plan);
    const begin = trainer.begin.bind(trainer);
    trainer.begin = async (phase) => {
      await begin(phase);
      if (phase.j === stage.breaksAt)
        trainer.setWeights(new Float32Array(plan.architecture.weightCount).fill(NaN));
    };
    return trainer;
  }
  return { ...trainers, gpuTrainer, openGpu: vi.fn(async (adapter) => adapter) };
});

const SHORT = { example: "soliton", steps: 4, iterations: 8, fitIterations: 30, batch: 32 };

beforeEach(() => {
  Object.assign(stage, { speedup: 3, seconds: 60, hasSimd: true, breaksAt: undefined });
  openGpu.mockClear();
  timeBoth
    .mockReset()
    .mockImplementation(async (plan, gpu) => ({ key: timingKey(plan, gpu.name), speedup: stage.speedup }));
});

async function follow(given, advice) {
  const events = [];
  for await (const event of run(given, { advice })) events.push(event);
  return {
    ...events.at(-1).results,
    placement: events.findLast(({ kind }) => kind === "placed"),
    steps: events.flatMap(({ frame }) => frame?.j ?? []),
  };
}

test.each([
  [3, "webgpu"],
  [0.5, "wasm"],
])("a GPU at %s times wasm's pace means %s, and the timing is run once", async (speedup, backend) => {
  stage.speedup = speedup;
  const first = await follow(SHORT);
  expect(first).toMatchObject({ backend, placement: { race: { speedup } } });
  expect(first.warnings.join()).not.toContain("Ran on");
  timeBoth.mockClear();
  expect((await follow({ ...SHORT, seed: 5 }, { timings: [first.placement.race] })).backend).toBe(backend);
  expect(timeBoth).not.toHaveBeenCalled();
});

test("a short run does not wait for the GPU, which is timed afterwards and gets the next run", async () => {
  stage.seconds = 1;
  const first = await follow(SHORT);
  expect(first.backend).toBe("wasm");
  expect(first.warnings.join()).not.toContain("Ran on");
  expect(openGpu).not.toHaveBeenCalled();
  const timing = await timeGpu(first.experiment);
  expect(timing.key).toBe(first.placement.untimed);
  expect((await follow(SHORT, { timings: [timing] })).backend).toBe("webgpu");
});

test("many short runs are worth the wait", async () => {
  stage.seconds = 1;
  expect((await follow(SHORT, { runs: 20 })).backend).toBe("webgpu");
});

test("a GPU that is known to be slower is not opened", async () => {
  const timings = [{ key: timingKey(planOf(SHORT), "Staged GPU"), speedup: 0.5 }];
  expect((await follow(SHORT, { timings })).placement.reason).toBe("race");
  expect(openGpu).not.toHaveBeenCalled();
});

test("a timing that version 2 stored is not trusted", async () => {
  stage.speedup = 0.5;
  const timings = Array.from({ length: 30 }, (_, size) => ({ key: `Staged GPU/${size}`, speedup: 3 }));
  expect((await follow(SHORT, { timings })).backend).toBe("wasm");
});

test("a GPU that fails while it is timed leaves the run to wasm", async () => {
  timeBoth.mockRejectedValue(new Error("no pipeline"));
  expect((await follow(SHORT)).warnings.join()).toMatch(/Ran on wasm .*no pipeline/);
  expect(await timeGpu(SHORT)).toBeUndefined();
});

test.each(["wasm", "auto"])("without SIMD, %s falls back to wasm-ops and says so", async (backend) => {
  stage.hasSimd = false;
  const results = await follow({ ...SHORT, backend }, { gpuTaken: true });
  expect(results.backend).toBe("wasm-ops");
  expect(results.warnings.join()).toMatch(/Ran on wasm-ops.*SIMD is not available/);
});

test("a timing is not reused for another adapter, or for far more work", () => {
  const key = timingKey(planOf(SHORT), "A");
  expect(timingKey(planOf({ ...SHORT, steps: 50 }), "A")).toBe(key);
  expect(timingKey(planOf(SHORT), "B")).not.toBe(key);
  expect(timingKey(planOf({ ...SHORT, batch: 4096 }), "A")).not.toBe(key);
});

test("a GPU that was asked for is not timed, and auto leaves one that is taken", async () => {
  stage.speedup = 0.5;
  expect((await follow({ ...SHORT, backend: "webgpu" })).backend).toBe("webgpu");
  expect((await follow(SHORT, { gpuTaken: true })).placement.reason).toBe("gpu-taken");
  expect(timeBoth).not.toHaveBeenCalled();
});

test.each([
  ["auto", "exp(-cosh(20*x))", "0", "G"],
  ["webgpu", "exp(-cosh(20*x))", "0", "G"],
  ["webgpu-ops", "sech(x)", "u*exp(-cosh(60*abs(u)))", "f"],
])("under %s, G = %s and f = %s finish on wasm, and say why", async (backend, terminal, driver, culprit) => {
  const given = {
    ...SHORT,
    example: undefined,
    problem: { terminal, driver },
    method: "adam",
    scheme: "paper",
  };
  const results = await follow({ ...given, backend });
  expect(results.backend).toBe("wasm");
  expect(results.warnings.join()).toMatch(new RegExp(`Ran on wasm .*parts of ${culprit} overflow`));
});

test.each([4, 3, 1, 0])("when the GPU alone gives NaN at step %s, wasm finishes the walk", async (j) => {
  // With the last layer solved, each step is read back as it ends.
  const given = { ...SHORT, lastLayer: "least-squares" };
  const unbroken = await follow({ ...given, backend: "wasm" });
  stage.breaksAt = j;
  const results = await follow(given);
  expect(results).toMatchObject({ backend: "wasm", steps: [4, 3, 2, 1, 0] });
  expect([results.slices, results.losses]).toEqual([unbroken.slices, unbroken.losses]);
  expect(results.warnings.join()).toContain("training diverged on the GPU");
});

test("a run that diverges on wasm too is reported as diverged", async () => {
  await expect(follow({ ...SHORT, backend: "webgpu", learningRate: 500 })).rejects.toThrow(DivergenceError);
});

test.each([
  [0.5, 0],
  [0.5, 100],
  [400, 0],
])("a timing finds the pace of %s ms a pass and %s ms a read, in about a second", async (passMs, readMs) => {
  let clock = 0;
  const trainer = {
    chunk: 64,
    passesAtOnce: 16,
    setWeights() {},
    begin() {},
    train: (passes) => (clock += passMs * passes.length),
    snapshot: () => () => (clock += readMs),
    dispose: vi.fn(),
  };
  const pace = await measurePace(trainer, planOf({ ...SHORT, batch: 65_536 }), 250, () => clock);
  expect(pace).toBeLessThanOrEqual(64 / passMs);
  expect(pace).toBeGreaterThan((0.6 * 64) / passMs);
  expect(clock).toBeLessThan(1300);
  expect(trainer.dispose).toHaveBeenCalledOnce();
});
