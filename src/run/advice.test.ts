import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { cautionOnZeros } from "./advice.ts";

test.each([
  [2, 6, "x1*exp(-sum(x^2)/2)", 1],
  [2, 6, "exp(-sum(x^2)/2)", 0],
  [2, 2, "x1*exp(-sum(x^2)/2)", 0],
  [1, 6, "x1*exp(-sum(x^2)/2)", 0],
])("version %i, d = %i, G = %s has %i cautions on zeros", (version, dimension, terminal, count) => {
  const resolved = resolveExperiment({ version, problem: { dimension, terminal } });
  expect(cautionOnZeros(resolved)).toHaveLength(count);
});
