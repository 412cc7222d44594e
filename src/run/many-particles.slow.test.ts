import { expect, test } from "vitest";
import { solve } from "./solve.ts";

test.each([
  ["springs", "exact"],
  ["lattice", "numerical"],
])("%s opens with the pooled network, and it solves it", async (example, reference) => {
  const results = await solve({ version: 2, example });
  expect(results).toMatchObject({ experiment: { network: "pooled" }, reference, verdict: { level: "good" } });
  expect(results.slices[0].relativeError).toBeLessThan(0.01);
  expect(results.errorBudget).toBeUndefined();
});
