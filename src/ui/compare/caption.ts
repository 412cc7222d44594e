import { titleOf } from "../../experiment/title.ts";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { solverName } from "../../experiment/solver-choice.ts";
import { methodOf } from "../../solver/methods.ts";

/** Every solver that these runs use. The default one may change with what is varied. */
export const describeSolvers = (experiments: FullExperiment[]): string =>
  [...new Set(experiments.map(methodOf))].map(solverName).join(", ");

/** The problem and the solver, for an image that leaves the page. */
export const describeRuns = (experiments: FullExperiment[]): string =>
  `${titleOf(experiments[0])} · ${describeSolvers(experiments)}`;
