import * as tf from "@tensorflow/tfjs";
import "@tensorflow/tfjs-backend-wasm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bind } from "../algebra/bind.ts";
import { compile } from "./compile.ts";
import { differentiate } from "../algebra/differentiate.ts";
import { field } from "./field.ts";
import { DIMENSION, formulas, PARAMETERS, PROBE, stableValue, valueOf } from "../fixtures/arbitrary.ts";
import { parse } from "../read/parse.ts";
import { print } from "./print.ts";
import { tensorField } from "./tensors.ts";
import { distance } from "../wave.ts";

const at = (text, x = 0) => {
  const { re, im } = field(
    bind(parse(text, { dimension: 1, allowsU: false }), { dimension: 1, nu: 1, T: 1 }),
  )({ dimension: 1, x: Float64Array.of(x) }, 0);
  return [re[0], im[0]];
};

test.each([
  "sin",
  "cos",
  "tan",
  "sinh",
  "cosh",
  "tanh",
  "asin",
  "acos",
  "atan",
  "asinh",
  "atanh",
  "exp",
  "log",
  "log2",
  "log10",
  "sqrt",
])("%s agrees with Math on the real line", (name) =>
  expect(distance(at(`${name}(x)`, 0.37), [Math[name](0.37), 0])).toBeLessThan(1e-14),
);

test.each([
  ["sqrt(x)", -4, [0, 2]],
  ["log(x)", -1, [0, Math.PI]],
  ["i^i", 0, [Math.exp(-Math.PI / 2), 0]],
  ["sin(x+i)", 1, [1.2984575814159773, 0.6349639147847361]],
  ["tanh(x+i)", 1, [1.0839233273386946, 0.2717525853195117]],
  ["sech(x+i)*cosh(x+i)", 1, [1, 0]],
  ["sech(x)", 1e4, [0, 0]],
  ["abs(x)^1.5", 0, [0, 0]],
])("%s at %d", (text, x, value) => expect(distance(at(text, x), value)).toBeLessThan(1e-14));

test("derivatives match finite differences, before and after sums are written out", () => {
  let compared = 0;
  const variables = fc.constantFrom("t", "re u", "im u", 0, 1, 2);
  fc.assert(
    fc.property(formulas(3, true), variables, (formula, variable) => {
      const bound = bind(formula, PARAMETERS);
      const slope = (h) => {
        const [after, before] = [valueOf(bound, variable, h), valueOf(bound, variable, -h)];
        return after.map((part, n) => (part - before[n]) / (2 * h));
      };
      const [coarse, fine] = [slope(1e-4), slope(1e-5)];
      const size = 1 + Math.hypot(...fine);
      // At a pole, a cut or a corner the differences do not settle.
      fc.pre(stableValue(bound) !== undefined && distance(coarse, fine) < 1e-5 * size);
      for (const derivative of [
        differentiate(bound, variable),
        bind(differentiate(formula, variable), PARAMETERS),
      ]) {
        expect(distance(valueOf(derivative), fine), print(formula)).toBeLessThan(1e-5 * size);
      }
      if (size > 1) compared++;
    }),
    { seed: 4, numRuns: 2000 },
  );
  expect(compared).toBeGreaterThan(400);
});

test("numbers and tensors agree", async () => {
  await tf.setBackend("wasm");
  fc.assert(
    fc.property(formulas(3, false), (formula) => {
      const bound = bind(formula, PARAMETERS);
      const expected = stableValue(bound);
      fc.pre(expected !== undefined);
      const value = tf.tidy(() => {
        const u = { re: tf.tensor([[PROBE.u[0]]]), im: tf.tensor([[PROBE.u[1]]]) };
        const { fixed, apply } = tensorField(compile([bound]));
        const { re, im } = apply(fixed({ dimension: DIMENSION, x: Float64Array.from(PROBE.x) }, PROBE.t), u);
        return [re.dataSync()[0], im.dataSync()[0]];
      });
      expect(distance(value, expected), print(formula)).toBeLessThan(1e-4 * (1 + Math.hypot(...expected)));
    }),
    { seed: 5, numRuns: 1000 },
  );
});
