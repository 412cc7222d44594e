import { methodOf } from "../../solver/methods.ts";
import type { Resolved } from "../resolve.ts";
import { solverSettings } from "../solver-settings.ts";

/**
 * Rough floors for a run that measures M. Its cost is worked out from a first guess at M, which may be a
 * tenth of the truth, and leaves out the trials and a network's first fit.
 */
const LEAST_SECONDS = { trained: 2, untrained: 0.5 };

/** How long one of many runs should take without a GPU. */
export function expectedSeconds({ experiment, analysis }: Resolved): number {
  const method = methodOf(experiment);
  const least = experiment.measureSteps ? LEAST_SECONDS[method.trains ? "trained" : "untrained"] : 0;
  return Math.max(least, method.cost(analysis, solverSettings(experiment)).seconds);
}
