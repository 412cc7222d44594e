import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { remedyFor } from "./advice.ts";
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

test("a high learning rate is blamed, unless the time step is at fault or the solver has no rate", () => {
  const at = (learningRate, more = {}) =>
    resolveExperiment({ example: "soliton", learningRate, ...more }).experiment;
  expect(remedyFor(at(1))).toMatch(/^Lower the learning rate/);
  expect(adviseOnBudget(at(1), 0.01, 1)).toMatch(/training, so lower the learning rate/);
  const advice = adviseOnBudget(at(1), 1, 0.01);
  expect(remedyFor(at(1), { timeStep: 1, training: 0.01, advice })).toMatch(/is the time step/);
  expect(remedyFor(at(0.004))).not.toMatch(/learning rate/);
  expect(remedyFor(at(1, { method: "least-squares" }))).not.toMatch(/learning rate/);
});
