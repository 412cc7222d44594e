import { describe, expect, test } from "vitest";
import { parse } from "../formula/parse.ts";
import { parsedFormula } from "./equation.ts";
import { faultOfExact } from "./analysis/exact.ts";
import { EXAMPLES, findExample } from "./examples/examples.ts";
import { withForcing } from "./forcing.ts";
import { fromPhysical, toPhysical } from "./physicist.ts";

const BASE = {
  dimension: 1,
  nu: 0.7,
  T: 0.6,
  window: 3,
  terminal: "0",
  driver: "abs(u)^2*u",
  slices: ["axis"],
};
const read = (text) => parse(text, { dimension: 1, allowsU: true });

test.each(EXAMPLES.filter(({ problem }) => problem.exact))(
  "the exact solution of $id solves its equation",
  ({ problem }) => expect(faultOfExact(problem)).toBeUndefined(),
);

test.each([
  ["sech(x+(T-t))*exp(i*x)", /does not solve/],
  ["sech(x-(T-t))*exp(i*x+0.02*i*(T-t))", /does not solve/],
  ["sech(x+t)*exp(i*x)", /does not equal G/],
])("%s is not the soliton", (exact, fault) =>
  expect(faultOfExact({ ...findExample("soliton").problem, exact })).toMatch(fault),
);

test.each([
  [1, "exp(-x^2+i*t)*(1+t*x)"],
  [2, "sech(x1-t)*exp(i*x1*x2)"],
  [48, findExample("forced-48d").problem.exact],
  [20, "exp(-sum(x^2)/d+i*t*x3)"],
  [3, "exp(i*t)*cos(sum((x-x1)^2)/9)"],
])("the derived forcing makes a function exact when d = %d: %s", (dimension, exact) => {
  const problem = { ...BASE, dimension, exact };
  expect(faultOfExact(problem)).toBeDefined();
  expect(faultOfExact(withForcing(problem))).toBeUndefined();
});

describe("the physicist's form", () => {
  test("a uniform field V = xt gives the known phase, with time running forward", () => {
    const formulas = fromPhysical({ initial: read("1"), potential: read("x*t"), coupling: read("2") });
    // ψ = exp(−i x τ²/2 − i ν τ⁵/40 − 2iτ)
    const exact = "exp(-i*x*(T-t)^2/2-i*nu*(T-t)^5/40-2*i*(T-t))";
    expect(faultOfExact({ ...BASE, ...formulas, exact })).toBeUndefined();
  });

  test.each([
    ["coherent-state", "x^2/2", "0"],
    ["soliton", "0", "-1"],
    ["barrier", "4.5*exp(-(4*x^2))", "0"],
  ])("%s has one", (id, potential, coupling) => {
    const { problem } = findExample(id);
    const found = toPhysical(parsedFormula(problem, "terminal"), parsedFormula(problem, "driver"));
    expect([found.potential.replace(/[()]/g, ""), found.coupling]).toEqual([
      potential.replace(/[()]/g, ""),
      coupling,
    ]);
  });

  test.each(["abs(u)^4*u", "u*u", "u+1", "1/u", "conj(u)"])("the driver %s has none", (driver) =>
    expect(toPhysical(read("1"), read(driver))).toBeUndefined(),
  );
});
