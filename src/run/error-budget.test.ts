import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { adviseOnBudget } from "./error-budget.ts";

test("the budget blames one part only when it is clearly the larger", () => {
  const { experiment } = resolveExperiment({ example: "soliton" });
  expect(adviseOnBudget(experiment, 0.02, 0.01)).toMatch(/^Most of the error is the time step/);
  expect(adviseOnBudget(experiment, 0.01, 0.02)).toMatch(/^Most of the error is training/);
  expect(adviseOnBudget(experiment, 0.011, 0.01)).toMatch(
    /about equal, so .*raise M; also raise the iterations/,
  );
  expect(adviseOnBudget(experiment, 0.01, 0.011)).toMatch(/about equal/);
});
