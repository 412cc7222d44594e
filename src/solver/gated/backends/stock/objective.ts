import * as tf from "@tensorflow/tfjs";
import { fields, withGradient } from "../../../../formula/emit/field.ts";
import { tensorField, type ComplexTensor, type TensorField } from "../../../../formula/emit/tensors.ts";
import { pointCount, type Points } from "../../../../formula/wave.ts";
import { scaled } from "../../../../numerics/complex.ts";
import type { Pass, Phase } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import { trainingProgram } from "../programs.ts";
import { drawSample, stencilOf, type Sample } from "../../training/sample.ts";
import { each, minus, plus, times } from "./complex.ts";
import { fitLoss, paperLoss, symmetricLoss } from "./losses.ts";
import { applyNetworks, type Layers, type Solution } from "./model.ts";

/** What a pass knows before any network is applied. "Here" is where step j is evaluated, and "there" step j + 1. */
interface Drawn {
  loss: Phase["loss"];
  here: tf.Tensor;
  /** Points for the frozen network or, if the target is G, its values. */
  there: { x: tf.Tensor } | Solution;
  delta: tf.Tensor;
  /** The parts of f that do not depend on u. */
  driverHere: tf.Tensor[];
  driverThere: tf.Tensor[];
  /** Between walls: the signs that take U, and Z if there is one, from the folded points out to "there". */
  signs: tf.Tensor[];
}

/** A pass's loss, as a function of step j's weights. */
export type Loss = (...weights: tf.Tensor[]) => tf.Scalar;

export interface Objective {
  draw(phase: Phase, pass: Pass): Drawn;
  /** Evaluates step j + 1. */
  lossOn(drawn: Drawn, frozen: tf.Tensor[]): Loss;
}

const tensorDriver = ({ equation }: Plan): TensorField =>
  tensorField(trainingProgram(equation, [equation.driver]));

const signed = (z: ComplexTensor, signs?: tf.Tensor): ComplexTensor =>
  signs ? each(z, (part) => tf.mul(part, signs)) : z;

export function objective(plan: Plan, driver = tensorDriver(plan), layers?: Layers): Objective {
  const { equation, architecture, dt } = plan;
  const { c, dimension } = equation;
  const terminal = fields(
    architecture.loss === "paper" ? withGradient(equation.terminal, dimension) : [equation.terminal],
  );
  const matrix = (x: Points["x"]): tf.Tensor =>
    tf.tensor(x as Float32Array, [x.length / dimension, dimension]);

  function terminalSolution(points: Points): Solution {
    const [G, ...gradient] = terminal(points, equation.T);
    const count = pointCount(points);
    const columns = (parts: Float64Array[]): tf.Tensor => {
      const rows = new Float32Array(count * parts.length);
      parts.forEach((part, k) => {
        for (let p = 0; p < count; p++) rows[p * parts.length + k] = part[p];
      });
      return tf.tensor(rows, [count, parts.length]);
    };
    const u = { re: columns([G.re]), im: columns([G.im]) };
    if (!architecture.hasZ) return { u };
    return { u, z: { re: columns(gradient.map(({ re }) => re)), im: columns(gradient.map(({ im }) => im)) } };
  }

  function signsFrom(row: number, folding: Sample["folding"]): tf.Tensor[] {
    if (!folding) return [];
    const signs = folding.signs.subarray(row);
    const ofU = tf.tensor(signs, [signs.length, 1]);
    return architecture.hasZ ? [ofU, matrix(folding.slopeSigns.subarray(row * dimension))] : [ofU];
  }

  return {
    draw(phase, pass) {
      const { loss, t } = phase;
      const { x, delta, folding } = drawSample(plan, phase, pass);
      const { live, targetFrom } = stencilOf(loss, dimension);
      const here = { dimension, x: x.subarray(0, live * delta.length) };
      const there = { dimension, x: x.subarray(targetFrom * delta.length) };
      return {
        loss,
        here: matrix(here.x),
        there: phase.terminal ? terminalSolution(there) : { x: matrix(there.x) },
        delta: matrix(delta),
        driverHere: loss === "fit" ? [] : driver.fixed(here, t),
        driverThere: loss === "symmetric" ? driver.fixed(there, t + dt) : [],
        signs: signsFrom(targetFrom * pass.count, folding),
      };
    },
    lossOn({ loss, here, there, delta, driverHere, driverThere, signs: [ofU, ofZ] }, frozen) {
      const next = "x" in there ? applyNetworks(architecture, frozen, there.x, layers) : there;
      return (...weights) => {
        const now = applyNetworks(architecture, weights, here, layers);
        if (loss === "fit") return fitLoss(now, next);
        const f = driver.apply(driverHere, now.u);
        if (loss === "paper") {
          const outside = { u: signed(next.u, ofU), z: next.z && signed(next.z, ofZ) };
          return paperLoss(c, now, outside, f, delta, dt);
        }
        const W = plus(next.u, times(scaled(c, dt / 2), driver.apply(driverThere, next.u)));
        const V = minus(now.u, times(scaled(c, dt / 2), f));
        return symmetricLoss(c, signed(V, ofU), signed(W, ofU), stencilOf(loss, dimension).copies);
      };
    },
  };
}
