import { methodOf } from "../../solver/methods.ts";
import { solverCost } from "../cost.ts";
import type { Resolved } from "../resolve.ts";

/** Rough floors for a run that measures M. Its cost leaves out the trials and a network's first fit. */
const LEAST_SECONDS = { trained: 2, untrained: 0.5 };

/** How long one of many runs should take without a GPU. */
export function expectedSeconds(resolved: Resolved): number {
  const { experiment } = resolved;
  const method = methodOf(experiment);
  const least = experiment.measureSteps ? LEAST_SECONDS[method.trains ? "trained" : "untrained"] : 0;
  return Math.max(least, solverCost(resolved).seconds);
}
