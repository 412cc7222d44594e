import { expect, test } from "vitest";
import { CHECKS_OF_THE_ESTIMATE, estimateAgainstTruth } from "./fixtures/estimate-checks.ts";
import { distanceFromKnown, MANY_PROBLEMS } from "./fixtures/known-answers.ts";
import { IN_FULL, sample } from "./fixtures/sample.ts";
import { solve } from "./solve.ts";

const WITHIN_ONE_PERCENT = Object.keys(MANY_PROBLEMS).filter((name) => name !== "sech, T = 1");

// many-particles.slow.test.ts has the springs and the lattice.
test.each(sample(WITHIN_ONE_PERCENT, ["sech"]))(
  "with only the problem given, the pooled network solves %s in 48 dimensions",
  async (name) => {
    const { problem, expected } = MANY_PROBLEMS[name];
    const results = await solve({ version: 2, problem });
    expect(results.experiment.network).toBe("pooled");
    expect(distanceFromKnown(results, expected)).toBeLessThan(0.01);
    expect(results.verdict.level).not.toBe("poor");
  },
);

test("it agrees with split steps over the plane, on a coupled, nonlinear problem that is not Gaussian", async () => {
  const problem = {
    dimension: 2,
    initial: "sech(x)*exp(-y^2/2)",
    potential: "0.3*x^2*y^2/(1+0.1*x^2)+y^2/2",
    g: 0.5,
    T: IN_FULL ? 0.5 : 0.25,
    window: 3,
  };
  const { error } = await estimateAgainstTruth({ version: 2, network: "pooled", problem });
  expect(error).toBeLessThan(0.01);
});

test("it scales itself to atoms in SI units", async () => {
  const problem = {
    dimension: 24,
    hbar: 1.0546e-34,
    mass: 1.44e-25,
    parameters: { w: "2*pi*100", a: "sqrt(hbar/(mass*w))" },
    initial: "exp(-sum((x-a/4)^2)/(2*a^2))",
    potential: "mass*w^2*sum(x^2)/2",
    exact: "exp(-sum(x^2)/(2*a^2)+sum(x)/(4*a)*exp(-i*w*t)-d*(1+exp(-2*i*w*t))/64-i*d*w*t/2)",
    T: 0.001,
    window: "3*a",
  };
  const { slices } = await solve({ problem });
  expect(slices[0].relativeError).toBeLessThan(0.005);
});

const CHECKS = sample(CHECKS_OF_THE_ESTIMATE, [
  "shaken trap",
  "logarithmic soliton",
  "springs, steps 1",
  "free packet, T 1.5, steps 2",
  "moving packet, T 2, steps 5",
  "shaken trap, T 1, steps 4",
  "lattice, steps 2",
  "lattice, steps 24, mostUnits 2",
  "sech, steps 24, mostUnits 1",
  "springs, T 1, steps 6, rounds 1",
]);

test.each(CHECKS)("the estimate is honest: %s", async (_, experiment) => {
  const { error, warned } = await estimateAgainstTruth(experiment);
  if (experiment.steps === undefined) expect([error < 0.01, warned]).toEqual([true, false]);
  else expect(error <= 0.1 || warned).toBe(true);
});

test("a run that loses the wave says from when, and keeps the steps before that", async () => {
  const frames = [];
  const problem = {
    dimension: 12,
    initial: "exp(-sum(x^2)/2)",
    potential: "sum(x^2/8+cos(2*x))",
    T: 4,
    window: 4,
  };
  const results = await solve(
    { version: 2, problem, steps: 80 },
    { onEvent: ({ frame }) => frame && frames.push(frame) },
  );
  expect(results.verdict.level).toBe("poor");
  expect(results.warnings.join(" ")).toMatch(/lost the wave/);
  expect(results.untrustedFrom).toBeGreaterThan(0.3);
  expect(frames[4].estimatedError).toBeLessThan(0.05);
  expect(results.slices[0].re.every(Number.isFinite)).toBe(true);
});
