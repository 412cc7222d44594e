// A queue's list of experiments: its name, its cost, and what is left of it.
import type { FullExperiment } from "../../experiment/experiment.ts";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { runKey } from "../../experiment/run-key.ts";
import { expectedSeconds } from "../../experiment/sweeps/expected-seconds.ts";
import { rulesOf } from "../../experiment/versions/versions.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Outcome } from "../storage/database.ts";

export const signatureOf = (experiments: FullExperiment[]): string =>
  [...new Set(experiments.map(runKey))].join();

/** The same for runs that start from one first fit. */
const firstFitOf = (experiment: FullExperiment): string =>
  runKey({
    ...experiment,
    iterations: 0,
    learningRate: 0,
    ...(rulesOf(experiment).solver.fitHasOwnStream && { steps: 0, tolerance: 0 }),
  });

/** Each job's expected time on one core. A lane makes a first fit once, and its later runs reuse it. */
export function secondsForEach(jobs: FullExperiment[], lanes: number): number[] {
  const earlier = new Map<string, number>();
  return jobs.map((job) => {
    const { experiment, ...rest } = resolveExperiment(job);
    const fit = firstFitOf(job);
    const count = earlier.get(fit) ?? 0;
    earlier.set(fit, count + 1);
    const fitIterations = count < lanes ? experiment.fitIterations : 0;
    return expectedSeconds({ ...rest, experiment: { ...experiment, fitIterations } });
  });
}

/** Does the pace of some of these jobs tell that of the rest? Not between solvers whose M is still to be measured. */
export const keepOnePace = (jobs: FullExperiment[]): boolean =>
  new Set(jobs.map(methodOf)).size <= 1 || !jobs.some(({ measureSteps }) => measureSteps);

/** The experiments that have no outcome yet, each once. */
export function unfinished(
  experiments: FullExperiment[],
  outcomes: ReadonlyMap<string, Outcome>,
): FullExperiment[] {
  return [...new Map(experiments.map((experiment) => [runKey(experiment), experiment]))]
    .filter(([key]) => !outcomes.has(key))
    .map(([, experiment]) => experiment);
}
