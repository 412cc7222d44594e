import * as tf from "@tensorflow/tfjs";
import { beforeAll, describe, expect, test } from "vitest";
import { resolveExperiment } from "../../../../experiment/resolve.ts";
import { solverSettings } from "../../../../experiment/solver-settings.ts";
import { field } from "../../../../formula/emit/field.ts";
import { toEquation } from "../../../../problem/equation.ts";
import { GATED } from "../../method.ts";
import { forward } from "../../model/forward.ts";
import { passesOf, phaseOf } from "../../training/phase.ts";
import { firstWeights, planTraining } from "../../training/plan.ts";
import { probe, probeWeights, relativeGap } from "../probe.ts";
import { drawSample } from "../../training/sample.ts";
import { StockTrainer } from "./trainer.ts";
import "./wasm-paths.ts";

beforeAll(() => tf.setBackend("wasm"));

function planOf(dimension, settings) {
  const problem = {
    dimension,
    nu: 0.8,
    terminal: "exp(i*x1)*sech(sum(x)/d)",
    driver: "abs(u)^2*u+(x1*t+i)*conj(u)",
  };
  const { experiment } = resolveExperiment({
    problem,
    steps: 4,
    batch: 13,
    hidden: 5,
    inputs: "axes",
    lastLayer: "adam",
    ...settings,
  });
  return planTraining(toEquation(experiment.problem), solverSettings(experiment, GATED));
}

async function probeWith(plan, j, { chunk = 64, weights = undefined } = {}) {
  const trainer = new StockTrainer(plan, chunk);
  try {
    return await probe(trainer, plan, j, weights);
  } finally {
    trainer.dispose();
  }
}

test.each([1, 3])("the complex loss is the paper's, from its real Fᴿ and Fᴵ, when d = %d", async (d) => {
  const plan = planOf(d, { scheme: "paper", network: "paper" });
  const { architecture, equation, dt, settings } = plan;
  const phase = phaseOf(plan, 1);
  const [pass] = passesOf(plan, phase, 64);
  const { x, delta } = drawSample(plan, phase, pass);
  const copy = (n) => ({ dimension: d, x: x.subarray(n * delta.length, (n + 1) * delta.length) });
  const [u, z] = ["u", "z"].map((of) => forward(of, architecture, probeWeights(plan), copy(0)));
  const f = field(equation.driver)(copy(0), phase.t, u);

  let loss = 0;
  for (const [n, sign] of [
    [1, 1],
    [2, -1],
  ]) {
    const [uNext, zNext] = ["u", "z"].map((of) => forward(of, architecture, firstWeights(plan), copy(n)));
    for (let p = 0; p < settings.batch; p++) {
      let [FR, FI] = [u.re[p] + f.im[p] * dt, u.im[p] - f.re[p] * dt];
      for (let k = p * d; k < (p + 1) * d; k++) {
        const [root, dW] = [Math.sqrt(equation.nu), (sign * delta[k]) / Math.sqrt(equation.nu)];
        FR += (root / 2) * (zNext.re[k] + zNext.im[k]) * dW + (root / 2) * (z.re[k] - z.im[k]) * dW;
        FI += -(root / 2) * (zNext.re[k] - zNext.im[k]) * dW + (root / 2) * (z.re[k] + z.im[k]) * dW;
      }
      loss += ((uNext.re[p] - FR) ** 2 + (uNext.im[p] - FI) ** 2) / (2 * settings.batch);
    }
  }
  expect((await probeWith(plan, 1)).loss / loss).toBeCloseTo(1, 4);
});

const SHAPES = [1, 3].flatMap((d) =>
  ["paper", "symmetric"].flatMap((scheme) => ["shared", "paper"].map((network) => ({ d, scheme, network }))),
);

describe.each(SHAPES)("d = $d, scheme $scheme, network $network", ({ d, scheme, network }) => {
  const plan = planOf(d, { scheme, network });

  test("a walk leaves no buffer behind", async () => {
    const buffers = tf.backend().numDataIds();
    for (const j of [4, 3, 1]) await probeWith(plan, j, { chunk: 8 });
    expect(tf.backend().numDataIds()).toBe(buffers);
  });

  test("the gradient matches a finite difference of the loss", async () => {
    const { gradient } = await probeWith(plan, 1);
    const size = Math.hypot(...gradient);
    const lossAt = async (h) =>
      (await probeWith(plan, 1, { weights: probeWeights(plan).map((w, n) => w + (h * gradient[n]) / size) }))
        .loss;
    expect(((await lossAt(1e-3)) - (await lossAt(-1e-3))) / 2e-3 / size).toBeCloseTo(1, 2);
  });

  test("chunks add up to the whole batch", async () => {
    const [whole, chunked] = [await probeWith(plan, 1), await probeWith(plan, 1, { chunk: 5 })];
    expect(chunked.loss / whole.loss).toBeCloseTo(1, 5);
    expect(relativeGap(chunked.gradient, whole.gradient)).toBeLessThan(1e-5);
  });
});

test.each([
  ["tanh", "sineBranch"],
  ["sine", "tanhBranch"],
])("with the %s branch alone, the other and the gate get no gradient", async (branches, other) => {
  const plan = planOf(1, { branches });
  const { gradient } = await probeWith(plan, 1);
  const [network] = plan.architecture.networks;
  const sizeOf = ({ offset, inputs, outputs }) =>
    Math.hypot(...gradient.subarray(offset, offset + (inputs + 1) * outputs));
  expect([network.gate, ...network[other]].map(sizeOf)).toEqual([0, 0, 0]);
  expect(sizeOf(network[`${branches}Branch`][0])).toBeGreaterThan(0);
});

test("δ has variance ν Δt, and seed 0 is a seed like any other", () => {
  const draw = (d, seed) => {
    const plan = planOf(d, { scheme: "paper", batch: 20_000, seed });
    const [pass] = passesOf(plan, phaseOf(plan, 1), 20_000);
    return drawSample(plan, phaseOf(plan, 1), pass).delta.map(
      (value) => value / Math.sqrt(plan.equation.nu * plan.dt),
    );
  };
  for (const d of [1, 3]) {
    const moment = (n) => draw(d, 0).reduce((sum, value) => sum + value ** n, 0) / (20_000 * d);
    expect([moment(1), moment(2), moment(4) / 3]).toEqual([0, 1, 1].map((value) => expect.closeTo(value, 1)));
  }
  expect(draw(1, 0)).toEqual(draw(1, 0));
  expect(draw(1, 0)).not.toEqual(draw(1, 2 ** 32));
});
