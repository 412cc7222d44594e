// Each loss is summed over the points of a pass. The trainer divides by the batch.
import * as tf from "@tensorflow/tfjs";
import type { ComplexTensor } from "../../../../formula/emit/tensors.ts";
import { scaled, type Complex } from "../../../../numerics/complex.ts";
import { endWeights } from "../../../scheme/coefficient.ts";
import { ESTIMATES } from "../../training/sample.ts";
import { each, inner, minus, plus, times } from "./complex.ts";
import type { Solution } from "./model.ts";

/** |U − G|² + |Z − ∇G|² */
export function fitLoss(now: Solution, terminal: Solution): tf.Scalar {
  const errors = [minus(now.u, terminal.u), ...(now.z && terminal.z ? [minus(now.z, terminal.z)] : [])];
  return errors.map((error) => inner(error, error)).reduce((a, b) => tf.add(a, b));
}

/**
 * Algorithm 1's L_j, averaged over δ and −δ:
 *   | U_{j+1}(x+δ) − U_j(x) − [b Z_{j+1}(x+δ) + a Z_j(x)]·δ + cΔt f(t_j, x, U_j(x)) |²
 * In the paper c = i, a = (1 + i)/2 and b = ā.
 * `now` and `f` are at x. `next` is at x + δ and then at x − δ.
 */
export function paperLoss(
  c: Complex,
  now: Solution,
  next: Solution,
  f: ComplexTensor,
  delta: tf.Tensor,
  dt: number,
): tf.Scalar {
  if (!now.z || !next.z) throw new Error("The paper's scheme needs Z.");
  const { a, b } = endWeights(c);
  const signs = tf.tensor([1, -1], [2, 1]);
  const asRow = (z: ComplexTensor): ComplexTensor =>
    each(z, (part) => tf.reshape(part, [-1, delta.shape[0]]));
  const dotDelta = (z: ComplexTensor): ComplexTensor =>
    each(z, (part) => tf.mul(signs, tf.sum(tf.mul(tf.reshape(part, [-1, ...delta.shape]), delta), 2)));

  const known = minus(asRow(next.u), times(b, dotDelta(next.z)));
  const learned = plus(asRow(minus(now.u, times(scaled(c, dt), f))), times(a, dotDelta(now.z)));
  const residual = minus(known, learned);
  return tf.mul(inner(residual, residual), 0.5);
}

/** With c = 1 that loss is a regression of U_j and Z_j·δ on targets: see training/heat-targets.ts. */
export function heatLoss(
  now: Solution,
  delta: tf.Tensor,
  ofU: ComplexTensor,
  ofSlope: ComplexTensor,
): tf.Scalar {
  if (!now.z) throw new Error("Heat needs Z.");
  const even = minus(ofU, now.u);
  const odd = minus(
    ofSlope,
    each(now.z, (part) => tf.sum(tf.mul(part, delta), 1, true)),
  );
  return tf.add(inner(even, even), inner(odd, odd));
}

/**
 * |E_δ r|² for r = a V(x) + b V(x+δ) − b W(x) − a W(x+δ), as Re(r₁ · conj r₂) of two independent estimates.
 * V and W are given on every copy of x.
 */
export function symmetricLoss(c: Complex, V: ComplexTensor, W: ComplexTensor, copies: number): tf.Scalar {
  const average = (z: ComplexTensor, rows: number[][]): ComplexTensor =>
    each(z, (part) => tf.matMul(tf.tensor(rows), tf.reshape(part, [copies, -1])));
  const { a, b } = endWeights(c);
  const estimates = ESTIMATES[copies];
  const centre = estimates.map((row) => row.map((_, n) => Number(n === 0)));

  const r = plus(
    times(a, minus(average(V, centre), average(W, estimates))),
    times(b, minus(average(V, estimates), average(W, centre))),
  );
  const swapped = each(r, (part) => tf.reverse(part, 0));
  return tf.mul(inner(r, swapped), 0.5);
}
