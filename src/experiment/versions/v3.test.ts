import { expect, test } from "vitest";
import { toEquation } from "../../problem/equation.ts";
import { resolveExperiment } from "../resolve.ts";

test("λ gives the coefficient c, and the gated network", () => {
  for (const [equation, c] of [
    ["heat", [1, 0]],
    [0.25, [0.75, 0.25]],
    ["1/2", [0.5, 0.5]],
  ] as const) {
    const { experiment } = resolveExperiment({ problem: { equation, initial: "sech(x)" } });
    expect(experiment).toMatchObject({ version: 3, method: "adam" });
    expect(toEquation(experiment.problem).c).toEqual(c);
  }
});
