import { titleOf } from "../../experiment/differences.ts";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { solverName } from "../../experiment/solver-choice.ts";
import { methodOf } from "../../solver/methods.ts";

/** The solver that all of these runs use, if there is one. */
export function sharedSolver(experiments: FullExperiment[]): string | undefined {
  const solvers = new Set(experiments.map(methodOf));
  return solvers.size === 1 ? solverName([...solvers][0]) : undefined;
}

/** The problem and the solver, for an image that leaves the page. */
export const describeRuns = (experiments: FullExperiment[]): string =>
  [titleOf(experiments[0]), sharedSolver(experiments)].filter(Boolean).join(" · ");
