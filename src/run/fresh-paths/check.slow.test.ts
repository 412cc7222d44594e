import { expect, test } from "vitest";
import type { Experiment } from "../../experiment/experiment.ts";
import { readResultsFile } from "../../experiment/files/results-file.ts";
import { controls, errorOf, logistic, reverting, type KnownHeat } from "../fixtures/heat-answers.ts";
import { solve } from "../solve.ts";

test.each<[string, KnownHeat, Experiment]>([
  ["few iterations", controls(5), { iterations: 2, fitIterations: 10 }],
  ["one unit", controls(5), { hidden: 1, steps: 5 }],
  ["one time step", reverting(5), { steps: 1 }],
])("a run with %s is not trusted, and its bound holds", async (_, known, starved) => {
  const results = await solve({ version: 3, problem: known.problem, backend: "wasm", ...starved });
  const error = errorOf(results, known);
  expect(results.reference).toBeNull();
  expect(error).toBeGreaterThan(0.05);
  expect(results.verdict.level).toBe("poor");
  expect(results.pathCheck?.bound).toBeGreaterThan(0.9 * error);
  expect(results.estimatedError).toBeLessThan(4 * error);
});

test("a good run is trusted, and its file keeps the check", async () => {
  const known = logistic(5);
  const results = await solve({ version: 3, problem: known.problem, backend: "wasm" });
  expect(results.verdict.level).toBe("good");
  expect(errorOf(results, known)).toBeLessThan(results.pathCheck?.bound ?? 0);
  const read = readResultsFile(JSON.parse(JSON.stringify(results)));
  expect(read.value.results.pathCheck).toEqual(results.pathCheck);
});
