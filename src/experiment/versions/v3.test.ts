import { expect, test } from "vitest";
import { readExperiment, strictly } from "../read.ts";
import { resolveExperiment } from "../resolve.ts";

function settingsOf(given) {
  const { experiment } = resolveExperiment(strictly(readExperiment({ version: 3, ...given })));
  return { ...experiment, version: undefined, problem: undefined };
}
const dial = (lambda) => ({ example: "heat-to-wave", problem: { parameters: { lambda } } });

test("a slider for λ keeps the gated network to both its ends", () => {
  for (const lambda of [0, 0.5, 1]) expect(settingsOf(dial(lambda)).method).toBe("adam");
  expect(settingsOf(dial(1))).toEqual(settingsOf(dial(0.999)));
});

test("the example's narrow margin is dropped when the bump has time to leave the window", () => {
  expect(settingsOf(dial(1)).margin).toBe(0.2);
  expect(settingsOf({ ...dial(1), problem: { ...dial(1).problem, T: 3 } }).margin).toBeGreaterThan(1);
});

test("wave packets can be chosen at its end, and measure their steps", () =>
  expect(settingsOf({ ...dial(1), network: "packets" })).toMatchObject({
    method: "gauss-newton",
    measureSteps: true,
  }));

test.each([1, "1", "schrodinger"])("the equation %j is no slider, even beside a parameter", (equation) => {
  const problem = { terminal: "sech(a*x)", parameters: { a: 1 } };
  expect(settingsOf({ problem: { ...problem, equation } })).toEqual(settingsOf({ version: 2, problem }));
});
