import * as tf from "@tensorflow/tfjs";
import { field } from "../../../../formula/emit/field.ts";
import type { ComplexTensor } from "../../../../formula/emit/tensors.ts";
import { pointCount, type Points, type Wave } from "../../../../formula/wave.ts";
import { remembered } from "../../../../numerics/remembered.ts";
import { heatTargets, type Values } from "../../training/heat-targets.ts";
import type { Pass, Phase } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import { drawSample } from "../../training/sample.ts";
import { heatLoss } from "./losses.ts";
import { applyNetworks, cutWeights } from "./model.ts";
import type { Loss } from "./objective.ts";

const formulasOf = remembered(({ equation }: Plan) => ({
  G: field(equation.terminal),
  f: field(equation.driver),
}));

const matrix = (points: Points): tf.Tensor =>
  tf.tensor(Float32Array.from(points.x), [pointCount(points), points.dimension]);
const column = (part: Float64Array): tf.Tensor => tf.tensor(Float32Array.from(part), [part.length, 1]);
const columns = ({ re, im }: Wave): ComplexTensor => ({ re: column(re), im: column(im) });

/** The targets hold still in the gradient, so the networks are read back first, and the targets are worked out in numbers. */
export async function heatObjective(
  plan: Plan,
  phase: Phase,
  pass: Pass,
  weights: tf.Tensor,
  frozen: tf.Tensor[],
): Promise<Loss> {
  const { architecture, equation, dt } = plan;
  const { dimension } = equation;
  const { G, f } = formulasOf(plan);
  async function read(points: Points, pieces: () => tf.Tensor[]): Promise<Values> {
    const outputs = tf.tidy(() => {
      const { u, z } = applyNetworks(architecture, pieces(), matrix(points));
      return [u.re, u.im, ...(z ? [z.re] : [])];
    });
    const [re, im, Z] = await Promise.all(
      outputs.map(async (output) => Float64Array.from(await output.data())),
    );
    tf.dispose(outputs);
    return { points, U: { re, im }, Z };
  }

  const { x, delta, folding } = drawSample(plan, phase, pass);
  const here = { dimension, x: x.subarray(0, delta.length) };
  const there = { dimension, x: x.subarray(delta.length) };
  const now = await read(here, () => cutWeights(architecture, weights));
  const later = phase.terminal ? { points: there, U: G(there, equation.T) } : await read(there, () => frozen);
  const { ofU, ofSlope } = heatTargets(f, phase, dt, now, later, folding?.signs.subarray(pass.count));
  return (...pieces) =>
    heatLoss(
      applyNetworks(architecture, pieces, matrix(here)),
      matrix({ dimension, x: delta }),
      columns(ofU),
      columns(ofSlope),
    );
}
