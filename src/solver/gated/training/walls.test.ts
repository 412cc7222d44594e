import { describe, expect, test } from "vitest";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import { field } from "../../../formula/emit/field.ts";
import { pointAt, pointsFrom, valueAt } from "../../../formula/wave.ts";
import { wasmTrainer } from "../backends/trainers.ts";
import { evaluate } from "../model/evaluate.ts";
import { lowestMode, WALLS } from "../../../run/fixtures/boxes.ts";
import { planOf } from "../../../run/fixtures/plan-of.ts";
import { forward } from "../model/forward.ts";
import { passesOf, phaseOf } from "./phase.ts";
import { firstWeights } from "./plan.ts";
import { probe, probeWeights } from "../backends/probe.ts";
import { drawSample } from "./sample.ts";

/** The walls are at ±6, which are the networks' own units, and a step is long enough to cross both. */
const boxPlan = (boundary, dimension) =>
  planOf({
    problem: {
      dimension,
      nu: 60,
      T: 4,
      terminal: "exp(i*x1)",
      driver: "(x1+i)*abs(u)^2*u",
      window: 6,
      boundary,
    },
    scheme: "paper",
    steps: 4,
    batch: 40,
    hidden: 5,
  });

/** The network's extension beyond the walls, one reflection or turn at a time. */
function extended({ architecture, equation }, weights, x) {
  const k = x.findIndex((value) => Math.abs(value) > 6);
  if (k < 0) {
    const [u, z] = ["u", "z"].map((of) => forward(of, architecture, weights, pointsFrom([x])));
    return { u: valueAt(u, 0), z: x.map((_, n) => valueAt(z, n)) };
  }
  const { boundary } = equation.domain;
  const wall = 6 * Math.sign(x[k]);
  const inner = x.with(k, boundary === "periodic" ? x[k] - 2 * wall : 2 * wall - x[k]);
  const { u, z } = extended({ architecture, equation }, weights, inner);
  const times = (factor, value) => value.map((part) => factor * part);
  const sign = boundary === "dirichlet" ? -1 : 1;
  const turn = (n) => (n === k && boundary !== "periodic" ? -1 : 1);
  return { u: times(sign, u), z: z.map((slope, n) => times(sign * turn(n), slope)) };
}

test("between walls there is no margin, and asking for one gets a warning", () => {
  const [usual, asked] = [{}, { margin: 0.5 }].map((given) =>
    resolveExperiment({ problem: lowestMode("neumann"), method: "adam", ...given }),
  );
  expect([usual.experiment.margin, asked.experiment.margin]).toEqual([0, 0]);
  expect(usual.warnings).toEqual([]);
  expect(asked.warnings).toEqual([expect.stringContaining("margin is not used")]);
});

describe.each(WALLS.flatMap((boundary) => [1, 2].map((d) => ({ boundary, d }))))(
  "$boundary, d = $d",
  ({ boundary, d }) => {
    const plan = boxPlan(boundary, d);

    test("the paper's loss is that of the extended network, from points inside the walls", async () => {
      const phase = phaseOf(plan, 1);
      const [pass] = passesOf(plan, phase, 64);
      const { x, delta } = drawSample(plan, phase, pass);
      expect(Math.max(...x.map(Math.abs))).toBeLessThanOrEqual(6);
      expect(Math.max(...delta)).toBeGreaterThan(12);

      let loss = 0;
      for (let p = 0; p < pass.count; p++) {
        const here = pointAt({ dimension: d, x }, p);
        const now = extended(plan, probeWeights(plan), here);
        const u = { re: Float64Array.of(now.u[0]), im: Float64Array.of(now.u[1]) };
        const f = valueAt(field(plan.equation.driver)(pointsFrom([here]), phase.t, u), 0);
        for (const sign of [1, -1]) {
          const step = pointAt({ dimension: d, x: delta }, p).map((value) => sign * value);
          const next = extended(
            plan,
            firstWeights(plan),
            here.map((value, k) => value + step[k]),
          );
          const r = [next.u[0] - now.u[0] - plan.dt * f[1], next.u[1] - now.u[1] + plan.dt * f[0]];
          step.forEach((length, k) => {
            const [[a, b], [c, e]] = [next.z[k], now.z[k]];
            r[0] -= ((a + b + c - e) * length) / 2;
            r[1] -= ((b - a + c + e) * length) / 2;
          });
          loss += (r[0] ** 2 + r[1] ** 2) / (2 * pass.count);
        }
      }
      const trainer = await wasmTrainer(plan);
      expect((await probe(trainer, plan, 1)).loss / loss).toBeCloseTo(1, 4);
      trainer.dispose();
    });

    test("a finished step is read beyond the walls as its extension", async () => {
      const weights = probeWeights(plan);
      const x = [7.5, -20].slice(0, d);
      const query = {
        j: 1,
        weights,
        points: pointsFrom([x]),
        directions: [Float64Array.from(x, (_, k) => Number(k === 0))],
      };
      const reading = evaluate(plan.equation, plan.settings, [query]);
      await reading.next();
      const [{ Y, slopes }] = (await reading.next()).value;
      const { u, z } = extended(plan, weights, x);
      expect([...valueAt(Y, 0), ...valueAt(slopes[0], 0)]).toEqual(
        [...u, ...z[0]].map((part) => expect.closeTo(part, 6)),
      );
    });
  },
);
