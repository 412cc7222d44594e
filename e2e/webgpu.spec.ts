import { readFileSync } from "node:fs";
import { solve } from "../src/run/solve.ts";
import {
  button,
  done,
  expect,
  expectCurve,
  inWorkers,
  openMoreSettings,
  setNumber,
  SHORT,
  status,
  stopRetraining,
  test,
} from "./app.ts";

test("the worker trains on fused WebGPU, and plots what wasm gives from the same seed", async ({ page }) => {
  await page.goto(`/#example=soliton&${SHORT}&backend=webgpu&autorun=1`);
  const { slices } = await solve({
    example: "soliton",
    steps: 4,
    iterations: 20,
    fitIterations: 60,
    batch: 32,
  });
  await done(page);
  await expect(status(page)).toContainText(/· WebGPU \(.+\)$/);
  await expectCurve(page, "re", "Estimate", slices[0].re, 5e-3);
});

test("the last layer is solved between steps on fused WebGPU too @slow", async ({ page }) => {
  await page.goto(
    "/#example=plane-wave-48d&preset=precise&steps=8&iterations=5&fitIterations=600&fitLearningRate=0.01&hidden=23&backend=webgpu&autorun=1",
  );
  await done(page);
  await expect(status(page)).toContainText("· WebGPU (");
  await expectCurve(page, "re", "Estimate", (s) => Math.cos(s / Math.sqrt(24) - 0.5), 5e-3);
});

test("fused WebGPU follows the lowest mode of a box for one radian @slow", async ({ page }) => {
  const box = "v=2&initial=sin(x)&T=2&window=0..pi&boundary=dirichlet";
  const training = "method=adam&lastLayer=adam&steps=6&iterations=100&fitIterations=800&batch=64&hidden=20";
  await page.goto(`/#${box}&${training}&backend=webgpu&autorun=1`);
  await done(page);
  await expect(status(page)).toContainText("· WebGPU (");
  await expectCurve(page, "re", "Estimate", (x) => Math.sin(x) * Math.cos(1), 0.03);
  await expectCurve(page, "im", "Estimate", (x) => -Math.sin(x) * Math.sin(1), 0.03);
});

test("the worker trains on stock WebGPU operations @slow", async ({ page }) => {
  await page.goto("/#steps=2&iterations=2&fitIterations=2&batch=16&hidden=3&backend=webgpu-ops&autorun=1");
  const { slices } = await solve({
    example: "plane-wave",
    steps: 2,
    iterations: 2,
    fitIterations: 2,
    batch: 16,
    hidden: 3,
  });
  await done(page);
  await expect(status(page)).toContainText("WebGPU, stock operations (");
  await expectCurve(page, "re", "Estimate", slices[0].re, 5e-3);
});

const mockHardware = (page) =>
  inWorkers(page, () =>
    Object.defineProperty(GPUAdapter.prototype, "info", {
      value: { description: "Mock GPU", isFallbackAdapter: false },
    }),
  );

/** Rewrite the stored timings, so that nothing depends on which backend really won. */
const stageTimings = (page, speedup) =>
  page.evaluate((speedup) => {
    const timings = JSON.parse(localStorage.getItem("backwave-races"));
    localStorage.setItem("backwave-races", JSON.stringify(timings.map((timing) => ({ ...timing, speedup }))));
    return timings;
  }, speedup);

/** Gives a function that says whether any script requested from now on held TensorFlow.js's engine. */
function watchScripts(page) {
  const scripts = [];
  page.context().on("request", (request) => scripts.push(...(/assets\/.*\.js$/.exec(request.url()) ?? [])));
  return () => scripts.some((path) => readFileSync(`dist/app/${path}`, "utf8").includes("_tfengine"));
}

for (const [name, backend, prelude, placement, loads] of [
  ["wasm", "wasm", () => {}, /· wasm$/, false],
  ["auto with a software adapter", "auto", () => {}, /· wasm, because .* software one/, false],
  [
    "auto with no adapter",
    "auto",
    () => (GPU.prototype.requestAdapter = async () => null),
    /· wasm, because .* no WebGPU adapter/,
    false,
  ],
  ["wasm-ops", "wasm-ops", () => {}, /· wasm, stock operations$/, true],
]) {
  test(`${name} ${loads ? "loads" : "does not load"} TensorFlow.js @slow`, async ({ page }) => {
    const loadedTensorFlow = watchScripts(page);
    await inWorkers(page, prelude);
    await page.goto(`/#steps=2&iterations=2&fitIterations=2&batch=8&backend=${backend}&autorun=1`);
    await done(page);
    await expect(status(page)).toHaveText(placement);
    expect(loadedTensorFlow()).toBe(loads);
  });
}

async function visit(page, link) {
  await page.goto("about:blank");
  await page.goto(link);
}

