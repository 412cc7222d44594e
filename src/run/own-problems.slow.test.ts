import { expect, test } from "vitest";
import { blind } from "./fixtures/blind.ts";
import { OWN_PROBLEMS } from "./fixtures/own-problems.ts";

test.each(Object.entries(OWN_PROBLEMS))(
  "with nothing set but the problem, Adam solves %s",
  async (_, problem) => {
    const { error, experiment, warnings, verdict } = await blind(problem);
    expect([experiment.method, verdict.level, warnings]).toEqual(["adam", "good", []]);
    expect(error).toBeLessThan(0.03);
  },
);
