import { expect, test } from "vitest";
import { readExperiment, strictly } from "../experiment/read.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { pointsFrom } from "../formula/wave.ts";
import { erfc } from "../numerics/erfc.ts";
import { toEquation } from "../problem/equation.ts";
import type { PosedProblem } from "../problem/problem.ts";
import { evaluate } from "../solver/spectral/evaluate.ts";
import { SPECTRAL } from "../solver/spectral/method.ts";
import { GIVEN_HEAT, missOf, referenceAtEnd, referenceFor, tabulated } from "./fixtures/heat-errors.ts";
import { solve } from "./solve.ts";

const STEP: PosedProblem = { equation: "heat", terminal: "x > 0.013", T: 1, window: 1 };
const smoothedStep = (time: number) =>
  tabulated({ problem: STEP, u: (x) => erfc((0.013 - x) / Math.sqrt(2 * time)) / 2 }).expected;

test("the reference of a jump has no ripples, at T or just before it", () => {
  const reference = referenceFor(STEP);
  expect(new Set(reference?.at(20).slices[0].re)).toEqual(new Set([0, 1]));
  expect(missOf(reference?.at(19).slices[0], smoothedStep(0.05))).toBeLessThan(1e-3);
});

test("nor has the exact fit's first step", async () => {
  let miss = Infinity;
  await solve(
    { version: 3, problem: STEP, method: "least-squares", steps: 100 },
    {
      onEvent(event) {
        if (event.kind === "frame" && event.frame.j === 99)
          miss = missOf(event.frame.estimate.slices[0], smoothedStep(0.01));
      },
    },
  );
  expect(miss).toBeLessThan(5e-3);
});

test.each(["paper", "symmetric"] as const)(
  "the exact fit's Z is the slope of u, by the %s scheme",
  async (scheme) => {
    const given = {
      version: 3,
      problem: { ...STEP, driver: "Z/2" },
      method: "least-squares",
      scheme,
      steps: 200,
    };
    const { experiment } = resolveExperiment(strictly(readExperiment(given)));
    const query = { j: 0, points: pointsFrom([[0.3]]), directions: [Float64Array.of(1)] };
    const work = evaluate(toEquation(experiment.problem), solverSettings(experiment, SPECTRAL), [query]);
    let next = await work.next();
    while (!next.done) next = await work.next();
    expect(next.value[0].slopes[0].re[0]).toBeCloseTo(
      Math.exp(-(0.787 ** 2) / 2) / Math.sqrt(2 * Math.PI),
      2,
    );
  },
);

test("a drift that outruns any box leaves no reference", () => {
  expect(referenceFor({ ...STEP, driver: "x^3*Z" })).toBeUndefined();
});

test.each(["allen-cahn-100", "control-100"] as const)("the radial equation gives %s", (name) => {
  const { problem, expected } = GIVEN_HEAT[name];
  expect(missOf(referenceAtEnd(problem), expected)).toBeLessThan(3e-4);
});

const BOWL: PosedProblem = { equation: "heat", dimension: 10, terminal: "sum(x^2)", T: 1, window: 3 };

test.each([
  ["-sum(Z^2)/2", (x: number) => (x * x) / 3 + 5 * Math.log(3)],
  ["-sum(x*Z)", (x: number) => x * x * Math.exp(-2) + 5 * (1 - Math.exp(-2))],
])("the radial equation follows the driver %s", (driver, u) => {
  const { problem, expected } = tabulated({ problem: { ...BOWL, driver }, u });
  expect(missOf(referenceAtEnd(problem), expected)).toBeLessThan(3e-4);
});

test.each<PosedProblem>([
  { driver: "sum(Z)" },
  { driver: "-sum(Z^2) - 0.001*Z3^2" },
  { terminal: "sum(x^2) + (x7 > 40)" },
  { terminal: "sum(x^4)" },
  { window: [0, 2] },
])("%j is not radial", (change) => {
  expect(referenceFor({ ...BOWL, ...change })).toBeUndefined();
});
