import { expect, test } from "vitest";
import type { Problem } from "../problem.ts";
import { showsReal } from "./classical.ts";
import { spotPrice } from "./spot-price.ts";

const heat = (terminal: string, more: Partial<Problem> = {}): Problem => ({
  ...{ equation: "heat", dimension: 1, nu: 0.04, T: 1, window: 0.5, boundary: "open", slices: ["axis"] },
  ...{ terminal, driver: "0", parameters: { S0: 80, K: 100 }, ...more },
});

test.each([
  ["max(100*exp(x)-K, 0)", 1, 100],
  ["max(K-exp(x)*S0, 0)", 1, 80],
  ["S0*e^x > K", 1, 80],
  ["max(exp(x)-1, 0)", 1, 1],
  ["max(exp(x+log(50))-K, 0)", 1, 50],
  ["max(S0*exp(x1)-S0*exp(x2), 0)", 2, 80],
  ["100*exp(min(x))", 5, 100],
])("%s is a payoff", (terminal, dimension, spot) => {
  expect(spotPrice(heat(terminal, { dimension }))).toBeCloseTo(spot, 9);
});

test.each([
  "1",
  "exp(-x^2)",
  "1/(1+exp(x))^2",
  "max(100*exp(2*x)-K, 0)",
  "max(100*exp(x)-K, 0)+x",
  "max(100*exp(x)-K, 0)+max(90*exp(x)-K, 0)",
])("%s is not a payoff in one price", (terminal) => {
  expect(spotPrice(heat(terminal))).toBeUndefined();
});

test("only heat that is real, and is not the end of a dial, is shown as real", () => {
  expect(showsReal(heat("exp(-x^2)"))).toBe(true);
  expect(showsReal(heat("exp(i*x)"))).toBe(false);
  expect(showsReal(heat("exp(-x^2)", { equation: 0.5 }))).toBe(false);
  const dial = { equation: 0, parameters: { lambda: 0 }, writtenAs: { equation: "lambda" } };
  expect(showsReal(heat("exp(-x^2)", dial))).toBe(false);
});
