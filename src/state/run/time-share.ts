import type { FullExperiment } from "../../experiment/experiment.ts";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { reads } from "../../experiment/solver-choice.ts";
import { solverSettings } from "../../experiment/solver-settings.ts";
import { methodOf } from "../../solver/methods.ts";

/**
 * Turns the fraction that a run reports into the share of its time that has passed.
 * That fraction counts all iterations alike, but one of the first fit costs less than one of a time step.
 */
export function timeShareOf(experiment: FullExperiment): (fraction: number) => number {
  const solver = methodOf(experiment);
  const settings = solverSettings(experiment);
  if (!reads(solver, "fitIterations") || !solver.iterationAt) return (fraction) => fraction;
  const { analysis } = resolveExperiment(experiment);
  const seconds = (fitIterations: number): number =>
    solver.cost(analysis, { ...settings, fitIterations }).seconds;
  const fitFraction = solver.iterationAt(settings, experiment.steps) / solver.iterationAt(settings, 0);
  const fitShare = 1 - seconds(0) / seconds(experiment.fitIterations);
  return (fraction) => {
    if (fraction < fitFraction) return (fitShare * fraction) / fitFraction;
    return fraction < 1 ? 1 - ((1 - fitShare) * (1 - fraction)) / (1 - fitFraction) : 1;
  };
}
