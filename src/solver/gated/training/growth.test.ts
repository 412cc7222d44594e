import { expect, test } from "vitest";
import { solve } from "../../../run/solve.ts";
import { toEquation } from "../../../problem/equation.ts";
import { solverSettings } from "../../../experiment/solver-settings.ts";
import { pointsFrom } from "../../../formula/wave.ts";
import { learnedSlopes, untrained } from "../model/evaluate.ts";
import { learned } from "../model/learned.ts";

test("with its growth divided out, the network still reports u and its slope", async () => {
  const problem = { equation: "heat", terminal: "exp(2*x)", T: 1, window: 1 };
  const { experiment } = await solve({ version: 3, problem, steps: 1, iterations: 1, fitIterations: 1 });
  const [equation, settings] = [toEquation(experiment.problem), solverSettings(experiment)];
  // An untrained network has a constant v and no slope, so Z must be the slope of w times v.
  const weights = untrained(equation, settings);
  const points = pointsFrom([[0.99], [1], [1.01]]);
  const { U, Z } = (await learned(equation, settings))(weights, points);
  const [slopes] = learnedSlopes(equation, settings, {
    j: 0,
    weights,
    points,
    directions: [Float64Array.of(1, 1, 1)],
  });
  const difference = (U[2] - U[0]) / 0.02;
  expect(difference).toBeGreaterThan(0.1);
  expect(Z[1] / difference).toBeCloseTo(1, 3);
  expect(slopes.re[1] / difference).toBeCloseTo(1, 3);
});
