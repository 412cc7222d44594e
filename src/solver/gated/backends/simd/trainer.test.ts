// The kernels against stock TensorFlow.js, whose gradients come from automatic differentiation.
import * as tf from "@tensorflow/tfjs";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { planOf } from "../../../../run/fixtures/plan-of.ts";
import { probe, probeWeights, relativeGap } from "../probe.ts";
import { StockTrainer } from "../stock/trainer.ts";
import "../stock/wasm-paths.ts";
import { simdTrainer } from "./trainer.ts";

beforeAll(() => tf.setBackend("wasm"));

const STEPS = 4;
/** The first fit, the step from G, and a step from a frozen network. */
const PHASES = [STEPS, STEPS - 1, 1];

const planWith = (problem, settings) =>
  planOf({
    version: 2,
    problem: {
      nu: 0.8,
      window: 2,
      terminal: "exp(i*x1)*sech(sum(x)/d)",
      driver: "abs(u)^2*u+(x1*t+i)*conj(u)",
      ...problem,
    },
    ...{ method: "adam", steps: STEPS, batch: 13, hidden: 5, inputs: "axes", lastLayer: "adam" },
    ...settings,
  });

async function probeBoth(plan, j, weights) {
  const stock = new StockTrainer(plan, 512);
  try {
    return [await probe(await simdTrainer(plan), plan, j, weights), await probe(stock, plan, j, weights)];
  } finally {
    stock.dispose();
  }
}

function expectSame([found, expected], tolerance) {
  expect(relativeGap([found.loss], [expected.loss])).toBeLessThan(tolerance);
  expect(relativeGap(found.gradient, expected.gradient)).toBeLessThan(tolerance);
  // Adam's first update is ±rate, so rounding sets its sign where the gradient is all but zero.
  const floor = 1e-3 * Math.max(...expected.gradient.map(Math.abs));
  const clear = (change) => change.filter((_, n) => Math.abs(expected.gradient[n]) > floor);
  expect(relativeGap(clear(found.change), clear(expected.change))).toBeLessThan(tolerance);
}

test("loss, gradient and update match for random shapes", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(
        ...[1, 2].flatMap((dimension) =>
          ["open", "periodic", "dirichlet", "neumann"].map((boundary) => ({ dimension, boundary })),
        ),
        ...[3, 5, 7].map((dimension) => ({ dimension, slices: ["axis", "diagonal"] })),
      ),
      fc.record({
        scheme: fc.constantFrom("paper", "symmetric"),
        network: fc.constantFrom("shared", "paper"),
        branches: fc.constantFrom("both", "both", "tanh", "sine"),
        hidden: fc.integer({ min: 1, max: 13 }),
        batch: fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 21, max: 400 })),
        seed: fc.nat(),
      }),
      fc.constantFrom([0, 1], [0, 1], [0.3, 0.7]),
      async (problem, settings, c) => {
        const usual = planWith(problem, settings);
        const plan = { ...usual, equation: { ...usual.equation, c } };
        for (const j of PHASES) expectSame(await probeBoth(plan, j), 1e-4);
      },
    ),
    { seed: 24, numRuns: 40 },
  ));

test("so do heat's, where f reads Z", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(
        ...["open", "periodic", "dirichlet", "neumann"].map((boundary) => ({ dimension: 1, boundary })),
        { dimension: 2, boundary: "dirichlet" },
        { dimension: 7 },
      ),
      fc.constantFrom(
        { terminal: "max(x1,0)+sin(sum(x^2))", driver: "x1*t*Z1-sum(Z^2)+u-u^3" },
        { terminal: "exp(i*x1-sum(x^2))", driver: "abs(u)^2*u" },
      ),
      fc.record({
        scheme: fc.constantFrom("paper", "symmetric"),
        network: fc.constantFrom("shared", "paper"),
        hidden: fc.integer({ min: 1, max: 13 }),
        batch: fc.integer({ min: 1, max: 250 }),
      }),
      async (space, formulas, settings) => {
        const plan = planWith({ equation: "heat", ...space, ...formulas }, { version: 3, ...settings });
        // The last layer starts at zero, so these stand in for a frozen step that has learned something.
        for (const j of PHASES) expectSame(await probeBoth({ ...plan, level: undefined }, j), 1e-4);
      },
    ),
    { seed: 25, numRuns: 16 },
  ));

describe.each(["paper", "symmetric"])("under the %s scheme", (scheme) => {
  const plan = planWith({}, { scheme });
  const [{ gate, tanhBranch, sineBranch }] = plan.architecture.networks;
  const biasOf = ({ offset, inputs, outputs }) => offset + inputs * outputs;
  const withWeights = (entries) => Object.assign(probeWeights(plan), Object.fromEntries(entries));

  test.each([1e3, 1e30, -1e30])("the gate, softplus and tanh take the argument %d", async (huge) => {
    for (const layer of [gate, ...tanhBranch]) {
      const [found, expected] = await probeBoth(plan, 1, withWeights([[biasOf(layer), huge]]));
      expectSame([found, expected], 1e-4);
    }
  });

  test("the sine is right for as long as single precision knows the angle, and bounded beyond", async () => {
    const at = (angle) => probeBoth(plan, 1, withWeights([[biasOf(sineBranch[1]), angle]]));
    expectSame(await at(1e3), 1e-3);
    for (const angle of [1e7, -1e15, 3e38]) {
      const [found, expected] = await at(angle);
      expect(found.gradient.every(Number.isFinite)).toBe(true);
      expect(found.loss).toBeLessThan(10 * expected.loss);
    }
  });

  test("a NaN in any layer makes the loss NaN", async () => {
    for (const layer of plan.architecture.layers) {
      const [found] = await probeBoth(plan, 1, withWeights([[biasOf(layer), NaN]]));
      expect(found.loss).toBeNaN();
    }
  });
});
