// U is linear in its last layer, so after Adam that layer can be solved outright. Gauss-Newton solves the
// symmetric step in least squares, with E taken by quadrature and so without noise.
import { field, fields, withDerivatives } from "../../../formula/emit/field.ts";
import { type Points } from "../../../formula/wave.ts";
import { plus, scaled } from "../../../numerics/complex.ts";
import { solveDamped } from "../../../numerics/least-squares.ts";
import { knownSide, nodeFactors, symmetricResidual } from "../../scheme/residual.ts";
import { atNodes, stillStencil, threePointStencil } from "../../scheme/stencil.ts";
import { foldPoints, withSigns } from "../../scheme/walls.ts";
import { dense, forward, hiddenLayers } from "../model/forward.ts";
import type { Dense } from "../model/network.ts";
import type { Phase } from "./phase.ts";
import { stepKey, type Plan } from "./plan.ts";
import { drawSample, POINTS_PER_FEATURE } from "./sample.ts";

const NEWTON_STEPS = 2;
/** Holds the weights near Adam's in the directions that the points say little about, for d = 1, 2 and 3. */
const DAMPING = [1e-7, 1e-4, 1e-4];

/** One part of U, Re or Im: its last layer, and what feeds that layer at each point. */
interface Part {
  layer: Dense;
  features: Float64Array;
}

export function solveLastLayer(
  plan: Plan,
  phase: Phase,
  trained: Float32Array,
  frozen: Float32Array,
): Float32Array {
  const { equation, architecture } = plan;
  const fit = phase.loss === "fit";
  const dt = fit ? 0 : plan.dt;
  const { c } = equation;
  const [halfRe, halfIm] = scaled(c, dt / 2);
  const stencil = fit ? stillStencil(equation.dimension) : threePointStencil(equation.dimension, plan.sigma);
  const factors = nodeFactors(stencil.weights);
  const size = architecture.networks[0].width + 1;
  const count = POINTS_PER_FEATURE * size * equation.dimension;
  const { points, signs } = foldPoints(equation.domain, atNodes(stencil, collocate(plan, phase, count)));

  const next = phase.terminal
    ? field(equation.terminal)(points, equation.T)
    : forward("u", architecture, frozen, points);
  const W = withSigns(knownSide(c, next, field(equation.driver)(points, phase.t + dt, next), dt), signs);
  const parts = architecture.networks.flatMap((network) => {
    const features = hiddenLayers(network, architecture.fixedGate, trained, points).blend;
    return network.heads.map(({ layer }): Part => ({ layer, features }));
  });
  const driver = fields(withDerivatives(equation.driver, ["re u", "im u"]));

  const weights = trained.slice();
  for (let round = 0; round < NEWTON_STEPS; round++) {
    const [re, im] = parts.map(({ layer, features }) => dense(layer, weights, features));
    const [f, ...slopes] = driver(points, phase.t, { re, im });
    const r = symmetricResidual(c, factors, W, withSigns({ re, im }, signs), withSigns(f, signs), dt);
    // Two rows for each x, Re r and Im r, and a column for each weight of Re U and then of Im U.
    const jacobian = new Float64Array(2 * count * 2 * size);
    const residual = new Float64Array(2 * count).map((_, row) => (row % 2 ? r.im : r.re)[row >> 1]);
    factors.forEach(([even, odd], n) => {
      const [ofVRe, ofVIm] = plus([even, 0], scaled(c, odd));
      for (let p = 0, q = n * count; p < count; p++, q++) {
        parts.forEach(({ features }, part) => {
          // ∂V/∂Re U or ∂V/∂Im U
          const slopeRe = slopes[part].re[q] || 0;
          const slopeIm = slopes[part].im[q] || 0;
          const dRe = 1 - part - (halfRe * slopeRe - halfIm * slopeIm);
          const dIm = part - (halfRe * slopeIm + halfIm * slopeRe);
          const toRe = signs[q] * (ofVRe * dRe - ofVIm * dIm);
          const toIm = signs[q] * (ofVRe * dIm + ofVIm * dRe);
          for (let k = 0, at = (4 * p + part) * size; k < size; k++, at++) {
            const feature = k < size - 1 ? features[q * (size - 1) + k] : 1;
            jacobian[at] += toRe * feature;
            jacobian[at + 2 * size] += toIm * feature;
          }
        });
      }
    });
    const change = solveDamped(jacobian, residual, DAMPING[equation.dimension - 1] * count);
    parts.forEach(({ layer }, part) => {
      for (let k = 0; k < size; k++) weights[layer.offset + k] -= change[part * size + k];
    });
  }
  return weights;
}

/** `count` points, drawn as Adam draws them. */
function collocate(plan: Plan, phase: Phase, count: number): Points {
  const pass = { iteration: 0, key: stepKey(plan, phase.j), first: 0, count };
  const { x } = drawSample(
    { ...plan, settings: { ...plan.settings, batch: count } },
    { ...phase, loss: "fit" },
    pass,
  );
  return { dimension: plan.equation.dimension, x };
}
