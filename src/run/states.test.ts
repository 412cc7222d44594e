import { expect, test } from "vitest";
import type { PosedProblem } from "../problem/problem.ts";
import textbook from "./fixtures/textbook.json";
import { solve } from "./solve.ts";

test.each(["two-wells", "released-condensate"] as const)("%s ends at its known answer", async (name) => {
  const { problem, expected } = textbook[name];
  const { slices, verdict } = await solve({ version: 3, problem });
  const [{ s, re, im }] = slices;
  const stride = (s.length - 1) / (expected.length - 1);
  const gaps = expected.flatMap(([, a, b], n) => [re[n * stride] - a, im[n * stride] - b]);
  const size = Math.hypot(...expected.flatMap(([, ...value]) => value));
  expect(Math.hypot(...gaps) / size).toBeLessThan(0.005);
  expect(verdict.level).toBe("good");
});

test("a state only turns its phase, at the rate of its level", async () => {
  const problem: PosedProblem = {
    initial: "state(1)",
    potential: "-1/r",
    window: [0, 40],
    boundary: "dirichlet",
    T: 2,
  };
  const [{ s, re, im }] = (await solve({ version: 3, problem })).slices;
  s.forEach((r, p) => {
    const state = (r * (1 - r / 2) * Math.exp(-r / 2)) / Math.SQRT2;
    expect(Math.hypot(re[p] - state * Math.cos(2 / 8), im[p] - state * Math.sin(2 / 8))).toBeLessThan(0.005);
  });
});
