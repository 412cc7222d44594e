// One symmetric step of S = log u, and the first fit to log G, by Gauss and Newton's method on the last layer.
import { difference, emptyWave, type Points, type Wave } from "../../formula/wave.ts";
import { mentions } from "../../formula/tree.ts";
import { knownSide, nodeFactors, symmetricResidual } from "../scheme/residual.ts";
import { DivergenceError } from "../walk.ts";
import type { Architecture } from "./architecture.ts";
import type { LogEquation } from "./log-equation.ts";
import { NODE_WEIGHTS, NODES, PooledNetwork, SIGNS, valueAtNode, type Batch } from "./network.ts";
import { Regression } from "./regression.ts";
import type { Samples } from "./samples.ts";
import { TRAINING } from "./tuning.ts";

const isFresh = (p: number): boolean => p % TRAINING.heldOut === TRAINING.heldOut - 1;

export interface Trained {
  weights: Float64Array;
  /** The root mean square of r at fresh points, which is the relative error that the step adds to u. */
  residual: number;
}

/** The larger of that over all of space, and that near the plotted lines. */
function freshResidual({ kinds, heights }: Samples, { re, im }: Wave): number {
  const sizes = (["walker", "slice"] as const).map((kind) => {
    let sum = 0;
    let total = 0;
    kinds.forEach((own, p) => {
      if (own !== kind || !isFresh(p)) return;
      sum += heights[p] ** 2 * (re[p] ** 2 + im[p] ** 2);
      total += heights[p] ** 2;
    });
    return Math.sqrt(sum / (total + 1e-300));
  });
  return Math.max(...sizes);
}

const trainingWeights = ({ heights }: Samples): Float64Array =>
  heights.map((value, p) => (isFresh(p) ? 0 : value));

export function fitTerminal(equation: LogEquation, architecture: Architecture, samples: Samples): Trained {
  const still = { ...samples, jumps: new Float64Array(samples.jumps.length) };
  const target = equation.logG(samples.points);
  // Far out, a factor such as sech may be too small for a double.
  const importance = trainingWeights(samples).map((value, p) =>
    Number.isFinite(target.re[p] + target.im[p]) ? value : 0,
  );
  const regression = new Regression(architecture, importance);
  let weights: Float64Array = new Float64Array(2 * architecture.size);
  const network = new PooledNetwork(architecture, weights);
  const row = new Float64Array(weights.length);
  for (let p = 0; p < importance.length; p++) {
    network.visit(still, p);
    network.fillRow(still, p, [1, 0], [0, 0], 0, row);
    regression.setRow(p, row);
  }
  if (!regression.factor()) throw new DivergenceError("The pooled network’s equations could not be solved.");
  const finite = (value: number): number => (Number.isFinite(value) ? value : 0);
  function residual(): Wave {
    const { re, im } = difference(new PooledNetwork(architecture, weights).valuesAt(samples.points), target);
    return { re: re.map(finite), im: im.map(finite) };
  }
  for (let update = 0; update < TRAINING.fitUpdates; update++)
    weights = regression.improved(weights, residual());
  return { weights, residual: freshResidual(samples, residual()) };
}

/** All of the points at the first node, then all at the second, and so on. */
function nodePoints({ points: { dimension, x }, jumps, turns }: Batch): Points {
  const all = new Float64Array(NODES * x.length);
  for (let node = 0; node < NODES; node++) {
    for (let n = 0; n < x.length; n++)
      all[node * x.length + n] = x[n] + SIGNS[valueAtNode(node, turns[n])] * jumps[n];
  }
  return { dimension, x: all };
}

interface StepTask {
  /** From t to t − span. The middle part of a step of fourth order has a negative span. */
  t: number;
  span: number;
  rounds: number;
  negligible: number;
}

/** Nothing, if its equations cannot be solved. */
export function takeStep(
  equation: LogEquation,
  architecture: Architecture,
  frozen: Float64Array,
  samples: Samples,
  { t, span, rounds, negligible }: StepTask,
): Trained | undefined {
  const { c, nu, linear } = equation;
  const batch = { ...samples, jumps: samples.jumps.map((sign) => sign * Math.sqrt(3 * nu * Math.abs(span))) };
  const count = samples.kinds.length;
  const nodes = nodePoints(batch);
  const factors = nodeFactors(NODE_WEIGHTS, span < 0);
  const regression = new Regression(architecture, trainingWeights(samples));
  const row = new Float64Array(frozen.length);
  const steady = !mentions(equation.driver, "t");
  let rate: { t: number; values: Wave } | undefined;

  /** S as the residual reads it, and ½ν ∇S·∇S, at every node. */
  function evaluate(weights: Float64Array, fillsRows: boolean): { S: Wave; averaged: Wave; kinetic: Wave } {
    const network = new PooledNetwork(architecture, weights);
    const found = {
      S: emptyWave(NODES * count),
      averaged: emptyWave(NODES * count),
      kinetic: emptyWave(NODES * count),
    };
    for (let p = 0; p < count; p++) {
      network.visit(batch, p);
      for (let node = 0, n = p; node < NODES; node++, n += count) {
        found.S.re[n] = network.S[2 * node];
        found.S.im[n] = network.S[2 * node + 1];
        found.averaged.re[n] = node === 0 ? network.S[0] : network.average[0];
        found.averaged.im[n] = node === 0 ? network.S[1] : network.average[1];
        found.kinetic.re[n] = (nu / 2) * network.squares[2 * node];
        found.kinetic.im[n] = (nu / 2) * network.squares[2 * node + 1];
      }
      if (!fillsRows) continue;
      network.fillRow(batch, p, factors[0], [6 * factors[1][0], 6 * factors[1][1]], (nu * span) / 2, row);
      regression.setRow(p, row);
    }
    return found;
  }
  function driver({ S, kinetic }: ReturnType<typeof evaluate>, at: number): Wave {
    if (!rate || !linear || (!steady && rate.t !== at)) rate = { t: at, values: equation.rate(nodes, at, S) };
    const { re, im } = rate.values;
    return {
      re: kinetic.re.map((value, n) => value + re[n]),
      im: kinetic.im.map((value, n) => value + im[n]),
    };
  }

  // The Jacobian is taken once, at the frozen weights, and leaves out how f/u depends on u.
  let now = evaluate(frozen, true);
  if (!regression.factor()) return undefined;
  const W = knownSide(c, now.averaged, driver(now, t), span);
  const residualNow = (): Wave => symmetricResidual(c, factors, W, now.averaged, driver(now, t - span), span);
  let weights = frozen;
  let r = residualNow();
  for (let round = 0; round < rounds; round++) {
    const before = r;
    weights = regression.improved(weights, r);
    now = evaluate(weights, false);
    r = residualNow();
    const left = freshResidual(samples, r);
    if (left < negligible || freshResidual(samples, difference(r, before)) < TRAINING.settled * left) break;
  }
  return { weights, residual: freshResidual(samples, r) };
}
