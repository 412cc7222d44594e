import { expect, test } from "vitest";
import { distanceFromKnown, REAL_PROBLEMS, targetForReal, WITH_JUMPS } from "./fixtures/known-answers.ts";
import { sample } from "./fixtures/sample.ts";
import { solve } from "./solve.ts";

const NAMES = sample(Object.keys(REAL_PROBLEMS), [
  "box",
  "electron",
  "laser",
  "long-mode",
  "mirror",
  "normal-dispersion",
  "ring",
  "square-barrier",
]);

test.each(NAMES)("the exact fit solves %s with no other setting", async (name) => {
  const { problem, expected } = REAL_PROBLEMS[name];
  const results = await solve({ version: 2, problem, method: "least-squares" });
  const error = distanceFromKnown(results, expected);
  expect(error).toBeLessThan(targetForReal(name));
  if (error > 0.01) {
    expect(results.verdict.level).not.toBe("good");
    expect(results.warnings.join(" ")).toMatch(/jump/);
  }
  if (!(name in WITH_JUMPS)) expect(results.verdict.level).toBe("good");
});
