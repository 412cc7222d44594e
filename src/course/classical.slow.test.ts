import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { peak } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { toEquation } from "../problem/equation.ts";
import { rightHandSide, TERMS } from "./bsde.ts";
import { classicalOf, histogram, readOffCurves } from "./classical.ts";
import { drawPaths, evenTimes } from "./paths.ts";
import { traceExact } from "./trace.ts";

const problemOf = (given) => resolveExperiment({ version: 3, ...given }).experiment.problem;
const dial = (lambda) => ({ example: "heat-to-wave", problem: { parameters: { lambda } } });

/** u = Σ xₖ² / (1 + 2τ) + (d/2) log(1 + 2τ), by Cole and Hopf's transform. */
const CONTROL = {
  equation: "heat",
  dimension: 3,
  T: 0.5,
  terminal: "sum(x^2)",
  driver: "-sum(Z^2)/2",
  exact: "sum(x^2)/(1+2*(T-t))+d/2*log(1+2*(T-t))",
};

/** The bump's closed form at x = 0: exp(−k²c / 2(1 + c)) / √(1 + c). */
function bumpAt(lambda) {
  const size = (2 - lambda) ** 2 + lambda ** 2;
  const modulus = Math.exp(-1.125 * (1 - (2 - lambda) / size)) / size ** 0.25;
  const phase = (-1.125 * lambda) / size - Math.atan2(lambda, 2 - lambda) / 2;
  return [modulus * Math.cos(phase), modulus * Math.sin(phase)];
}

test.each([
  ["a call", { example: "call" }, [10.45058, 0]],
  ["Kac's weighted paths", { example: "kac" }, [0.6519939, 0]],
  ["a front", { example: "front" }, [0.8540381, 0]],
  ["control in three dimensions", { problem: CONTROL }, [1.5 * Math.LN2, 0]],
  ...[0, 0.4, 1].map((lambda) => [`the bump at λ = ${lambda}`, dial(lambda), bumpAt(lambda)]),
])("for %s, every path's total tends to u as the steps shrink", (_, given, [re, im]) => {
  const problem = problemOf(given);
  const origin = range(problem.dimension).map(() => 0);
  const [coarse, fine] = [25, 1600].map((steps) => {
    const { totals } = rightHandSide(traceExact(problem, 0, origin, steps, 12, 1), TERMS);
    return Math.max(...totals.re.map((value, path) => Math.hypot(value - re, totals.im[path] - im)));
  });
  // The miss goes as √Δt, so it should fall eightfold.
  expect(fine).toBeLessThan(coarse / 3);
  expect(fine).toBeLessThan(0.15 * Math.hypot(re, im));
});

test("the *dW term is zero for heat, and on average it is what a wave adds to heat", () => {
  const starAt = (lambda) => traceExact(problemOf(dial(lambda)), 0, [0], 50, 1000, 1).sums.star.at(-1);
  expect(peak(starAt(0))).toBe(0);
  for (const lambda of [0.4, 1]) {
    const { re, im } = starAt(lambda);
    const miss = [re, im].map(
      (part, n) => part.reduce((a, b) => a + b) / part.length - (bumpAt(lambda)[n] - bumpAt(0)[n]),
    );
    expect(Math.hypot(...miss)).toBeLessThan(0.04);
  }
});

test("the histogram of killed paths holds the chance to survive", () => {
  const equation = toEquation(problemOf({ example: "survival" }));
  const paths = drawPaths([0], evenTimes(0, 0.5, 50), 1, 100, 1, equation.domain);
  const [killed, between, alive] = histogram(classicalOf(equation, { paths }, 1).ends, [0, 1], 3);
  expect([killed + alive, between]).toEqual([1000, 0]);
  expect(Math.abs(alive / 1000 - 0.6854458)).toBeLessThan(0.045);
});

test("Y is read off curves between their points and their times, and only inside the window", () => {
  const curves = [0, 1, 2].map((t) => ({ re: Float64Array.of(-1, 0, 1).map((x) => 3 * x + t) }));
  const paths = drawPaths([0], evenTimes(0, 2, 7), 1, 5, 1, { low: -1, high: 1, boundary: "open" });
  const Y = readOffCurves(curves, paths, [9, 9, 9, 9, 9]);
  expect(Y.flat().some(Number.isNaN)).toBe(true);
  Y.forEach((values, path) =>
    values.forEach((value, n) => {
      const x = paths.X[n].x[path];
      if (n === 7) expect(value).toBe(9);
      else if (Math.abs(x) > 1) expect(value).toBeNaN();
      else expect(value).toBeCloseTo(3 * x + paths.times[n], 12);
    }),
  );
});

test("an exact solution that divides by zero at T still leads every path to G", () => {
  const problem = problemOf({
    problem: {
      equation: "heat",
      T: 1,
      window: 3,
      terminal: "abs(x)",
      exact: "x*erf(x/sqrt(2*(T-t))) + sqrt(2*(T-t)/pi)*exp(-x^2/(2*(T-t)))",
    },
  });
  const traced = traceExact(problem, 0, [0], 64, 200, 1);
  expect(traced.along.at(-1).Y.re).toEqual(traced.terminal.re);
  expect(rightHandSide(traced, TERMS).mean[0]).toBeCloseTo(Math.sqrt(2 / Math.PI), 1);
  expect(traceExact(problem, 1, [0], 1, 1, 1).along.at(-1).Y.re[0]).toBe(0);
});
