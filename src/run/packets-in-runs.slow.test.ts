import { expect, test } from "vitest";
import { solverSettings } from "../experiment/solver-settings.ts";
import { toEquation } from "../problem/equation.ts";
import { shownPoints } from "../problem/slices.ts";
import { methodOf } from "../solver/methods.ts";
import { fromWeights } from "../solver/packets/network.ts";
import { run } from "./run.ts";
import { solve } from "./solve.ts";

const PACKETS = { version: 2, network: "packets" };

async function framesOf(experiment) {
  const frames = [];
  const results = await solve(
    { ...PACKETS, ...experiment },
    { onEvent: ({ frame }) => frame && frames.push(frame) },
  );
  return { frames, results };
}

test.each(["plane-wave", "soliton", "plane-wave-48d", "forced-48d"])(
  "packets solve %s within 0.05%",
  async (example) => {
    const { slices, experiment } = await solve({ ...PACKETS, example });
    expect(experiment).toMatchObject({ method: "gauss-newton", scheme: "symmetric" });
    for (const { relativeError } of slices) expect(relativeError).toBeLessThan(5e-4);
  },
);

test("a walk that carries on from a saved step gives the same numbers, and its units add up to its wave", async () => {
  const { frames, results } = await framesOf({ example: "peregrine", steps: 30, tolerance: 0.02 });
  const { experiment } = results;
  let resumed;
  for await (const event of run(experiment, { checkpoint: frames[12] })) resumed = event.results;
  expect(resumed.slices).toEqual(results.slices);

  const { units } = await methodOf(experiment).load();
  const { weights, estimate } = frames.at(-1);
  const { shares } = units(
    toEquation(experiment.problem),
    solverSettings(experiment),
    weights,
    shownPoints(experiment.problem),
  );
  estimate.slices[0].re.forEach((value, p) =>
    expect(shares.reduce((sum, { re }) => sum + re[p], 0)).toBeCloseTo(value, 10),
  );
});

test("units are dropped once their part of the wave has left", async () => {
  const problem = { initial: "exp(-x^2/8)+exp(-(x-4)^2/2+9*i*x)", T: 2.5, window: 8 };
  const { frames } = await framesOf({ problem, steps: 300, tolerance: 0.02 });
  const counts = frames.slice(1).map(({ weights }) => fromWeights(weights).packets.length);
  expect(counts[0]).toBeGreaterThanOrEqual(2);
  expect(counts.at(-1)).toBe(1);
});

test("a starved network goes on to the end, and says that it was starved", async () => {
  const { warnings, verdict, slices } = await solve({
    ...PACKETS,
    example: "barrier",
    steps: 200,
    mostUnits: 2,
  });
  expect(slices[0].relativeError).toBeGreaterThan(0.05);
  expect(verdict.level).toBe("poor");
  expect(warnings.join(" ")).toMatch(/reached its most units, 2/);
});

test("a run with too few steps is told to take more, and not to add units", async () => {
  const problem = { initial: "exp(-(x-2)^2/2)", potential: "x^2/2", T: 1, window: 6 };
  const { warnings, verdict } = await solve({ ...PACKETS, problem, steps: 3, tolerance: 0.02 });
  expect(verdict.level).toBe("poor");
  expect(warnings.find((warning) => warning.includes("away from"))).toMatch(/raise M/);
  expect(warnings.join(" ")).not.toMatch(/more units/);
});

test("a free packet, which one unit holds, has its error put down to the time step", async () => {
  const problem = { initial: "exp(-x^2/2+4*i*x)", T: 0.5, window: 8 };
  const { errorBudget, slices } = await solve({ ...PACKETS, problem, steps: 40 });
  expect(errorBudget.timeStep / slices[0].relativeError).toBeCloseTo(1, 1);
  expect(errorBudget.training).toBeLessThan(errorBudget.timeStep / 3);
});

test("a wave that starts from nothing is grown by its forcing", async () => {
  const problem = { terminal: "0", driver: "exp(-x^2)*(i+(T-t)*(1-2*x^2))" };
  const { slices } = await solve({ ...PACKETS, problem });
  expect(slices[0].relativeError).toBeLessThan(0.005);
});

test("a problem along three directions is refused at once, naming a method that can take it", async () => {
  const problem = { dimension: 3, initial: "x*exp(-x^2-2*y^2-3*z^2)" };
  await expect(solve({ ...PACKETS, problem })).rejects.toThrow(/too many for packets.*adam/);
});
