import type { Points } from "../../../formula/wave.ts";
import {
  latticeUniform,
  normal,
  normalAngle,
  normalRadius,
  subKey,
  uniform,
} from "../../../numerics/random.ts";
import { isOpen } from "../../../problem/domain.ts";
import { foldPoints, type FoldedPoints } from "../../scheme/walls.ts";
import type { Pass, Phase } from "./phase.ts";
import type { Plan } from "./plan.ts";

/** Each x is used with copies of itself, in this order: x, x + δ₁, x − δ₁, x + δ₂, x − δ₂. */
export interface Stencil {
  copies: number;
  /** The network being trained is evaluated on the first `live` copies. */
  live: number;
  /** The target is evaluated on the copies from `targetFrom` on. */
  targetFrom: number;
  /** δ = σ√3 always: with weights ⅔, ⅙, ⅙ that is Gauss and Hermite's rule. */
  quadrature: boolean;
}

export function stencilOf(loss: Phase["loss"], dimension: number): Stencil {
  if (loss === "fit") return { copies: 1, live: 1, targetFrom: 0, quadrature: false };
  // Each point is used with δ and −δ, so the term linear in δ adds no noise to U's gradient.
  if (loss !== "symmetric") return { copies: 3, live: 1, targetFrom: 1, quadrature: false };
  const copies = dimension === 1 ? 3 : 5;
  return { copies, live: copies, targetFrom: 0, quadrature: dimension === 1 };
}

/** Rows that average the copies of x into two estimates of E_δ. Quadrature is exact, so its two are one. */
export const ESTIMATES: Record<number, number[][]> = {
  3: [
    [2 / 3, 1 / 6, 1 / 6],
    [2 / 3, 1 / 6, 1 / 6],
  ],
  5: [
    [0, 1 / 2, 1 / 2, 0, 0],
    [0, 0, 0, 1 / 2, 1 / 2],
  ],
};

/** The points that the last-layer solve draws, for each feature and each dimension. */
export const POINTS_PER_FEATURE = 16;

export interface Sample {
  /** copies × count × d. Between walls, each copy is folded into the domain. */
  x: Points["x"];
  /** δ₁: count × d */
  delta: Float32Array;
  /** What that folding does to U and Z. */
  folding?: Omit<FoldedPoints, "points">;
}

/** The points of one pass. sample.wgsl draws the same ones. */
export function drawSample(plan: Plan, phase: Phase, { key, first, count }: Pass): Sample {
  const { equation, region, sigma, settings } = plan;
  const d = equation.dimension;
  const { copies, quadrature } = stencilOf(phase.loss, d);
  const latticeKey = subKey(key, -1);
  const copy = count * d;
  const x = new Float32Array(copies * copy);
  const delta = new Float32Array(copy);

  for (let p = 0; p < count; p++) {
    const pointKey = subKey(key, first + p);
    const place = subKey(pointKey, 0);
    const noise = subKey(pointKey, 1);
    const end = region.ends[(first + p) % region.ends.length];
    // One point in each of `batch` equal stretches, which is steadier than independent draws.
    const along = (first + p + uniform(place, 0)) / settings.batch;
    for (let k = 0, at = p * d; k < d; k++, at++) {
      const share = region.shape === "box" && k > 0 ? uniform(place, k) : along;
      // In one dimension a lattice covers (x, δ) evenly, and leaves far less noise in the gradient.
      const radius = normalRadius(d === 1 ? latticeUniform(latticeKey, 0, first + p) : uniform(noise, 4 * k));
      const angle = normalAngle(
        d === 1 ? latticeUniform(latticeKey, 1, first + p) : uniform(noise, 4 * k + 1),
      );
      x[at] = end[k] * (2 * share - 1) + phase.spread * radius * Math.cos(angle);
      for (let n = 1; n < copies; n += 2) {
        const step =
          sigma * (quadrature ? Math.sqrt(3) : n === 1 ? radius * Math.sin(angle) : normal(noise, 2 * k + 1));
        x[at + n * copy] = x[at] + step;
        x[at + (n + 1) * copy] = x[at] - step;
        if (n === 1) delta[at] = step;
      }
    }
  }
  if (isOpen(equation.domain)) return { x, delta };
  const { points, ...folding } = foldPoints(equation.domain, { dimension: d, x });
  return { x: points.x, delta, folding };
}
