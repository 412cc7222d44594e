import fc from "fast-check";
import { expect, test } from "vitest";
import { bind } from "../algebra/bind.ts";
import { differentiate } from "../algebra/differentiate.ts";
import { heatFormulas, PARAMETERS, stableValue, valueOf } from "../fixtures/arbitrary.ts";
import { parse } from "../read/parse.ts";
import { distance, pointsFrom, valueAt } from "../wave.ts";
import { compile } from "./compile.ts";
import { field, withGradient } from "./field.ts";
import { fixedFields } from "./fixed-field.ts";
import { print } from "./print.ts";

const bound = (text, dimension) =>
  bind(parse(text, { dimension, allowsU: true, allowsZ: true, version3: true }), { dimension, nu: 1, T: 1 });
const at = (text, x) => valueAt(field(bound(text, x.length))(pointsFrom([x]), 0), 0);

test("extremes agree with Math, and choose a complex value by its real part", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 9 }), (x) => {
      expect(distance(at("min(x) + i*max(x^2)", x), [Math.min(...x), Math.max(...x.map((a) => a * a))])).toBe(
        0,
      );
      expect(distance(at("min(x + 2i*x)", x), [Math.min(...x), 2 * Math.min(...x)])).toBe(0);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each(["min", "max"])("%s over 100 coordinates takes 99 comparisons and no mask", (name) => {
  const formula = bound(`100*exp(${name}(x))`, 100);
  const operations = compile([formula]).instructions.map(({ op }) => op);
  expect(operations.filter((op) => op === "max")).toHaveLength(99);
  expect(operations).not.toContain("mask");
  expect(compile(withGradient(formula, 100)).instructions.length).toBeLessThan(2500);
});

test.each([
  [0, 0.5],
  [1, 0.8413447460685429],
  [-1.96, 0.024997895148220435],
  [-40, 0],
  [40, 1],
])("normcdf(%d) is as tabulated", (x, value) =>
  expect(distance(at("normcdf(x)", [x]), [value, 0])).toBeLessThan(1e-10),
);

test("each point reads its own Z, also where the points are fixed", () => {
  const rows = Array.from({ length: 300 }, (_, p) => [p, 1]);
  const formula = bound("sum(x*Z) + t", 2);
  const fixed = fixedFields([formula], pointsFrom(rows));
  for (const scale of [1, 2]) {
    const Z = rows.flatMap(([p]) => [scale, -3 * p]);
    const expected = rows.map(([p]) => p * scale - 3 * p + 1);
    expect([...field(formula)(pointsFrom(rows), 1, undefined, Z).re]).toEqual(expected);
    expect([...fixed(1, undefined, Z)[0].re]).toEqual(expected);
  }
});

test("derivatives in x and in Z match finite differences, before and after reductions are written out", () => {
  let compared = 0;
  const variables = fc.constantFrom(0, 1, 2, { slope: 0 }, { slope: 1 }, { slope: 2 });
  fc.assert(
    fc.property(heatFormulas(2), variables, (formula, variable) => {
      const whole = bind(formula, PARAMETERS);
      const difference = (h) => {
        const before = valueOf(whole, variable, -h);
        return valueOf(whole, variable, h).map((part, n) => (part - before[n]) / (2 * h));
      };
      const fine = difference(1e-5);
      const size = 1 + Math.hypot(...fine);
      fc.pre(stableValue(whole) !== undefined && distance(difference(1e-4), fine) < 1e-5 * size);
      for (const derivative of [
        differentiate(whole, variable),
        bind(differentiate(formula, variable), PARAMETERS),
      ])
        expect(distance(valueOf(derivative), fine), print(formula)).toBeLessThan(1e-5 * size);
      if (size > 1) compared++;
    }),
    { seed: 8, numRuns: 300 },
  );
  expect(compared).toBeGreaterThan(60);
});
