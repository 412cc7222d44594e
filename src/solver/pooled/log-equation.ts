// S = log u solves  i ∂ₜS = (ν/2) ΔS + (ν/2) ∇S·∇S + f/u.  This file gives its terminal value, and f/u.
import { field } from "../../formula/emit/field.ts";
import { emptyWave, pointCount, type Points, type Wave } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { isLinear } from "../../problem/analysis/linear-part.ts";
import { logOf } from "../../problem/analysis/logarithm.ts";
import type { Equation } from "../../problem/equation.ts";
import { namedForms } from "./forms.ts";
import { TRAINING } from "./tuning.ts";

export interface LogEquation extends Equation {
  logG(points: Points): Wave;
  /** f/u, where u = e^S. */
  rate(points: Points, t: number, S: Wave): Wave;
  /** Is f/u the same for every u? */
  linear: boolean;
  /** The linear forms that G and f name. */
  forms: number[][];
}

export function exponentialOf({ re, im }: Wave): Wave {
  const u = emptyWave(re.length);
  for (let p = 0; p < re.length; p++) {
    const size = Math.exp(clamp(re[p], -TRAINING.mostExponent, TRAINING.mostExponent));
    u.re[p] = size * Math.cos(im[p]);
    u.im[p] = size * Math.sin(im[p]);
  }
  return u;
}

export function toLogEquation(equation: Equation): LogEquation {
  const logG = field(logOf(equation.terminal));
  const f = field(equation.driver);
  const linear = isLinear(equation.driver);
  function rate(points: Points, t: number, S: Wave): Wave {
    const u = exponentialOf(linear ? emptyWave(pointCount(points)) : S);
    const value = f(points, t, u);
    for (let p = 0; p < u.re.length; p++) {
      const square = u.re[p] ** 2 + u.im[p] ** 2;
      const re = value.re[p];
      value.re[p] = (re * u.re[p] + value.im[p] * u.im[p]) / square;
      value.im[p] = (value.im[p] * u.re[p] - re * u.im[p]) / square;
    }
    return value;
  }
  return {
    ...equation,
    linear,
    rate,
    forms: namedForms([logOf(equation.terminal), equation.driver], equation.dimension),
    logG: (points) => logG(points, equation.T),
  };
}
