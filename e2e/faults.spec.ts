import { solve } from "../src/run/solve.ts";
import { button, done, expect, expectCurve, finishedSteps, inWorkers, status, test } from "./app.ts";

const BRIEF = { example: "soliton", steps: 30, iterations: 30, fitIterations: 100, batch: 32 };
/** A paused worker still finishes the pulls in flight, so the run must be far longer than those. */
const EXPERIMENTS = { webgpu: { ...BRIEF, iterations: 200 }, wasm: { ...BRIEF, iterations: 1200 } };
const unbroken = {};

const FAULTS = {
  "a lost device": [
    "webgpu",
    () => globalThis.device.destroy(),
    "the GPU device was lost",
    "Carry on with wasm",
  ],
  "a killed worker": ["wasm", () => void setTimeout(() => self.close()), "the worker stopped", "Carry on"],
  "memory running out": [
    "wasm",
    () => {
      Float64Array.prototype.map = () => {
        throw new RangeError("Array buffer allocation failed");
      };
    },
    "memory ran out",
    "Carry on",
  ],
};

for (const [name, [backend, strike, cause, action]] of Object.entries(FAULTS)) {
  test(`after ${name} the finished steps stay, and one click carries on to the same answer @slow`, async ({
    page,
  }) => {
    await inWorkers(page, () => {
      const { requestDevice } = GPUAdapter.prototype;
      GPUAdapter.prototype.requestDevice = async function (descriptor) {
        return (globalThis.device = await requestDevice.call(this, descriptor));
      };
    });
    await page.goto(`/#${new URLSearchParams({ ...EXPERIMENTS[backend], backend })}`);
    await button(page, "Step").click();
    await expect(status(page)).toContainText("Paused at step 1 ", { timeout: 60_000 });
    await page.workers()[0].evaluate(strike);
    await button(page, "Run").click();
    await expect(page.getByRole("alert")).toContainText(new RegExp(`${cause}. The .*finished step`));
    const kept = await finishedSteps(page);
    expect(kept).toBeGreaterThan(0);

    await button(page, action).click();
    expect(await finishedSteps(page)).toBeGreaterThanOrEqual(kept);
    await done(page);
    await expect(status(page)).toContainText("wasm");
    unbroken[backend] ??= await solve(EXPERIMENTS[backend]);
    await expectCurve(page, "re", "Estimate", unbroken[backend].slices[0].re, 5e-3);
  });
}
