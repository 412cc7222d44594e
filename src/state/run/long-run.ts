import type { Resolved } from "../../experiment/resolve.ts";
import { estimateCost, isOverrun, isWorstCase, PATIENCE_SECONDS, quickerSolver } from "../../run/estimate.ts";
import { onThisMachine } from "../../run/slowness.ts";
import { mayUseGpu, methodOf, type AnyMethod } from "../../solver/methods.ts";
import { isCurrent, type RunState } from "./run.ts";

/** A solver that trains nothing shows its own progress at once, so it is warned of later. */
const UNTRAINED_PATIENCE_SECONDS = 180;

export interface LongRun {
  /** Left out while only a worst case is known. */
  seconds?: number;
  /** What was expected, if the run is turning out several times slower. */
  expected?: number;
  /** Is that an estimate for the CPU, of a run that may find a GPU? */
  withoutGpu: boolean;
  quicker?: AnyMethod;
}

/** How long the experiment takes, if that is long: by its run's pace if it has one, or else by its solver's cost. */
export function longRun(resolved: Resolved, { record, status, secondsLeft }: RunState): LongRun | undefined {
  const own = isCurrent(record, resolved.experiment) ? record : undefined;
  if (own?.results) return undefined;
  const paced = own && status !== "failed" && secondsLeft !== undefined;
  const experiment = own?.experiment ?? resolved.experiment;
  const cost = estimateCost({ ...resolved, experiment }).seconds;
  const seconds = paced ? (own.waited ?? 0) + secondsLeft : cost;
  const { trains } = methodOf(experiment);
  const isLate = paced && trains && isOverrun(onThisMachine(cost), seconds);
  if (!isLate && seconds <= (trains ? PATIENCE_SECONDS : UNTRAINED_PATIENCE_SECONDS)) return undefined;
  return {
    ...(paced ? { seconds } : !isWorstCase(resolved) && { seconds: onThisMachine(seconds) }),
    ...(isLate && { expected: onThisMachine(cost) }),
    withoutGpu: !paced && mayUseGpu(experiment),
    quicker: quickerSolver(resolved),
  };
}
