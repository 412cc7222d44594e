import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import type { Results } from "../experiment/results.ts";
import type { PosedProblem } from "../problem/problem.ts";
import { reviewed } from "./review.ts";

const released: Results = JSON.parse(
  readFileSync(new URL("../experiment/fixtures/v2/results.json", import.meta.url), "utf8"),
);
const trusted = (problem: PosedProblem): Results => ({
  ...released,
  experiment: resolveExperiment({ version: 2, problem }).experiment,
  reference: problem.exact ? "exact" : "numerical",
  verdict: { level: "good", summary: "Trustworthy." },
  warnings: [],
});

test("results about which there is no doubt are left as they are", () => {
  expect(reviewed(released)).toBe(released);
});

test("an earlier verdict gives way to today's doubt, and the numbers stay", () => {
  const old = trusted({ terminal: "exp(-x^2)", driver: "i*Dx(u)" });
  const now = reviewed(old);
  expect(now).toMatchObject({ verdict: { level: "fair" }, origin: old.origin, slices: old.slices });
  expect(now.warnings).toEqual([expect.stringContaining("Dx"), expect.stringContaining("Trustworthy")]);
  expect(reviewed(now)).toEqual(now);
});

test("errors against a wrong exact solution are dropped", () => {
  expect(reviewed(trusted({ terminal: "x^2", exact: "x^2+(T-t)", T: 1, window: 3 }))).toMatchObject({
    verdict: { level: "fair" },
    reference: null,
    origin: { estimate: released.origin.estimate, exact: null, relativeError: null },
  });
});
