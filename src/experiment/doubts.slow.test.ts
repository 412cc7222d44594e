import { expect, test } from "vitest";
import { EXAMPLES } from "../problem/examples/examples.ts";
import { boundFormula } from "../problem/formulas.ts";
import { resolveExperiment } from "./resolve.ts";

const resolved = (problem, version = 2) => resolveExperiment({ version, problem });
const PACKET = { terminal: "exp(-x^2)", T: 1 };

test.each([1, 2])("version %i solves i*Dx(u) as the product, and doubts it", (version) => {
  const [written, product] = ["i*Dx(u)", "i*d*x*u"].map((driver) => resolved({ ...PACKET, driver }, version));
  expect(boundFormula(written.experiment.problem, "driver")).toEqual(
    boundFormula(product.experiment.problem, "driver"),
  );
  expect(written.doubts).toEqual([
    expect.stringMatching(/^In driver, “Dx\(u\)”.* d\*x\*u.*driver cannot hold a derivative/),
  ]);
  expect(product.doubts).toEqual([]);
});

test.each([
  ["terminal", { terminal: "dx(exp(-x^2))" }],
  ["exact", { ...PACKET, exact: "exit" }],
  ["initial", { initial: "Dx(sech(x))" }],
  ["potential", { initial: "sech(x)", potential: "E*x" }],
  ["g", { initial: "sech(x)", g: "1d-3" }],
  ["T", { ...PACKET, T: "1e^-1" }],
  ["window", { ...PACKET, window: [-4, "2e"] }],
  ["a", { terminal: "sech(a*x)", parameters: { a: { value: "D/2*pi" } } }],
])("a spelling in %s is doubted, also once the experiment is filled in", (key, problem) => {
  const { doubts, experiment } = resolved(problem);
  expect(doubts).toContainEqual(expect.stringMatching(`^In ${key}, “`));
  expect(resolveExperiment(experiment).doubts).toEqual(doubts);
});

test("a number that holds dt is refused with its reading", () => {
  expect(() => resolved({ ...PACKET, T: "100*dt" })).toThrow(/“dt”.* d\*t/);
});

test("only an exact solution that fits the reading lifts the doubt", () => {
  // With f = xu and s = T − t, u = exp(i(xs − s³/6)).
  const problem = { terminal: "1", driver: "ux", T: 1, nu: 1 };
  expect(resolved({ ...problem, exact: "exp(i*(x*(T-t)-(T-t)^3/6))" }).doubts).toEqual([]);
  expect(resolved({ ...problem, exact: "1" }).doubts).toContainEqual(expect.stringContaining("“ux”"));
});

test.each(EXAMPLES.map(({ id }) => id))(
  "the example %s raises no doubt, even with no exact solution",
  (example) => {
    const { problem } = resolveExperiment({ version: 3, example }).experiment;
    expect(
      resolveExperiment({ version: 3, problem: { ...problem, exact: undefined } }).doubts.filter((doubt) =>
        doubt.startsWith("In "),
      ),
    ).toEqual([]);
  },
);
