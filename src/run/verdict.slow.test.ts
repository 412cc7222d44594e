import { describe, expect, test } from "vitest";
import { findExample } from "../problem/examples/examples.ts";
import { blind } from "./fixtures/blind.ts";
import { sample } from "./fixtures/sample.ts";
import { solve } from "./solve.ts";

describe("no run that is more than 10% wrong ends without a warning", () => {
  const EXAMPLES = ["plane-wave", "soliton", "free-packet", "dark-soliton", "packet-2d"];
  const STARVED = [
    { method: "least-squares", scheme: "paper", steps: 2 },
    { method: "least-squares", scheme: "symmetric", steps: 2 },
    { method: "least-squares", scheme: "paper", steps: 12 },
    { steps: 2, iterations: 1, fitIterations: 1, lastLayer: "adam" },
    { steps: 3, iterations: 10, fitIterations: 100, batch: 32, scheme: "paper" },
    { steps: 2, iterations: 2, fitIterations: 20, hidden: 6 },
  ];
  test.each(sample(EXAMPLES, ["plane-wave", "soliton", "free-packet", "dark-soliton"]))(
    "%s, starved",
    async (id) => {
      const runs = [];
      for (const settings of STARVED) runs.push(await blind(findExample(id).problem, settings));
      const wrong = runs.filter(({ error }) => error > 0.1);
      expect(wrong.length).toBeGreaterThan(1);
      expect(wrong.map(({ verdict, warnings }) => [verdict.level, warnings.length > 0])).toEqual(
        wrong.map(() => ["poor", true]),
      );
      for (const { error, slices } of runs) expect(slices[0].relativeError).toBeCloseTo(error, 2);
    },
  );
});

const TINY = { iterations: 1, fitIterations: 0, steps: 2, lastLayer: "adam" };

test.each([
  [
    "a loss of mass",
    { example: "bound-state", scheme: "paper", steps: 100 },
    /conserves mass, but the estimate lost/,
  ],
  [
    "collapse",
    {
      problem: { terminal: "exp(-x^2+6*i*x)", window: 9 },
      method: "least-squares",
      scheme: "paper",
      steps: 3,
    },
    /collapsed/,
  ],
  [
    "the edge",
    {
      problem: { terminal: "exp(-x^2/2+2*i*x)", window: 3, T: 1 },
      fitIterations: 600,
      steps: 6,
      iterations: 40,
    },
    /edge of the sampled region/,
  ],
  [
    "having no reference",
    { problem: { dimension: 4, terminal: "exp(-sum(x^2)/50)" }, ...TINY, fitIterations: 300 },
    /twice the time steps/,
  ],
  [
    "a wrong exact solution",
    { problem: { terminal: "exp(i*x)", exact: "exp(i*x)" }, method: "least-squares" },
    /does not solve/,
  ],
])("the verdict warns of %s", async (_, experiment, warning) => {
  expect((await solve(experiment)).warnings).toContainEqual(expect.stringMatching(warning));
});
