import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { summariseWalkers } from "../../experiment/walker-summary.ts";
import { pointAt, pointsFrom } from "../../formula/wave.ts";
import { minus, plus, scaled, times } from "../../numerics/complex.ts";
import { normal, seedKey } from "../../numerics/random.ts";
import { mean, range } from "../../numerics/vectors.ts";
import { toEquation } from "../../problem/equation.ts";
import { shownPoints, toCurves } from "../../problem/slices.ts";
import { run } from "../../run/run.ts";
import { solve } from "../../run/solve.ts";
import { Learner } from "./learner.ts";
import { PooledNetwork } from "./network.ts";
import { packState, unpackState } from "./state.ts";

const ROUND = { dimension: 8, initial: "exp(-sum(x^2)/2)", window: 3 };

function learnerOf(problem) {
  const { experiment } = resolveExperiment({
    problem: { ...ROUND, ...problem },
    network: "pooled",
    steps: 20,
  });
  return new Learner(toEquation(experiment.problem), experiment);
}

test.each([
  ["sum(cos(x))", [8], []],
  ["sum(x^2)+x1", [1, 7], []],
  ["sum(x)^2*sin(t)", [8], ["sum(x)"]],
  ["cos(2*pi*(x1-x2)/5)", [1, 1, 6], ["x1 − x2"]],
  ["sum((x-mean(x))^2)+1/(1+sum(x^2))", [8], expect.arrayContaining(["sum(x)"])],
  ["1/(1+sum(x^2))", [8], ["sum(x)", "the radius"]],
])("the network for the potential %s has the curves that it needs", (potential, sizes, names) => {
  const { groups, ridges } = learnerOf({ potential }).architecture;
  expect(groups.map(({ members }) => members.length)).toEqual(sizes);
  expect(ridges.map(({ name }) => name).filter(Boolean)).toEqual(names);
});

test("∇S·∇S and the Jacobian agree with finite differences", () => {
  const { architecture } = learnerOf({ potential: "cos(x1-x2)+sum(x)^2", g: 1 });
  const weights = new Float64Array(2 * architecture.size).map((_, n) => 0.05 * normal(seedKey(1), n));
  const x = range(8).map((k) => 0.7 * normal(seedKey(2), k));
  const batch = {
    points: pointsFrom([x]),
    jumps: Float64Array.from(x, (_, k) => (k % 3 ? 0.2 : -0.2)),
    turns: Uint8Array.from(x, (_, k) => (2 * k) % 3),
  };
  const network = new PooledNetwork(architecture, weights);
  const S = (at) => Object.values(network.valuesAt(pointsFrom([at]))).map(([part]) => part);
  const slopes = x.map((_, k) => scaled(minus(S(x.with(k, x[k] + 1e-5)), S(x.with(k, x[k] - 1e-5))), 5e4));
  const square = slopes.map((slope) => times(slope, slope)).reduce(plus);
  network.visit(batch, 0);
  expect([...network.squares.subarray(0, 2)]).toEqual(square.map((part) => expect.closeTo(part, 5)));

  const [a, b, kappa] = [[0.5, 0.5], [0.5, -0.5], 0.1];
  function combination(given) {
    const changed = new PooledNetwork(architecture, given);
    changed.visit(batch, 0);
    const kinetic = range(7)
      .map((n) => times(n ? scaled(b, 1 / 6) : a, changed.squares.subarray(2 * n)))
      .reduce(plus);
    return [times(a, changed.S), times(b, changed.average), times([0, -kappa / 2], kinetic)].reduce(plus);
  }
  const row = new Float64Array(weights.length);
  network.fillRow(batch, 0, a, b, kappa, row);
  for (const k of range(architecture.size)) {
    const [after, before] = [1e-4, -1e-4].map((nudge) =>
      combination(weights.with(2 * k, weights[2 * k] + nudge)),
    );
    expect([row[2 * k], row[2 * k + 1]]).toEqual(
      scaled(minus(after, before), 5e3).map((part) => expect.closeTo(part, 4)),
    );
  }
});

