// U and Z are linear in their last layers, and heat's step is a regression (see heat-targets.ts). So with one input
// those layers are solved outright after Adam, with E taken by quadrature and so without noise.
import { field, fields, withDerivatives } from "../../../formula/emit/field.ts";
import { addTimes, difference, modulus, type Points, type Wave } from "../../../formula/wave.ts";
import { solveDamped } from "../../../numerics/least-squares.ts";
import { dot } from "../../../numerics/vectors.ts";
import { isOpen } from "../../../problem/domain.ts";
import { foldPoints, withSigns } from "../../scheme/walls.ts";
import { dense, hiddenLayers } from "../model/forward.ts";
import type { Architecture, Dense, Head } from "../model/network.ts";
import type { Phase } from "./phase.ts";
import type { Plan } from "./plan.ts";
import { POINTS_PER_FEATURE } from "./sample.ts";

const NEWTON_STEPS = 3;
/** In standard deviations: how far the points reach beyond the region, and how far δ does. */
const TAIL = 5;
const LONGEST_STEP = 6;
/** G may have kinks and jumps, so its cells are split in this many. An odd number keeps their centres. */
const SPLIT_FOR_G = 15;
/** The rule needs a point in each σ. Where that takes more, Adam's layers stay. */
const MOST_POINTS = 8192;
/** Holds the weights near Adam's in the directions that the points say little about. */
const DAMPING = 1e-10;
/** A point's error counts as a share of |U| there, down to this share of the network's unit. */
const SMALLEST_U = 0.03;

/** Each head's last layer, and what feeds it at each point. */
type Heads = Record<Head, { layer: Dense; features: Float64Array }>;

function headsAt({ networks, fixedGate }: Architecture, weights: Float32Array, points: Points): Heads {
  return Object.fromEntries(
    networks.flatMap((network) => {
      const features = hiddenLayers(network, fixedGate, weights, points).blend;
      return network.heads.map(({ name, layer }) => [name, { layer, features }]);
    }),
  ) as Heads;
}

function output(of: "u" | "z", heads: Heads, weights: Float32Array): Wave {
  const [re, im] = [heads[`${of}Re`], heads[`${of}Im`]].map(({ layer, features }) =>
    dense(layer, weights, features),
  );
  return { re, im };
}

/** Cells of equal width from −half to half, and `beyond` more on each side. */
interface Cells {
  half: number;
  count: number;
  beyond: number;
}

const centres = ({ half, count, beyond }: Cells): Points => ({
  dimension: 1,
  x: new Float64Array(count + 2 * beyond).map((_, n) => half * ((2 * (n - beyond) + 1) / count - 1)),
});

/** E [U + θΔt f] and E [(U + 2θΔt f) δ] / σ² of step j + 1, at the cells' centres, by the midpoint rule. */
function averages(plan: Plan, phase: Phase, frozen: Float32Array, cells: Cells): Record<"U" | "Z", Wave> {
  const { equation, architecture, dt, sigma } = plan;
  const split = phase.terminal ? SPLIT_FOR_G : 1;
  const width = (2 * cells.half) / (split * cells.count);
  const beyond = Math.ceil((LONGEST_STEP * sigma) / width);
  const nodes = centres({ ...cells, count: split * cells.count, beyond });
  const { points, signs } = foldPoints(equation.domain, nodes);
  const heads = phase.terminal ? undefined : headsAt(architecture, frozen, points);
  const later = heads ? output("u", heads, frozen) : field(equation.terminal)(points, equation.T);
  const f =
    heads && phase.laterShare > 0
      ? field(equation.driver)(points, phase.t + dt, later, output("z", heads, frozen).re)
      : undefined;

  function average(span: number, factor: (delta: number) => number): Wave {
    const values = withSigns(f ? addTimes(later, f, [span, 0]) : later, signs);
    const kernel = new Float64Array(2 * beyond + 1).map((_, n) => {
      const delta = (n - beyond) * width;
      return (
        (factor(delta) * width * Math.exp(-((delta / sigma) ** 2) / 2)) / (sigma * Math.sqrt(2 * Math.PI))
      );
    });
    const [re, im] = [values.re, values.im].map((part) =>
      new Float64Array(cells.count).map((_, p) => dot(kernel, part.subarray(split * p + (split - 1) / 2))),
    );
    return { re, im };
  }
  return {
    U: average(phase.laterShare * dt, () => 1),
    Z: average(2 * phase.laterShare * dt, (delta) => delta / sigma ** 2),
  };
}

export function solveHeatLayers(
  plan: Plan,
  phase: Phase,
  trained: Float32Array,
  frozen: Float32Array,
): Float32Array {
  const { equation, architecture, region, sigma, dt } = plan;
  const [[end]] = region.ends;
  const spread = isOpen(equation.domain) ? Math.hypot(phase.spread, sigma) : 0;
  const half = end + TAIL * spread;
  const count = Math.ceil(Math.max(POINTS_PER_FEATURE * architecture.networks[0].width, (2 * half) / sigma));
  if (count > MOST_POINTS) return trained;
  const cells = { half, count, beyond: 0 };
  const here = centres(cells);
  const heads = headsAt(architecture, trained, here);
  const known = averages(plan, phase, frozen, cells);
  // A point's relative error, squared, counts by its share of the answer: |U| times the chance that a path is there.
  const importance = modulus(known.U).map((size, p) => {
    const outside = Math.max(0, Math.abs(here.x[p]) - end) / (spread || 1);
    return Math.exp(-(outside ** 2) / 4) / Math.sqrt(Math.hypot(size, SMALLEST_U));
  });
  const weights = trained.slice();

  function fit(of: "u" | "z", targets: Wave): void {
    for (const part of equation.real ? (["re"] as const) : (["re", "im"] as const)) {
      const { layer, features } = heads[`${of}${part === "re" ? "Re" : "Im"}`];
      const size = layer.inputs + 1;
      const rows = new Float64Array(count * size);
      for (let p = 0; p < count; p++) {
        for (let k = 0; k < size; k++)
          rows[p * size + k] = importance[p] * (k < layer.inputs ? features[p * layer.inputs + k] : 1);
      }
      const misses = dense(layer, weights, features).map(
        (value, p) => importance[p] * (targets[part][p] - value),
      );
      solveDamped(rows, misses, DAMPING * count).forEach((change, k) => {
        weights[layer.offset + k] += change;
      });
    }
  }

  fit("z", known.Z);
  const Z = output("z", heads, weights).re;
  // Newton's method for U = known + span · f(U), point by point.
  const span = (1 - phase.laterShare) * dt;
  const driver = fields(withDerivatives(equation.driver, ["re u"]));
  let U = known.U;
  for (let round = 0; round < NEWTON_STEPS; round++) {
    const [f, slope] = driver(here, phase.t, U, Z);
    const gains = slope.re.map((value) => 1 / (1 + span * Math.max(0, -value || 0)));
    U = addTimes(U, difference(addTimes(known.U, f, [span, 0]), U), [1, 0], gains);
  }
  fit("u", U);
  return weights;
}
