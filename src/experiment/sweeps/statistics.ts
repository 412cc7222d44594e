import { distance, type Complex } from "../../formula/wave.ts";
import { dot, mean } from "../../numerics/vectors.ts";
import type { Origin } from "../results.ts";

/** The sample standard deviation. */
export function deviation(values: number[]): number {
  const centre = mean(values);
  return values.length < 2
    ? 0
    : Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}

export interface OriginSummary {
  mean: Complex;
  deviation: Complex;
  /** The relative error of the mean, which is what the paper reports. */
  error?: number;
}

/** û(0, 0) over several seeds, as the paper's tables give it. */
export function summariseOrigins(origins: Origin[]): OriginSummary {
  const [re, im] = [0, 1].map((part) => origins.map(({ estimate }) => estimate[part]));
  const centre: Complex = [mean(re), mean(im)];
  const truth = origins[0].exact ?? origins[0].numerical;
  return {
    mean: centre,
    deviation: [deviation(re), deviation(im)],
    error: truth && distance(centre, truth) / Math.hypot(...truth),
  };
}

/** The least-squares slope of log y against log x: the order of convergence. */
export function logSlope(points: [x: number, y: number][]): number {
  const [x, y] = [0, 1].map((axis) => points.map((point) => Math.log(point[axis])));
  const centred = x.map((value) => value - mean(x));
  return dot(centred, y) / dot(centred, centred);
}
