// A typed exact solution that fails its check supplies no error, and the verdict points to it.
import { expect, test } from "vitest";
import { previewOf } from "../state/experiment/preview.ts";
import { solve } from "./solve.ts";

const { cos, sin, SQRT1_2, PI } = Math;
const PLANE_WAVE = [cos(0.5), -sin(0.5)];
const BOX = { initial: "cos(x)", window: "pi/2", boundary: "dirichlet" };
const RING = { window: "pi", boundary: "periodic" };

// Each with T = 1, and the true value in the middle of the window.
test.each([
  ["solves the heat equation", { terminal: "x^2", exact: "x^2+(T-t)", window: 3 }, [0, 1]],
  ["decays as heat does", { terminal: "exp(i*x)", exact: "exp(i*x-(T-t)/2)" }, PLANE_WAVE],
  ["turns the wrong way", { terminal: "exp(i*x)", exact: "exp(i*x+i*(T-t)/2)" }, PLANE_WAVE],
  ["stands still", { terminal: "exp(i*x)", exact: "exp(i*x)" }, PLANE_WAVE],
  ["is 1% too fast", { terminal: "exp(i*x)", exact: "exp(i*x-0.505*i*(T-t))" }, PLANE_WAVE],
  ["is twice too large", { terminal: "exp(i*x)", exact: "2*exp(i*x-i*(T-t)/2)" }, PLANE_WAVE],
  ["is zero", { terminal: "exp(i*x)", exact: "0" }, PLANE_WAVE],
  ["has the other form's clock", { initial: "exp(i*x)", exact: "exp(i*x-i*(T-t)/2)" }, PLANE_WAVE],
  ["forgets the potential", { initial: "1", potential: "pi/4", exact: "1", ...RING }, [SQRT1_2, -SQRT1_2]],
  ["forgets g", { initial: "1", g: 1, exact: "1", ...RING }, [cos(1), -sin(1)]],
  ["is another mode's", { ...BOX, exact: "cos(x)*exp(-i*pi*t)" }, PLANE_WAVE],
  ["forgets ν", { initial: "exp(i*x)", nu: PI, exact: "exp(i*x-i*t/2)" }, [0, -1]],
])("an exact solution that %s", async (_, posed, truth) => {
  const results = await solve({ version: 2, method: "least-squares", problem: { ...posed, T: 1 } });
  const { verdict, reference, origin, slices, warnings, experiment } = results;
  expect(verdict).toEqual({ level: "fair", summary: expect.stringMatching(/^Check the problem.*numerical/) });
  expect(warnings[0]).toMatch(/^The exact solution does not/);
  expect([reference, origin.exact]).toEqual(["numerical", null]);
  expect(origin.numerical).toEqual(truth.map((part) => expect.closeTo(part, 2)));
  expect(origin.absoluteError).toBeLessThan(0.005);
  expect(slices[0].relativeError).toBeLessThan(0.005);
  expect(previewOf(experiment.problem).reference).toBeUndefined();
});

test("with no other reference there is no error at all, and the verdict still points to the problem", async () => {
  const { verdict, reference, origin } = await solve({
    version: 2,
    problem: { dimension: 4, terminal: "exp(-sum(x^2)/9-sum(x)^2/50)", exact: "1", T: 0.05 },
    steps: 2,
  });
  expect([reference, origin.relativeError, verdict.level]).toEqual([null, null, "unchecked"]);
  expect(verdict.summary).toMatch(/^Check the problem/);
});