test("the walkers spread as a free packet does, and a walk carries on from a saved step to the same numbers", async () => {
  const frames = [];
  const experiment = {
    problem: { ...ROUND, dimension: 32, initial: "exp(-sum(x^2)/2+i*sum(x))", T: 1 },
    steps: 12,
  };
  const results = await solve(experiment, { onEvent: ({ frame }) => frame && frames.push(frame) });
  const { walkers } = unpackState(frames.at(-1).weights, 32);
  expect(pointAt(walkers, 0)).toHaveLength(32);
  expect(mean(walkers.x)).toBeCloseTo(1, 1);
  expect(Math.sqrt(mean(walkers.x.map((x) => (x - 1) ** 2)))).toBeCloseTo(1, 1);
  let resumed;
  for await (const event of run(results.experiment, { checkpoint: frames[7] })) resumed = event.results;
  expect(resumed.slices).toEqual(results.slices);
});

test("the state in a saved run of version 2 gives that run's numbers, and packs as it was", () => {
  const { database } = JSON.parse(readFileSync("src/experiment/fixtures/v2/storage.json", "utf8"));
  const [, { results, frames }] = database.stores.runs.records.find(
    ([, saved]) => saved.results.experiment.network === "pooled",
  );
  const { experiment } = resolveExperiment(results.experiment);
  const { problem } = experiment;
  const { weights, walkers, estimatedError } = frames.at(-1);
  const state = unpackState(Float64Array.from(weights.values), problem.dimension);
  const { re, im } = new Learner(toEquation(problem), experiment).valuesAt(
    state.weights,
    shownPoints(problem),
  );
  expect([...toCurves({ re, im }, problem).slices[0].im]).toEqual(
    results.slices[0].im.map((part) => expect.closeTo(part, 9)),
  );
  expect(summariseWalkers(state.walkers, problem)).toEqual(walkers);
  expect(state.residuals + state.gap).toBe(estimatedError);
  expect([...packState(state)]).toEqual(weights.values);
});

test("a nonlinearity couples coordinates that share no term", () => {
  const coupled = [0, 1].map((g) => learnerOf({ g }).architecture.groups[0].coupled);
  expect(coupled).toEqual([false, true]);
});

test.each([
  "x1*exp(-sum(x^2))",
  "prod(cos(x))",
  "(x1+i*x2)*exp(-sum(x^2))",
  "sum(x^2)*exp(-sum(x^2))",
  "prod(1+cos(2*x))",
  "sum(x^2)<4",
])("%s has zeros, so it is refused, and is not the default", (initial) => {
  const problem = { ...ROUND, initial };
  expect(() => resolveExperiment({ problem, network: "pooled" })).toThrow(/has zeros.*adam/);
  expect(resolveExperiment({ problem }).experiment.method).toBe("adam");
});

test("a small obstacle sets its coordinates apart, and couples them", () => {
  const { groups } = learnerOf({ potential: "50*((x2-1)^2+(x5+1)^2<0.001)" }).architecture;
  expect(groups.map(({ members, coupled }) => [members, coupled])).toEqual([
    [[0, 2, 3, 5, 6, 7], false],
    [[1], true],
    [[4], true],
  ]);
});

const chain = (links) =>
  range(links)
    .map((k) => `cos(x${k + 1}-x${k + 2})`)
    .join("+");

test.each([
  [{ dimension: 14, potential: chain(13) }, /name 13 combinations.*at most 12/],
  [{ potential: chain(4) }, /5 different coordinates.*only a parabola/],
  [{ dimension: 26, potential: chain(25) }, /26 different coordinates.*no term for a pair/],
  [{ potential: chain(7) }, /no more than 260 weights/],
])("the network for %j says what a limit left out", (problem, omission) => {
  expect(learnerOf(problem).architecture.omissions).toContainEqual(expect.stringMatching(omission));
});

test("a run warns of a limit only if it bites", async () => {
  const warningsWith = async (more) => (await solve({ problem: ROUND, steps: 2, ...more })).warnings.join();
  expect(await warningsWith({ mostUnits: 4 })).toMatch(/most that are allowed, 4/);
  expect(await warningsWith({})).not.toMatch(/pooled network/);
});
