import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { worstError } from "../../experiment/results.ts";
import { rulesOf } from "../../experiment/versions/versions.ts";
import { distanceFromKnown, MANY_PROBLEMS } from "../../run/fixtures/known-answers.ts";
import { SOLVED_PROBLEMS } from "../../run/fixtures/many-dimensions.ts";
import { faultOfExact } from "../analysis/exact.ts";
import { toEquation } from "../equation.ts";
import { slicePositions } from "../slices.ts";
import { findProduct } from "./factors.ts";
import { numericalReference } from "./numerical.ts";
import { exactReference } from "./reference.ts";

function finish(work) {
  for (let next = work.next(); ; next = work.next()) if (next.done) return next.value;
}
const posed = (problem, more = {}) => resolveExperiment({ version: 2, problem, ...more }).experiment.problem;
function offKnown(reference, problem, name) {
  const slices = [{ s: slicePositions(problem), ...reference.at(0).slices[0] }];
  return distanceFromKnown({ slices }, MANY_PROBLEMS[name].expected);
}

test.each(["lattice", "sech"])("the product reference gives the known answer of %s", (name) => {
  const problem = posed(MANY_PROBLEMS[name].problem);
  const reference = finish(numericalReference(problem, 4, rulesOf({ version: 2 }).reference));
  expect(offKnown(reference, problem, name)).toBeLessThan(5e-4);
  expect(reference.uncertainty).toBeLessThan(5e-4);
});

test.each([
  ["one particle displaced", 2],
  ["shaken trap", 1],
])("%s has %d distinct factors, and their product is exact at every step", (name, count) => {
  const problem = posed({ ...SOLVED_PROBLEMS[name], dimension: 12, T: 0.5, window: 3 });
  expect(finish(findProduct(toEquation(problem))).factors).toHaveLength(count);
  const reference = finish(numericalReference(problem, 2, rulesOf({ version: 2 }).reference));
  for (const j of [0, 1, 2])
    expect(worstError(reference.at(j), exactReference(problem, 2).at(j))).toBeLessThan(1e-3);
});

test.each([
  { potential: "sum(x^2)+0.001*x3*x5" },
  { potential: "sum(x^2)+(t>0.4)*x1*x2" },
  { potential: "exp(-sum(x^2))" },
  { g: 0.01 },
  { initial: "exp(-sum(x^2)/2+0.01*i*x1*x2)" },
  { initial: "exp(-sum(x^2))+exp(-sum(x^2)/2)" },
])("%j is not a product", (change) => {
  const problem = posed({ dimension: 6, T: 0.5, initial: "exp(-sum(x^2)/2)", ...change });
  expect(finish(findProduct(toEquation(problem)))).toBeUndefined();
});

test("version 1 has no reference for a product", () => {
  const problem = { dimension: 5, terminal: "exp(-sum(x^2)/2)" };
  expect(
    finish(numericalReference(posed(problem, { version: 1 }), 1, rulesOf({ version: 1 }).reference)),
  ).toBeUndefined();
  expect(finish(numericalReference(posed(problem), 1, rulesOf({ version: 2 }).reference)).kind).toBe(
    "numerical",
  );
});

test("the gallery's springs have the known answer", () => {
  const problem = posed(undefined, { example: "springs" });
  expect(offKnown(exactReference(problem, 1), problem, "springs")).toBeLessThan(1e-4);
});

test.each([
  [2, 0, 0.5, 9],
  [5, 2, 1.5, 9],
  [200, 2, 0.5, 0.5],
])("the springs' solution holds at d = %d, kappa = %d, omega = %d, T = %d", (dimension, kappa, omega, T) => {
  const problem = posed({ dimension, T, parameters: { kappa, omega } }, { example: "springs" });
  expect(problem.exact).toBeDefined();
  expect(faultOfExact(problem)).toBeUndefined();
});
