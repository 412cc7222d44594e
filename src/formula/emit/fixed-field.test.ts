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
