import { button, done, expect, inWorkers, setNumber, status, stopRetraining, test } from "./app.ts";

const TINY = "steps=1&iterations=1&fitIterations=2&batch=8&hidden=3";

test("an adapter with no info is used all the same @slow", async ({ page }) => {
  await inWorkers(page, () => delete GPUAdapter.prototype.info);
  await page.goto(`/#${TINY}&backend=webgpu&autorun=1`);
  await expect(status(page)).toHaveText(/^Done.*· WebGPU \(unnamed adapter/);
});

const CASES = [
  ["webgpu", "is replaced", false, /· WebGPU \(/],
  ["webgpu-ops", "is replaced", false, /· WebGPU, stock operations \(/],
  [
    "webgpu",
    "gives way to wasm if there is no other",
    true,
    /wasm, because the browser offers no WebGPU adapter/,
  ],
];

for (const [backend, outcome, forGood, placement] of CASES) {
  test(`on ${backend}, a device that is lost between runs ${outcome} @slow`, async ({ page }) => {
    await inWorkers(page, () => {
      const { requestDevice } = GPUAdapter.prototype;
      GPUAdapter.prototype.requestDevice = async function (descriptor) {
        return (globalThis.device = await requestDevice.call(this, descriptor));
      };
    });
    await page.goto(`/#${TINY}&backend=${backend}&hidePaths=1&autorun=1`);
    await done(page);
    const lose = async (forGood) => {
      if (forGood) GPU.prototype.requestAdapter = async () => null;
      globalThis.device?.destroy();
      return Boolean(await globalThis.device?.lost);
    };
    const lost = await Promise.all(page.workers().map((worker) => worker.evaluate(lose, forGood)));
    expect(lost).toContain(true);

    await stopRetraining(page);
    await setNumber(page, /^Time steps/, "2");
    await expect(page.getByText("Out of date").first()).toBeVisible();
    await button(page, "Run").click();
    await expect(page.getByText("Out of date")).toHaveCount(0);
    await done(page);
    await expect(status(page)).toHaveText(placement);
  });
}
