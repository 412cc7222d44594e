import { expect, test } from "vitest";
import { blind } from "./fixtures/blind.ts";
import { OWN_PROBLEMS } from "./fixtures/own-problems.ts";
import { sample } from "./fixtures/sample.ts";

test.each(
  sample(Object.entries(OWN_PROBLEMS), [
    "an amplitude of 1e-4",
    "a window of 500",
    "a plane wave in 20 dimensions",
  ]),
)("with nothing set but the problem, Adam solves %s", async (_, problem) => {
  const { error, experiment, warnings, verdict } = await blind(problem);
  expect([experiment.method, verdict.level, warnings]).toEqual(["adam", "good", []]);
  expect(error).toBeLessThan(0.03);
});
