// The points that a step is trained on: the walkers, points near the plotted lines, and points far out along one direction.
import { pointAt, pointCount, type Points } from "../../formula/wave.ts";
import { subKey, uniform, type Key } from "../../numerics/random.ts";
import { axisVector, dot, norm, range } from "../../numerics/vectors.ts";
import { directionOf, type Architecture } from "./architecture.ts";
import type { LogEquation } from "./log-equation.ts";
import type { Batch, PooledNetwork } from "./network.ts";
import { SAMPLES } from "./tuning.ts";

export interface Samples extends Batch {
  /** How large u is there, beside the rest of its line. An error in S is one in u of that size times |u|, so a point counts as this. */
  heights: Float64Array;
  kinds: Kind[];
}

type Kind = "walker" | "slice" | "tail";

/** `S` gives log u, whose real part says where the wave is large. */
export function drawSamples(
  equation: LogEquation,
  architecture: Architecture,
  walkers: Points,
  S: Pick<PooledNetwork, "valuesAt">,
  key: Key,
): Samples {
  const { dimension, groups, ridges, forms, size } = architecture;
  const count = pointCount(walkers);
  const tails = Math.ceil(Math.max(SAMPLES.tails.fewest, SAMPLES.tails.perWeight * size));
  const rows = range(count).map((p) => pointAt(walkers, p));
  const kinds = rows.map((): Kind => "walker");
  /** For each later point, the point whose height it is measured against. */
  const anchors: number[][] = [];
  const draws = subKey(key, 0);

  /** x with its part along a unit vector replaced. */
  const placed = (x: number[], direction: number[], at: number): number[] => {
    const shift = at - dot(x, direction);
    return x.map((value, k) => value + shift * direction[k]);
  };
  const lines = equation.ends.map((end) => {
    const scan = range(SAMPLES.scan).map((n) => end.map((x) => x * ((2 * n) / (SAMPLES.scan - 1) - 1)));
    const { re } = S.valuesAt(flatten(scan));
    const best = Math.max(0, re.indexOf(Math.max(...re)));
    // Along a diagonal, all but a short stretch can be negligible.
    const seen = range(SAMPLES.scan).filter((n) => !(re[n] < re[best] + Math.log(SAMPLES.faintest)));
    const placeOf = (n: number): number => SAMPLES.pastEnds * norm(end) * ((2 * n) / (SAMPLES.scan - 1) - 1);
    return {
      direction: end.map((x) => x / norm(end)),
      low: placeOf(Math.max(0, seen[0] - 1)),
      high: placeOf(Math.min(SAMPLES.scan - 1, (seen.at(-1) ?? 0) + 1)),
      best: dot(scan[best], end) / norm(end),
    };
  });
  for (const n of range(SAMPLES.nearSlice * lines.length)) {
    const { direction, low, high, best } = lines[n % lines.length];
    const near = rows[n % count].map((x) => x * uniform(draws, 3 * n) ** SAMPLES.crowding);
    const share = (Math.floor(n / lines.length) * GOLDEN + uniform(subKey(key, 3), 0)) % 1;
    rows.push(placed(near, direction, low + (high - low) * share));
    anchors.push(placed(near, direction, best));
    kinds.push("slice");
  }

  const linear = ridges.filter(({ radial, curve }) => curve.units > 0 && !radial);
  const curves = [
    ...groups.map(({ members, curve }) => ({ curve, direction: axisVector(dimension, members[0]) })),
    ...linear.map((ridge) => ({ curve: ridge.curve, direction: directionOf(ridge, forms) })),
  ];
  for (const n of range(tails)) {
    const { curve, direction } = curves[n % curves.length];
    const walker = rows[(n + SAMPLES.nearSlice) % count];
    const share =
      (Math.floor(n / curves.length) + uniform(draws, 3 * n + 1)) / Math.ceil(tails / curves.length);
    rows.push(placed(walker, direction, curve.low + share * curve.spacing * Math.max(0, curve.units - 1)));
    anchors.push(walker);
    kinds.push("tail");
  }

  const points = flatten(rows);
  const own = S.valuesAt({ dimension, x: points.x.subarray(count * dimension) }).re;
  const anchored = S.valuesAt(flatten(anchors)).re;
  const heights = new Float64Array(rows.length).map((_, p) =>
    p < count ? 1 : Math.min(1, Math.exp(own[p - count] - anchored[p - count])) || 0,
  );
  const sides = subKey(key, 1);
  return {
    points,
    kinds,
    heights,
    jumps: new Float64Array(points.x.length).map((_, n) => (uniform(sides, n) < 0.5 ? -1 : 1)),
    turns: new Uint8Array(points.x.length).map((_, n) => Math.floor(3 * uniform(subKey(key, 2), n))),
  };
}

/** Steps of this share fill an interval evenly. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** As pointsFrom, without its long intermediate array. */
function flatten(rows: number[][]): Points {
  const x = new Float64Array(rows.length * rows[0].length);
  rows.forEach((row, p) => x.set(row, p * row.length));
  return { dimension: rows[0].length, x };
}
