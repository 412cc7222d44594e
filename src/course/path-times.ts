// The times at which paths through a run are seen.
import type { FullExperiment } from "../experiment/experiment.ts";
import { range } from "../numerics/vectors.ts";

/**
 * Over n steps, the bias of the mean over N paths is about √(N/2n) standard errors. So for 100 paths a few hundred
 * steps are needed, and more than 800 only cost time.
 */
const STEPS = { fewest: 256, most: 800 };

export interface PathTimes {
  /** The run's steps that are read, in order from the start to M. */
  knots: number[];
  /** How many steps a path takes from one of them to the next. */
  substeps: number;
  times: number[];
}

/** `kept` lists the steps that can be read, from the paths' start to M. */
export function pathTimes({ problem, steps, scheme }: FullExperiment, kept: number[]): PathTimes {
  const every = Math.ceil(kept.length / (STEPS.most + 1));
  const knots = kept.filter((j, n) => n % every === 0 || j === steps);
  // On the run's own steps, the mean over paths is the paper's scheme itself, so that scheme needs no finer ones.
  const substeps = scheme === "paper" ? 1 : Math.ceil(STEPS.fewest / steps);
  const between = knots
    .slice(0, -1)
    .flatMap((j, k) => range(substeps).map((n) => j + ((knots[k + 1] - j) * n) / substeps));
  return { knots, substeps, times: [...between, steps].map((j) => (j * problem.T) / steps) };
}
