import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { normal, seedKey } from "../../numerics/random.ts";
import { toEquation } from "../../problem/equation.ts";
import { field } from "./field.ts";
import { fixedFields } from "./fixed-field.ts";

const draws = (seed, count) => new Float64Array(count).map((_, n) => normal(seedKey(seed), n));

test.each(["0", "u", "sin(t)*u", "x*y*u", "cos(3*t)*sin(x-t)*u+exp(-y^2)*abs(u)^2*u+i*t", "exp(i*x)"])(
  "%s is the same at fixed points as anywhere, call after call",
  (driver) => {
    const { experiment } = resolveExperiment({
      version: 2,
      problem: { dimension: 2, terminal: "sech(x+y^2)", driver },
    });
    const formula = toEquation(experiment.problem).driver;
    const points = { dimension: 2, x: draws(1, 600) };
    const fixed = fixedFields([formula], points);
    [0.3, 0.3, 0, 0.3].forEach((t, n) => {
      const u = { re: draws(10 + n, 300), im: draws(20 + n, 300) };
      expect(fixed(t, u)[0]).toEqual(field(formula)(points, t, u));
    });
  },
);

test("both read Z past the first block, and take it as 0 where it is left out", () => {
  const problem = { equation: "heat", dimension: 2, terminal: "sech(x+y^2)", driver: "sum(x*Z) + t*u" };
  const formula = toEquation(resolveExperiment({ version: 3, problem }).experiment.problem).driver;
  const points = { dimension: 2, x: draws(1, 600) };
  const u = { re: draws(2, 300), im: new Float64Array(300) };
  const fixed = fixedFields([formula], points);
  for (const Z of [draws(3, 600), undefined]) {
    const term = (n) => (Z ? points.x[n] * Z[n] : 0);
    const expected = [...u.re].map((value, p) =>
      expect.closeTo(term(2 * p) + term(2 * p + 1) + value / 2, 12),
    );
    expect([...fixed(0.5, u, Z)[0].re]).toEqual(expected);
    expect([...field(formula)(points, 0.5, u, Z).re]).toEqual(expected);
  }
  expect(() => field(formula)(points, 0.5)).toThrow(/needs a value of u/);
});
