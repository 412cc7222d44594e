import { expect, test } from "vitest";
import { resolveProblem } from "../../experiment/problems/resolve-problem.ts";
import { isCount, sliderRange } from "./slider-range.ts";

test("the n of a state or of a Hermite polynomial slides in whole steps from 0", () => {
  const parameters = { n: 1, m: 2, w: 1 };
  const problem = resolveProblem({
    problem: { initial: "state(n+1) + hermite(m, w*x)*exp(-x^2)", potential: "w*x^2", parameters },
  });
  expect(Object.keys(parameters).filter((name) => isCount(problem, name))).toEqual(["n", "m"]);
  expect(sliderRange(1, true)).toEqual({ min: 0, max: 5, step: 1 });
  expect(sliderRange({ value: 2, min: 0.5, max: 9 }, true)).toEqual({ min: 1, max: 9, step: 1 });
});
