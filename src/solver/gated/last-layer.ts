// U is linear in its last layer, so after Adam that layer can be solved outright. The symmetric step asks
//   E[a V(x) + ā V(x+δ)] = E[ā W(x) + a W(x+δ)],   V = U − ½ iΔt f(t_j, U),   W = U_{j+1} + ½ iΔt f(t_{j+1}, U_{j+1})
// at every x. Gauss-Newton solves that in least squares, with E taken by quadrature and so without noise.
import { field, fields, withDerivatives } from "../../formula/field.ts";
import { addTimesI, pointsFrom, type Points } from "../../formula/wave.ts";
import { solveDamped } from "../../numerics/least-squares.ts";
import { range } from "../../numerics/vectors.ts";
import { dense, forward, hiddenLayers } from "./forward.ts";
import type { Dense } from "./network.ts";
import type { Phase } from "./phase.ts";
import { stepKey, type Plan } from "./plan.ts";
import { drawSample } from "./sample.ts";

const POINTS_PER_FEATURE = 16;
const NEWTON_STEPS = 2;
/** Holds the weights near Adam's in the directions that the points say little about, for d = 1, 2 and 3. */
const DAMPING = [1e-7, 1e-4, 1e-4];

/** One part of U, Re or Im: its last layer, and what feeds that layer at each point. */
interface Part {
  layer: Dense;
  features: Float64Array;
}

interface Node {
  offset: number[];
  /** The complex weight of V at this node. W takes its conjugate. */
  re: number;
  im: number;
}

export function solveLastLayer(
  plan: Plan,
  phase: Phase,
  trained: Float32Array,
  frozen: Float32Array,
): Float32Array {
  const { equation, architecture } = plan;
  const fit = phase.loss === "fit";
  const halfStep = fit ? 0 : plan.dt / 2;
  const nodes = fit ? [{ offset: range(equation.dimension).map(() => 0), re: 1, im: 0 }] : quadrature(plan);
  const size = architecture.networks[0].width + 1;
  const count = POINTS_PER_FEATURE * size * equation.dimension;
  const points = collocate(plan, phase, count, nodes);

  const next = phase.terminal
    ? field(equation.terminal)(points, equation.T)
    : forward("u", architecture, frozen, points);
  const W = addTimesI(next, field(equation.driver)(points, phase.t + 2 * halfStep, next), halfStep);
  const parts = architecture.networks.flatMap((network) => {
    const features = hiddenLayers(network, architecture.fixedGate, trained, points).blend;
    return network.heads.map(({ layer }): Part => ({ layer, features }));
  });
  const driver = fields(withDerivatives(equation.driver, ["re u", "im u"]));

  const weights = trained.slice();
  for (let round = 0; round < NEWTON_STEPS; round++) {
    const [re, im] = parts.map(({ layer, features }) => dense(layer, weights, features));
    const [f, ...slopes] = driver(points, phase.t, { re, im });
    const V = addTimesI({ re, im }, f, -halfStep);
    // Two rows for each x, Re r and Im r, and a column for each weight of Re U and then of Im U.
    const [jacobian, residual] = [new Float64Array(2 * count * 2 * size), new Float64Array(2 * count)];
    nodes.forEach((c, n) => {
      for (let p = 0, q = n * count; p < count; p++, q++) {
        residual[2 * p] += c.re * (V.re[q] - W.re[q]) - c.im * (V.im[q] + W.im[q]);
        residual[2 * p + 1] += c.re * (V.im[q] - W.im[q]) + c.im * (V.re[q] + W.re[q]);
        parts.forEach(({ features }, part) => {
          // ∂V/∂Re U or ∂V/∂Im U
          const dRe = 1 - part + halfStep * (slopes[part].im[q] || 0);
          const dIm = part - halfStep * (slopes[part].re[q] || 0);
          const [toRe, toIm] = [c.re * dRe - c.im * dIm, c.re * dIm + c.im * dRe];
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

/** a at x, and ā spread over Gauss and Hermite's three points in each direction. */
function quadrature({ equation, sigma }: Plan): Node[] {
  return range(3 ** equation.dimension).map((n) => {
    const signs = range(equation.dimension).map((k) => [0, 1, -1][Math.floor(n / 3 ** k) % 3]);
    const weight = signs.reduce((product, sign) => product * (sign ? 1 / 6 : 2 / 3), 1);
    const centre = n === 0 ? 1 : 0;
    return {
      offset: signs.map((sign) => sign * sigma * Math.sqrt(3)),
      re: (centre + weight) / 2,
      im: (centre - weight) / 2,
    };
  });
}

/** `count` points drawn as Adam draws them, once for each node. */
function collocate(plan: Plan, phase: Phase, count: number, nodes: Node[]): Points {
  const d = plan.equation.dimension;
  const pass = { iteration: 0, key: stepKey(plan, phase.j), first: 0, count };
  const { x } = drawSample(
    { ...plan, settings: { ...plan.settings, batch: count } },
    { ...phase, loss: "fit" },
    pass,
  );
  return pointsFrom(
    nodes.flatMap(({ offset }) => range(count).map((p) => offset.map((step, k) => x[p * d + k] + step))),
  );
}
