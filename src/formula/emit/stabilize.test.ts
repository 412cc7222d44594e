import * as tf from "@tensorflow/tfjs";
import "@tensorflow/tfjs-backend-wasm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bind } from "../algebra/bind.ts";
import { compile, compileAsWritten } from "./compile.ts";
import { differentiate } from "../algebra/differentiate.ts";
import { withGradient } from "./field.ts";
import { DIMENSION, formulas, PARAMETERS, PROBE, stableValue } from "../fixtures/arbitrary.ts";
import { evaluator } from "./numbers.ts";
import { parse } from "../read/parse.ts";
import { OPERATIONS } from "./program.ts";
import { tensorField } from "./tensors.ts";
import { distance } from "../wave.ts";

const read = (text, dimension = 1) =>
  bind(parse(text, { dimension, allowsU: true }), { dimension, nu: 1, T: 1 });

/** A formula as a function of x, with every step rounded. */
function rounding(formula, round = (value) => value) {
  const { instructions, outputs } = compile([formula]);
  return (x) => {
    const values = [];
    for (const { op, a, b, value } of instructions)
      values.push(round(op === "x" ? x : (value ?? OPERATIONS[op](values[a], values[b]))));
    return outputs.map((n) => values[n]);
  };
}

const { abs, cos, exp, log1p, max, sin, tanh, LN2 } = Math;
const step = (a) => (1 + tanh(a / 2)) / 2;
const softplus = (a) => max(a, 0) + log1p(exp(-abs(a)));
const logCosh = (a) => softplus(2 * a) - a - LN2;
const turned = (size, angle) => [size * cos(angle), size * sin(angle)];
const PLACES = [-40, -19, -3.02, -0.4, -0.01, 0.03, 0.7, 2.5, 3.01, 16, 40];

const CLOSED_FORMS = [
  ["1/(1+exp(14*x^2))", (x) => step(-14 * x * x)],
  ["log(1+exp(50*(abs(x)-3)))", (x) => softplus(50 * (abs(x) - 3))],
  ["exp(50*x)/(1+exp(50*x))", (x) => step(50 * x)],
  ["3/(2+2*exp(50*x))^3", (x) => (3 / 8) * step(-50 * x) ** 3],
  ["(1+e^(50*x))^-1", (x) => step(-50 * x)],
  ["(1+2^(50*x))^-0.7", (x) => exp(-0.7 * softplus(50 * LN2 * x))],
  ["log(exp(50*x)+exp(-30*x))", (x) => softplus(80 * x) - 30 * x],
  ["log(exp(-(x-1)^2)+exp(-(x+1)^2))", (x) => softplus(4 * x) - (x + 1) ** 2],
  ["log(cosh(50*x))", (x) => logCosh(50 * x)],
  ["log(sech(50*x))", (x) => -logCosh(50 * x)],
  ["sinh(50*x)/cosh(50*x)", (x) => tanh(50 * x)],
  ["1/cosh(50*x)^2", (x) => 1 - tanh(50 * x) ** 2],
  ["(exp(50*x)-exp(-50*x))/(exp(50*x)+exp(-50*x))", (x) => tanh(50 * x)],
  ["(exp(100*x)-1)/(exp(100*x)+1)", (x) => tanh(50 * x)],
  ["exp(-x^2-600)*cosh(50*x)", (x) => exp(logCosh(50 * x) - x * x - 600)],
  ["exp(50*x)*exp(-49.5*x)", (x) => exp(x / 2)],
  ["sqrt(1+exp(50*x))/(1+exp(25*x))", (x) => exp(softplus(50 * x) / 2 - softplus(25 * x))],
  ["-50/(1+exp((abs(x)-3)/0.02))", (x) => -50 * step((3 - abs(x)) / 0.02)],
  ["1/((1+exp(50*(x-3)))*(1+exp(-50*(x+3))))", (x) => step(150 - 50 * x) * step(150 + 50 * x)],
  ["sinh(800)/(cosh(50*x)+cosh(800))", (x) => step(800 - 50 * abs(x))],
  ["exp(50*x+2*i*x)/(1+exp(50*x))", (x) => turned(step(50 * x), 2 * x)],
  ["(1+exp(50*x))^(-1+0.1*i)", (x) => turned(step(-50 * x), 0.1 * softplus(50 * x))],
  ["1/(1+i*exp(50*x))", (x) => [step(-100 * x), -exp(-logCosh(50 * x)) / 2]],
  [
    "(cosh(60*x)+3*cosh(20*x))/(cosh(80*x)+4*cosh(40*x)+3)",
    (x) => exp(-logCosh(20 * x)) / 2, // The two-soliton at t = 0.
  ],
  ["where(x<0, exp(50*x), 1)", (x) => exp(50 * Math.min(x, 0))],
  ["(x<0)*2*cos(x)*exp(50*x)", (x) => (x < 0 ? 2 * cos(x) * exp(50 * x) : 0)],
  ["4*atan(exp(50*x))", (x) => 4 * Math.atan(exp(50 * x))],
  ["exp(-exp(50*x))", (x) => exp(-exp(50 * x))],
];

