import { expect, test } from "vitest";
import { nextJob, NO_FINDINGS, withPlacement } from "./lanes.ts";

const jobs = (backend, count) => Array.from({ length: count }, () => ({ method: "adam", backend }));
const coreTakes = (waiting, findings) => nextJob(1, waiting, findings, () => 1, 1) >= 0;
const timed = (speedup) =>
  withPlacement(NO_FINDINGS, { backend: "auto" }, { backend: "webgpu", race: { key: "", speedup } });

test("under auto the cores wait for the timing, and then work beside the GPU", () => {
  expect(nextJob(0, jobs("auto", 9), NO_FINDINGS, () => 1, 0)).toBe(0);
  expect(coreTakes(jobs("auto", 9), NO_FINDINGS)).toBe(false);
  expect(coreTakes(jobs("auto", 9), timed(3))).toBe(true);
});

test("a core leaves a job that the GPU would get through sooner", () => {
  expect(coreTakes(jobs("auto", 9), timed(50))).toBe(false);
  expect(coreTakes(jobs("auto", 90), timed(50))).toBe(true);
});

test.each([
  ["no-gpu", true],
  ["self-check", false],
  ["overflow", false],
  ["diverged", false],
])("after a fall back for %s, the cores take jobs that ask for the GPU: %s", (reason, taken) => {
  const findings = withPlacement(timed(3), { backend: "webgpu" }, { backend: "wasm", reason });
  expect(coreTakes(jobs("webgpu", 9), findings)).toBe(taken);
});

test.each(["wasm", "wasm-ops"])("the cores take %s at once", (backend) => {
  expect(coreTakes(jobs(backend, 9), NO_FINDINGS)).toBe(true);
});