test("auto times a hardware adapter after a short run, goes by that on later visits, and sweeps on the GPU and the cores @slow", async ({
  page,
}) => {
  const tiny = "steps=2&iterations=5&fitIterations=10&batch=16&hidden=3";
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await mockHardware(page);
  await visit(page, `/#${tiny}&autorun=1`);
  await expect(status(page)).toHaveText(/^Done.*wasm, because the run was too short to wait for the GPU/);
  await page.waitForFunction(() => localStorage.getItem("backwave-races"), null, { timeout: 100_000 });
  const timings = await stageTimings(page, 0.5);
  expect(timings).toMatchObject([{ key: expect.stringContaining("Mock GPU") }]);
  expect(timings[0].speedup).toBeGreaterThan(0);

  const loadedTensorFlow = watchScripts(page);
  await visit(page, `/#${tiny}&autorun=1`);
  await expect(status(page)).toHaveText(/^Done.*wasm, because it was faster than the GPU/);
  expect(loadedTensorFlow()).toBe(false);
  await stageTimings(page, 1.01);
  await visit(page, `/#${tiny}&autorun=1`);
  await expect(status(page)).toHaveText(/^Done.*· WebGPU \(Mock GPU\)$/);

  await visit(page, `/#${tiny}&screen=compare&vary=steps:2,3&seeds=2`);
  await page.getByRole("button", { name: /^Run/ }).click();
  await done(page);
  const table = page.getByRole("region", { name: "Runs", exact: true });
  await expect(table.getByRole("row").nth(1)).toContainText("WebGPU");
  await expect(table.getByRole("row").nth(2)).toContainText("wasm");
});

test("a formula whose parts overflow single precision finishes on wasm, and says so @slow", async ({
  page,
}) => {
  await page.goto(
    `/#terminal=exp(-cosh(20*x))&driver=0&method=adam&scheme=paper&${SHORT}&margin=0.2&backend=webgpu&autorun=1`,
  );
  await expect(status(page)).toHaveText(/^Done.*wasm, because parts of G overflow/);
});

test("without an adapter, a run that asked for WebGPU falls back and says why", async ({ page }) => {
  await inWorkers(page, () => (GPU.prototype.requestAdapter = async () => null));
  await page.goto(`/#${SHORT}&backend=webgpu&autorun=1`);
  await expect(status(page)).toHaveText(/^Done.*wasm, because the browser offers no WebGPU adapter/);
});

test("a GPU that computes wrongly fails the self-check, and is not used @slow", async ({ page }) => {
  await inWorkers(page, () => {
    const create = GPUDevice.prototype.createShaderModule;
    GPUDevice.prototype.createShaderModule = function ({ code }) {
      return create.call(this, { code: code.replace("= safeTanh4(a);", "= 1.05 * safeTanh4(a);") });
    };
  });
  await page.goto(`/#${SHORT}&backend=webgpu&autorun=1`);
  await expect(status(page)).toHaveText(/^Done.*wasm, because the GPU failed its self-check/, {
    timeout: 100_000,
  });
});

for (const [backend, settings] of [
  ["webgpu", SHORT],
  ["webgpu-ops", "steps=1&iterations=1&fitIterations=0&batch=8&hidden=3"],
]) {
  test(`on ${backend}, memory and pipelines after ten runs are what they were after one @slow`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await inWorkers(page, () => {
      const counts = (globalThis.counts = { bytes: 0, shaders: 0 });
      const [{ createBuffer, createShaderModule }, { destroy }] = [GPUDevice.prototype, GPUBuffer.prototype];
      GPUDevice.prototype.createBuffer = function (descriptor) {
        counts.bytes += descriptor.size;
        return createBuffer.call(this, descriptor);
      };
      GPUDevice.prototype.createShaderModule = function (descriptor) {
        counts.shaders++;
        return createShaderModule.call(this, descriptor);
      };
      GPUBuffer.prototype.destroy = function () {
        counts.bytes -= this.size;
        destroy.call(this);
      };
    });
    await page.goto(`/#${settings}&backend=${backend}`);
    await openMoreSettings(page);
    const counts = [];
    for (let seed = 2; seed < 12; seed++) {
      await setNumber(page, "Seed", String(seed));
      await button(page, "Run").click();
      await expect(page.getByText("Out of date")).toBeHidden();
      await done(page);
      await stopRetraining(page);
      // The paths have a worker of their own, which never uses the GPU and may end at any time.
      const each = await Promise.all(
        page.workers().map((worker) => worker.evaluate(() => globalThis.counts).catch(() => undefined)),
      );
      const total = (key) => each.reduce((sum, found) => sum + (found?.[key] ?? 0), 0);
      counts.push({ bytes: total("bytes"), shaders: total("shaders") });
    }
    expect(counts[0].shaders).toBeGreaterThan(0);
    expect(counts[9]).toEqual(counts[0]);
  });
}
