import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { estimateCost } from "../../run/estimate.ts";
import { timeShareOf } from "./time-share.ts";

const resolved = (change) =>
  resolveExperiment({ version: 2, example: "soliton", preset: "precise", steps: 10, ...change });
const seconds = (change) => estimateCost(resolved(change)).seconds;

test("a share of the time is the cost of the work so far, over that of the whole run", () => {
  const whole = { fitIterations: 1000, iterations: 100 };
  const share = timeShareOf(resolved(whole).experiment);
  // Half of the iterations are the first fit's, and each time step has a twentieth.
  expect(share(0.75)).toBeCloseTo(seconds({ ...whole, steps: 5 }) / seconds(whole), 10);
  const halfTheFit = seconds(whole) - seconds({ ...whole, fitIterations: 500 });
  expect(share(0.25)).toBeCloseTo(halfTheFit / seconds(whole), 10);
  expect(share(0.5)).toBeLessThan(0.4);
  expect([share(0), share(1)]).toEqual([0, 1]);
});

test("a solver with no such first fit keeps its own fraction", () => {
  expect(timeShareOf(resolved({ network: "packets" }).experiment)(0.3)).toBe(0.3);
});
