import { describe, expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { copyWave, difference, mass, pointsFrom, scaleWave } from "../../formula/wave.ts";
import { over, times } from "../../numerics/complex.ts";
import { normal, seedKey } from "../../numerics/random.ts";
import { range } from "../../numerics/vectors.ts";
import { toEquation } from "../../problem/equation.ts";
import { BOUNDARIES } from "../../problem/problem.ts";
import { makeGrid } from "./grid.ts";
import { flown } from "./guess.ts";
import { emptyNetwork } from "./learner.ts";
import { fromWeights, toWeights, valuesAt } from "./network.ts";
import { Objective } from "./objective.ts";
import { copyPacket, newPacket, recentre, weightOf } from "./packet.ts";
import { Columns } from "./raster.ts";
import { Workspace } from "./workspace.ts";

function setUp(dimension, boundary, span) {
  const problem = {
    dimension,
    boundary,
    initial: "exp(-sum(x^2))",
    potential: "(1+t)*cos(x1)-0.3*i",
    window: 3,
  };
  const equation = toEquation(resolveExperiment({ problem }).experiment.problem);
  const each = (value) => range(dimension).map(() => value);
  const region = { inner: each(3), margins: each(boundary === "open" ? 1 : 0), absorbs: false };
  const grid = makeGrid(region, each(0.3), equation.domain);
  const packets = [-2.2, 1].map((x, id) => {
    const packet = newPacket(id, [0.7, -0.4], [x, -x].slice(0, dimension), 0.9, [1.5, -1]);
    for (const n of range(6 * dimension)) packet.weights[n] += 0.08 * normal(seedKey(id), n);
    return packet;
  });
  return { equation, grid, packets, objective: new Objective(equation, grid, span, 1e-14, 1) };
}

const distance = (a, b) => Math.sqrt(mass(difference(a, b)) / mass(b));

describe.each([1, 2].flatMap((dimension) => BOUNDARIES.map((boundary) => [dimension, boundary])))(
  "along %d directions, %s",
  (dimension, boundary) => {
    test.each([0.02, -0.03])("the Jacobian of a step of %d agrees with finite differences", (span) => {
      const { grid, packets, objective } = setUp(dimension, boundary, span);
      objective.stepFrom(packets, 0.4, 0);
      objective.measure(packets);
      const columns = packets.map(() => new Columns(grid));
      objective.differentiate(packets, columns);
      const nudge = 1e-5;
      for (const [k, { weights }] of packets.entries()) {
        for (const n of range(6 * dimension)) {
          const [after, before] = [nudge, -nudge].map((change) => {
            const moved = packets.map(copyPacket);
            moved[k].weights[n] += change;
            objective.measure(moved);
            return copyWave(objective.residual);
          });
          const weight = Math.floor(n / 2);
          const factor = times(weight === 0 ? [1, 0] : weightOf(weights, 0), n % 2 ? [0, 1] : [1, 0]);
          const column = range(after.re.length).map((p) =>
            times(factor, weightOf(columns[k].threes[Math.floor(weight / 3)], 6 * p + 2 * (weight % 3))),
          );
          const found = {
            re: Float64Array.from(column, ([re]) => re),
            im: Float64Array.from(column, ([, im]) => im),
          };
          expect(distance(found, scaleWave(difference(after, before), 0.5 / nudge))).toBeLessThan(1e-5);
        }
      }
    });

    test("the recurrence gives the same wave as the formula, before and after recentring", () => {
      const { equation, grid, packets, objective } = setUp(dimension, boundary, 0);
      const wave = valuesAt(packets, equation.domain, grid.points);
      objective.fitTo(wave);
      for (const packet of packets) recentre(packet, grid.limits);
      expect(objective.measure(packets) / Math.sqrt(mass(wave))).toBeLessThan(1e-7);
    });
  },
);

test("a packet in free flight follows the closed form", () => {
  const { equation } = setUp(2, "open", 0);
  const packet = flown(newPacket(0, [1, 0], [0, 0], 1, [2, 0]), 2, 0.7);
  const { re, im } = valuesAt([packet], equation.domain, pointsFrom([[0.5, -1]]));
  // exp((−|x|²/2 + ikx − ik²t/2) / (1 + it)) / (1 + it)
  const [a, b] = over([-0.625, 1 - 1.4], [1, 0.7]);
  const exact = over([Math.exp(a) * Math.cos(b), Math.exp(a) * Math.sin(b)], [1, 0.7]);
  expect([re[0], im[0]]).toEqual(exact.map((part) => expect.closeTo(part, 12)));
});

test("a network is the same after it is saved", () => {
  const network = {
    ...emptyNetwork(),
    packets: setUp(2, "open", 0).packets,
    nextId: 7,
    refinements: [2, 1],
    shortfall: 0.1,
  };
  expect(fromWeights(toWeights(network))).toEqual(network);
});

test.each([
  [3, false],
  [200, true],
])("a wavenumber of %d in a wide window outgrows the largest grid: %s", (k, outgrows) => {
  const problem = { terminal: `exp(-x^2/2+${k}*i*x)`, window: 12, T: 1e-4, boundary: "periodic" };
  const { experiment } = resolveExperiment({ problem, network: "packets", steps: 1 });
  const space = new Workspace(toEquation(experiment.problem), experiment, emptyNetwork(), 1e-3);
  expect(space.isOutgrown(space.terminalOn(space.grid))).toBe(outgrows);
});
