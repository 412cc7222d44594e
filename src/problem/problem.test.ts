import { describe, expect, test } from "vitest";
import { faultOfExact } from "./analysis/exact.ts";
import { EXAMPLES, findExample } from "./examples/examples.ts";
import { withForcing } from "./forcing.ts";
import { inForwardForm, inPaperForm } from "./physicist.ts";

const BASE = {
  dimension: 1,
  nu: 0.7,
  T: 0.6,
  window: 3,
  terminal: "0",
  driver: "abs(u)^2*u",
  slices: ["axis"],
};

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

describe("the forward form", () => {
  test("a uniform field V = xt gives the known phase, with time running forward", () => {
    const problem = inPaperForm({ ...BASE, driver: undefined, initial: "1", potential: "x*t", g: "2" });
    // ψ = exp(−i x τ²/2 − i ν τ⁵/40 − 2iτ)
    const exact = "exp(-i*x*(T-t)^2/2-i*nu*(T-t)^5/40-2*i*(T-t))";
    expect(faultOfExact({ ...problem, exact })).toBeUndefined();
  });

  test.each([
    ["coherent-state", "x^2/2", "0"],
    ["soliton", "0", "-1"],
    ["barrier", "4.5*exp(-(4*x^2))", "0"],
  ])("%s has one", (id, potential, coupling) => {
    const found = inForwardForm(findExample(id).problem);
    expect([found.potential.replace(/[()]/g, ""), found.g]).toEqual([
      potential.replace(/[()]/g, ""),
      coupling,
    ]);
  });

  test.each(["abs(u)^4*u", "u*u", "u+1", "1/u", "conj(u)"])("the driver %s has none", (driver) =>
    expect(inForwardForm({ ...BASE, driver })).toBeUndefined(),
  );
});
