// The runs behind the lessons on walls, growth and many particles, and what those lessons read from them.
import type { Experiment } from "../experiment/experiment.ts";
import type { Frame } from "../experiment/results.ts";
import { normal, seedKey, subKey } from "../numerics/random.ts";
import { mean, range } from "../numerics/vectors.ts";
import { fromWeights } from "../solver/packets/network.ts";
import type { Packet } from "../solver/packets/packet.ts";
import { drawPaths, evenTimes, type Paths } from "./paths.ts";

export type Wall = "dirichlet" | "neumann";
export const WALL = 3;

/** A packet whose middle reaches the wall just as the run ends. */
const againstWall = (boundary: Wall): Experiment => ({
  version: 3,
  problem: { terminal: "exp(-x^2+3*i*x)", T: 1, window: WALL, boundary },
  method: "least-squares",
});
export const WALL_RUNS = { dirichlet: againstWall("dirichlet"), neumann: againstWall("neumann") };

/** That packet's |u|² with no walls, a time `elapsed` before T. */
export function freeDensity(x: number, elapsed: number): number {
  const spread = 1 + 4 * elapsed ** 2;
  return Math.exp((-2 * (x - 3 * elapsed) ** 2) / spread) / Math.sqrt(spread);
}

/** Paths that start one unit from the wall. */
export const pathsNearWall = (boundary: Wall): Paths =>
  drawPaths([WALL - 1], evenTimes(0, 1, 60), 1, 2000, 1, { low: -WALL, high: WALL, boundary });

export const killedShare = ({ lives, times }: Paths): number =>
  mean(lives.map((life) => Number(life < times.length)));

export const TUNNELLING_RUN: Experiment = {
  version: 3,
  example: "barrier",
  method: "gauss-newton",
  network: "packets",
};

/** Step M is G itself, and has none. */
export const unitsOf = ({ weights }: Frame): Packet[] => (weights ? fromWeights(weights).packets : []);

export const SPRINGS_RUN: Experiment = { version: 3, example: "springs" };

/** One particle's standard deviation in that run. The centre of mass is at rest, and 47 modes breathe at the rate √2. */
export function exactWidth(t: number): number {
  const breathing = (1 - Math.sin(Math.SQRT2 * t) ** 2 / 2) / 2;
  return Math.sqrt((0.5 + 47 * breathing) / 48);
}

const SAMPLED_POINTS = 1000;

/** log₁₀ of u = exp(−Σx²/2) at points drawn from |u|², in rising order. */
export const sampledDecades = (dimension: number): number[] =>
  range(SAMPLED_POINTS)
    .map((point) => {
      const key = subKey(seedKey(1), point);
      const squares = range(dimension).reduce((sum, k) => sum + normal(key, k) ** 2 / 2, 0);
      return -squares / 2 / Math.LN10;
    })
    .sort((a, b) => a - b);