test.each(CLOSED_FORMS)("%s and two derivatives are right, in double and single precision", (text, form) => {
  let formula = read(text);
  let expected = (x) => [form(x), 0].flat().slice(0, 2);
  for (const order of [0, 1, 2]) {
    const double = rounding(formula);
    const single = rounding(formula, Math.fround);
    for (const x of PLACES) {
      const size = 50 ** order + Math.hypot(...expected(x));
      const place = `order ${order} at ${x}`;
      expect(distance(double(x), expected(x)) / size, place).toBeLessThan(order === 0 ? 1e-11 : 1e-6);
      if (size < 1e30) expect(distance(single(x), expected(x)) / size, place).toBeLessThan(1e-3);
    }
    expected = (x) => [0, 1].map((n) => (double(x + 1e-6)[n] - double(x - 1e-6)[n]) / 2e-6);
    formula = differentiate(formula, 0);
  }
});

test.each([
  ["exp(50*x)/(1+exp(x))", 40],
  ["1/(exp(50*x)-1)", 0],
  ["1/sinh(x)", 0],
  ["log(exp(x)-1)", 0],
  ["exp(1/x)/(1+exp(x))", 0],
  ["where(x>0, exp(50*x), 1)", 40],
])("%s is still not finite at %d", (text, x) => {
  expect(rounding(read(text))(x).every(Number.isFinite)).toBe(false);
});

test.each([
  ["1/(1+exp(1/x))", 0],
  ["(exp(-1/x^2)+exp(-2/x^2))/cosh(x)", 0],
  ["(abs(x)^1.5+abs(x)^2.5)/cosh(x)", 0],
])("%s is %d where an exponent is infinite", (text, value) => {
  expect(rounding(read(text))(0)).toEqual([value, 0]);
});

test.each([
  "exp(-sum(x^2)/2+i*x1)",
  "prod(sech(x))*exp(i*t)",
  "x1*exp(-x1^2)*exp(-x2^2)+exp(-(x1-1)^2)",
  "exp(-sum(x^2)/(1+2*i*t))/sqrt(1+2*i*t)",
  "abs(u)^1.5*u/(2+exp(sin(x1)))",
  "cosh(x1)+exp(x2)",
])("%s and its gradient take no more operations than as written", (text) => {
  const all = withGradient(read(text, 3), 3);
  expect(compile(all).instructions.length).toBeLessThanOrEqual(compileAsWritten(all).instructions.length);
});

test("tensors have the gradient in u where the parts overflow", async () => {
  await tf.setBackend("wasm");
  const us = [-9, -0.01, 0, 0.02, 9];
  const { fixed, apply } = tensorField(compile([read("log(1+exp(50*re(u)+x))+1/(1+exp(50*re(u)))")]));
  const columns = fixed({ dimension: 1, x: new Float64Array(us.length) }, 0);
  const gradient = tf.grad((re) => apply(columns, { re, im: tf.zerosLike(re) }).re);
  const slopes = gradient(tf.tensor(us, [us.length, 1])).dataSync();
  us.forEach((u, n) => expect(slopes[n]).toBeCloseTo(50 * step(50 * u) ** 2, 3));
});

test("a formula that was fine as written keeps its value", () => {
  const u = { re: Float64Array.of(PROBE.u[0]), im: Float64Array.of(PROBE.u[1]) };
  const points = { dimension: DIMENSION, x: Float64Array.from(PROBE.x) };
  const valueOf = (program) => evaluator(program)(points, PROBE.t, u).map(([value]) => value);
  let changed = 0;
  fc.assert(
    fc.property(formulas(4, false), (formula) => {
      const bound = bind(formula, PARAMETERS);
      fc.pre(stableValue(bound) !== undefined);
      const [stable, written] = [compile([bound]), compileAsWritten([bound])];
      expect(distance(valueOf(stable), valueOf(written))).toBeLessThan(1e-10);
      if (stable.instructions.length !== written.instructions.length) changed++;
    }),
    { seed: 6, numRuns: 600 },
  );
  expect(changed).toBeGreaterThan(20);
});

test("a ratio of sums of exponentials is unchanged when every exponent is shifted far out of range", () => {
  const term = fc.record({ weight: fc.integer({ min: 1, max: 9 }), rate: fc.integer({ min: -9, max: 9 }) });
  const terms = fc.array(term, { minLength: 1, maxLength: 4 });
  const shifts = fc.constantFrom(-5000, -900, 900, 5000);
  fc.assert(
    fc.property(terms, terms, shifts, fc.constantFrom(-1.3, 0.9), (above, below, shift, x) => {
      const text = (sum) => sum.map(({ weight, rate }) => `${weight}*exp(${rate + shift}*x)`).join("+");
      const value = (sum) => sum.reduce((total, { weight, rate }) => total + weight * exp(rate * x), 0);
      const [ratio] = rounding(read(`(${text(above)})/(${text(below)})`))(x);
      expect((ratio * value(below)) / value(above)).toBeCloseTo(1, 9);
    }),
    { seed: 7, numRuns: 200 },
  );
});
