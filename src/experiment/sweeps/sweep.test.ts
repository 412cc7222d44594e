import { expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { distinguish } from "../differences.ts";
import { resolveExperiment } from "../resolve.ts";
import { runKey } from "../run-key.ts";
import { deviation, logSlope } from "./statistics.ts";
import { FITTED_FROM, STUDIES } from "./studies.ts";
import { expandSweep, readSweep } from "./sweep.ts";
import { readVary } from "./vary.ts";

const expand = (vary, seeds = 1, experiment = { example: "plane-wave-48d" }) =>
  expandSweep(readSweep({ experiment, vary, seeds }).value);
const full = (given) => resolveExperiment({ example: "soliton", ...given }).experiment;

test("a sweep runs every pair of values with every seed", () => {
  const runs = expand({ Steps: [8, "16"], dimension: [1, 3] }, 2, { example: "plane-wave-48d", seed: 5 });
  expect(
    runs.map(({ experiment: { steps, problem, seed } }) => `${steps} ${problem.dimension} ${seed}`),
  ).toEqual([5, 6].flatMap((seed) => ["8 1", "8 3", "16 1", "16 3"].map((pair) => `${pair} ${seed}`)));
});

test.each([
  ["steps", "8,16, 32 64", [8, 16, 32, 64]],
  ["steps", "10..30 by 10", [10, 20, 30]],
  ["learningRate", "0,001; 1e-2", [0.001, 0.01]],
  ["margin", "0.1..0.3 by 0.1", [0.1, 0.2, 0.3]],
  ["scheme", "paper, Symmetric", ["paper", "symmetric"]],
])("%s: %s", (key, text, values) => expect(readVary([[key, text]])).toEqual({ [key]: values }));

test.each([
  [{ steps: [] }, 1, /empty.*0 runs/],
  [{ steps: "9..3" }, 1, /empty.*0 runs/],
  [{ steps: "1..501" }, 2, /1,002 runs.*limit is 1,000/],
  [{ batch: "1..1000000" }, 1, /1,000,000 runs/],
  [{ steps: [8, 0] }, 1, /steps.*1 to 200,000/],
  [{ batch: "4,096" }, 1, /separates values/],
  [{ batch: "256, 16,384" }, 1, /separates values/],
  [{ learningRate: "0.001..0.01" }, 1, /needs a step/],
  [{ colour: [1] }, 1, /cannot be varied/],
  [{ steps: [1], batch: [1], hidden: [1] }, 1, /one or two settings/],
  [{ steps: [1] }, 0, /seeds/],
])("%j with %d seeds is refused", (vary, seeds, cause) => expect(() => expand(vary, seeds)).toThrow(cause));

test("a point that cannot be run is named before anything starts", () => {
  expect(() => expand({ dimension: [1, 4] }, 1, { example: "soliton" })).toThrow(
    /At dimension = 4: .*bare x/,
  );
});

test("a sweep with no equation says so, and blames no point", () => {
  expect(() => expand({ T: [1, 2] }, 1, { steps: 4 })).toThrow(/^The sweep's experiment needs an example/);
});

test("runs are told apart only by what bears on them", () => {
  expect(distinguish([full({ steps: 8 }), full({ steps: 8, seed: 2 }), full({ steps: 16 })])).toEqual([
    "M = 8, seed 1",
    "M = 8, seed 2",
    "M = 16, seed 1",
  ]);
  expect(distinguish([full({}), full({ method: "least-squares", batch: 3 })])).toEqual([
    "Paper’s gated network",
    "Exact fit",
  ]);
  expect(runKey(full({ method: "least-squares", seed: 2 }))).toBe(runKey(full({ method: "least-squares" })));
  expect(runKey(full({ seed: 2 }))).not.toBe(runKey(full({})));
});

test("the statistics match hand calculations", () => {
  expect(deviation([1, 2, 3])).toBe(1);
  expect(
    logSlope([
      [1, 3],
      [2, 24],
      [4, 192],
    ]),
  ).toBeCloseTo(3, 12);
});

test.each([
  ["paper", 1],
  ["symmetric", 2],
])("the convergence study's own runs give %s a slope within 0.1 of %d", async (scheme, order) => {
  const points = [];
  for (const { experiment } of STUDIES.convergence.sweeps({}).flatMap(expandSweep)) {
    if (experiment.method === "adam" || experiment.scheme !== scheme || experiment.steps < FITTED_FROM)
      continue;
    points.push([0.5 / experiment.steps, (await solve(experiment)).slices[0].relativeError]);
  }
  expect(Math.abs(logSlope(points) - order)).toBeLessThan(0.1);
});
