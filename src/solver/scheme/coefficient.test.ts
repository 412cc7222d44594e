// On a ring, u = A(τ) e^{ix} with f = (|u|² − 1) u has A′ = c (|A|² − 3/2) A, for any c.
import { describe, expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { solverSettings } from "../../experiment/solver-settings.ts";
import { distance, pointsFrom, valueAt } from "../../formula/wave.ts";
import { plus, scaled, times } from "../../numerics/complex.ts";
import { convergeInGrowingBox } from "../../problem/reference/converge.ts";
import { splitStep } from "../../problem/reference/split-step.ts";
import { toEquation } from "../../problem/equation.ts";
import { SPECTRAL } from "../spectral/method.ts";
import { exactFitWalk } from "../spectral/walk.ts";

const RING = { terminal: "exp(i*x)", driver: "(abs(u)^2-1)*u", T: 1, window: "pi", boundary: "periodic" };
const { experiment } = resolveExperiment({ version: 2, problem: RING, method: "least-squares" });
const ORIGIN = pointsFrom([[0]]);

describe.each([[[0, 1]], [[1, 0]], [[0.4, 0.6]]])("with c = %j", (c) => {
  const equation = { ...toEquation(experiment.problem), c };
  let truth = [1, 0];
  for (let n = 0; n < 1e6; n++)
    truth = plus(truth, times(scaled(c, 1e-6 * (truth[0] ** 2 + truth[1] ** 2 - 1.5)), truth));

  test.each([
    ["paper", 1],
    ["symmetric", 2],
  ])("the %s scheme has order %i", async (scheme, order) => {
    const errors = [];
    for (const steps of [16, 32]) {
      let last;
      for await (const progress of exactFitWalk(
        equation,
        { ...solverSettings(experiment, SPECTRAL), scheme, steps },
        ORIGIN,
      ))
        last = progress.values ?? last;
      errors.push(distance(valueAt(last, 0), truth));
    }
    expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(order, 0.7);
  });

  test("the split step agrees", () => {
    const finished = (work) => {
      for (let next = work.next(); ; next = work.next()) if (next.done) return next.value;
    };
    const grid = finished(convergeInGrowingBox(equation, ORIGIN, [1, 0]));
    const { waves } = finished(splitStep(equation, grid, ORIGIN, [1, 0]));
    expect(distance(valueAt(waves[1], 0), truth)).toBeLessThan(2e-4);
  });
});
