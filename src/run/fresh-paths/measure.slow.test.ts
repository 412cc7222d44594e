import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import type { PathCheck } from "../../experiment/results.ts";
import { pointAt, pointCount } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { toEquation } from "../../problem/equation.ts";
import { logistic, reverting, type KnownHeat } from "../fixtures/heat-answers.ts";
import { estimatedErrorOf, findingOf } from "./finding.ts";
import type { Candidate } from "./follow.ts";
import { measureAlongPaths } from "./measure.ts";

const NUDGE = 1e-6;

const control: KnownHeat = {
  problem: { equation: "heat", dimension: 4, terminal: "sum(x^2)/2", driver: "-sum(Z^2)/2", T: 1, window: 2 },
  answer: (x, tau) => x.reduce((sum, xk) => sum + xk ** 2 / (2 + 2 * tau) + Math.log(1 + tau) / 2, 0),
};
const walled = (boundary: "dirichlet" | "neumann", mode: "cos" | "sin"): KnownHeat => ({
  problem: { equation: "heat", terminal: `${mode}(x)`, driver: "u/4", T: 1, window: Math.PI / 2, boundary },
  answer: ([x], tau) => Math[mode](x) * Math.exp(-tau / 4),
});

/** The check of the true solution, with U and Z multiplied by the given factors. */
function measure({ problem, answer }: KnownHeat, ofU = 1, ofZ = 1): PathCheck | undefined {
  const equation = toEquation(resolveExperiment({ version: 3, problem }).experiment.problem);
  const candidate: Candidate = (t, points) => {
    const tau = equation.T - t;
    const places = range(pointCount(points)).map((p) => pointAt(points, p));
    const slope = (x: number[], k: number): number =>
      (answer(
        x.map((xk, n) => (n === k ? xk + NUDGE : xk)),
        tau,
      ) -
        answer(x, tau)) /
      NUDGE;
    return {
      U: Float64Array.from(places, (x) => ofU * answer(x, tau)),
      Z: Float64Array.from(places.flatMap((x) => x.map((_, k) => ofZ * slope(x, k)))),
    };
  };
  const measuring = measureAlongPaths(equation, candidate, { steps: 32, mostPaths: 2000 }, 1);
  let next = measuring.next();
  while (!next.done) next = measuring.next();
  return next.value;
}

function levelOf(check?: PathCheck): string | undefined {
  return check && findingOf(check, "").verdict.level;
}

test.each([
  ["a control problem", control],
  ["a drift with a discount", reverting(4)],
  ["logistic growth", logistic(4)],
  ["killed paths", walled("dirichlet", "cos")],
  ["reflected paths", walled("neumann", "sin")],
])("%s: the true solution is confirmed, and one that is too large is measured", (_, known) => {
  const right = measure(known);
  expect(right?.gap).toBeLessThan(1.6 * (right?.noise ?? 0));
  expect(right?.bound).toBeLessThan(0.05);
  const wrong = measure(known, 1.06);
  expect(Math.abs((wrong?.gap ?? 0) - 0.06)).toBeLessThan(0.01);
  expect(levelOf(wrong)).toBe("poor");
});

test("a wrong Z that misleads U and the paths alike shows in their spread", () => {
  // With Z = 0 the driver vanishes, and U = E G agrees with every mean. It is 40% too large.
  const blind: KnownHeat = {
    ...control,
    answer: (x, tau) => x.reduce((sum, xk) => sum + (xk ** 2 + tau) / 2, 0),
  };
  const check = measure(blind, 1, 0);
  expect(check?.gap).toBeLessThan(1.6 * (check?.noise ?? 0));
  expect(check && estimatedErrorOf(check)).toBeGreaterThan(0.4);
  expect(levelOf(check)).toBe("poor");
});

test("where f is linear, a wrong Z adds noise and no bias", () => {
  const check = measure(reverting(4), 1, 0);
  expect(check?.bias).toBeLessThan(1e-9);
  expect(check?.gap).toBeLessThan(1.6 * (check?.noise ?? 0));
  expect(levelOf(check)).toBe("unchecked");
});

test("totals that are not finite give no check", () => {
  expect(measure(control, NaN)).toBeUndefined();
});
