import * as tf from "@tensorflow/tfjs";
import { compile } from "../../../formula/compile.ts";
import { fields, withGradient } from "../../../formula/field.ts";
import { tensorField } from "../../../formula/tensors.ts";
import { pointCount, type Points } from "../../../formula/wave.ts";
import type { Pass, Phase } from "../phase.ts";
import type { Plan } from "../plan.ts";
import { drawSample, stencilOf } from "../sample.ts";
import { minus, plus, timesI } from "./complex.ts";
import type { Layers } from "./layers.ts";
import { fitLoss, paperLoss, symmetricLoss } from "./losses.ts";
import { applyNetworks, type Solution } from "./model.ts";

/** Draws a pass's points, evaluates step j + 1 on them, and gives the loss as a function of the weights. */
export type Objective = (
  phase: Phase,
  pass: Pass,
  frozen: tf.Tensor[],
) => (...weights: tf.Tensor[]) => tf.Scalar;

export function objective(plan: Plan, layers: Layers): Objective {
  const { equation, architecture, dt } = plan;
  const { dimension } = equation;
  const driver = tensorField(compile([equation.driver]));
  const terminal = fields(
    architecture.hasZ ? withGradient(equation.terminal, dimension) : [equation.terminal],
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

  return (phase, pass, frozen) => {
    const { x, delta } = drawSample(plan, phase, pass);
    const { copies, live, targetFrom } = stencilOf(phase.loss, dimension);
    const here = { dimension, x: x.subarray(0, live * delta.length) };
    const there = { dimension, x: x.subarray(targetFrom * delta.length) };
    const next = phase.terminal
      ? terminalSolution(there)
      : applyNetworks(architecture, layers, frozen, matrix(there.x));

    return (...weights) => {
      const now = applyNetworks(architecture, layers, weights, matrix(here.x));
      if (phase.loss === "fit") return fitLoss(now, next);
      const f = driver(here, phase.t, now.u);
      if (phase.loss === "paper") return paperLoss(now, next, f, matrix(delta), dt);
      const W = plus(next.u, timesI(driver(there, phase.t + dt, next.u), dt / 2));
      return symmetricLoss(minus(now.u, timesI(f, dt / 2)), W, copies);
    };
  };
}
