import { expect, test } from "vitest";
import { relativeError } from "../experiment/results.ts";
import { erfc } from "../numerics/erfc.ts";
import { mean } from "../numerics/vectors.ts";
import { domainOf } from "../problem/domain.ts";
import { massOf, sharePast } from "../problem/physics/observables.ts";
import { shownPoints } from "../problem/slices.ts";
import { solve } from "../run/solve.ts";
import { valuesAt } from "../solver/packets/network.ts";
import {
  exactWidth,
  freeDensity,
  killedShare,
  pathsNearWall,
  sampledDecades,
  SPRINGS_RUN,
  TUNNELLING_RUN,
  unitsOf,
  WALL,
  WALL_RUNS,
} from "./lesson-runs.ts";

async function solved(experiment) {
  const frames = [];
  const results = await solve(experiment, { onEvent: ({ frame }) => frame && frames.push(frame) });
  return { frames, results, problem: results.experiment.problem };
}

test.each([
  ["dirichlet", "0.00", erfc(Math.SQRT1_2)],
  ["neumann", "1.79", 0],
])("at a %s wall the density is %s, and the mass is kept", async (wall, density, killed) => {
  const { results, problem } = await solved(WALL_RUNS[wall]);
  const [{ re, im }] = results.slices;
  expect((re.at(-1) ** 2 + im.at(-1) ** 2).toFixed(2)).toBe(density);
  expect([1, 4].map((factor) => (factor * freeDensity(WALL, 1)).toFixed(2))).toEqual(["0.45", "1.79"]);
  expect(massOf(problem, results)).toBeCloseTo(Math.sqrt(Math.PI / 2), 2);
  expect(Math.abs(killedShare(pathsNearWall(wall)) - killed)).toBeLessThan(0.03);
});

test("one unit grows to about twenty, which add up to the wave, and 55% tunnels", async () => {
  const { frames, results, problem } = await solved(TUNNELLING_RUN);
  const last = frames.at(-1);
  expect(unitsOf(frames.findLast(({ t }) => t >= 1.9))).toHaveLength(1);
  expect(Math.abs(unitsOf(last).length - 20)).toBeLessThanOrEqual(4);
  expect(
    relativeError(valuesAt(unitsOf(last), domainOf(problem), shownPoints(problem)), last.estimate.slices[0]),
  ).toBeLessThan(1e-6);
  expect(sharePast(problem, results, 0)).toBeCloseTo(0.5485, 2);
});

test("for 48 particles log u is −12 ± 2.4, and u is tiny and varies a thousandfold", () => {
  const decades = sampledDecades(48);
  const logs = decades.map((value) => value * Math.LN10);
  expect(Math.abs(mean(logs) + 12)).toBeLessThan(0.25);
  expect(Math.abs(Math.sqrt(mean(logs.map((value) => (value + 12) ** 2))) - Math.sqrt(6))).toBeLessThan(0.2);
  expect(decades[500]).toBeLessThan(-5);
  expect(decades[950] - decades[50]).toBeGreaterThan(3);
});

test("the run on log u follows one particle's exact width", async () => {
  const { frames } = await solved(SPRINGS_RUN);
  for (const { t, walkers } of frames.slice(1))
    expect(Math.abs(walkers.spreads[0].width - exactWidth(t))).toBeLessThan(0.015);
  expect(frames.at(-1).t).toBe(0.5);
});
