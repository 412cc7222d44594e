import { expect, test } from "vitest";
import { distance } from "../formula/wave.ts";
import { solve } from "./solve.ts";

const STEP = { version: 2, problem: { terminal: "1/(1+exp(14*x^2))" } };
const STEP_AT_ORIGIN = [0.11915, -0.10886];

test("a logistic step has the right exact fit", async () => {
  const { origin, verdict } = await solve({ ...STEP, method: "least-squares" });
  expect(distance(origin.estimate, STEP_AT_ORIGIN)).toBeLessThan(1e-4);
  expect(verdict.level).toBe("good");
});

test("a logistic step trains under the paper's scheme, which fits its gradient", async () => {
  const short = { steps: 8, iterations: 40, fitIterations: 400, batch: 128, backend: "wasm" };
  const { origin } = await solve({ ...STEP, ...short, method: "adam", scheme: "paper" });
  expect(distance(origin.estimate, STEP_AT_ORIGIN)).toBeLessThan(0.08);
});

test("a soft wall agrees with split steps on 16,384 points", async () => {
  const problem = { initial: "exp(-x^2)", potential: "log(1+exp(50*(abs(x)-3)))", window: 20, T: 1 };
  const { origin, verdict } = await solve({ version: 2, method: "least-squares", problem });
  expect(distance(origin.estimate, [0.568928, -0.351488])).toBeLessThan(1e-4);
  expect(verdict.level).toBe("good");
});
