import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { hasBarrier } from "./barrier.ts";

const barrierIn = (given) => hasBarrier(resolveExperiment({ version: 3, ...given }).experiment.problem);

test.each([
  ["barrier", true],
  ["two-wells", true],
  ["double-slit", true],
  ["soliton", false],
  ["coherent-state", false],
  ["packet-2d", false],
  ["carpet", false],
])("%s has a barrier: %s", (example, expected) => {
  expect(barrierIn({ example })).toBe(expected);
});

test.each([
  ["3*(x>1)", true],
  ["-3*(abs(x)<1)", true],
  ["0.7*x+0.1", false],
  ["abs(x)", false],
])("V = %s has a barrier: %s", (potential, expected) => {
  expect(barrierIn({ problem: { initial: "exp(-x^2)", potential } })).toBe(expected);
});
