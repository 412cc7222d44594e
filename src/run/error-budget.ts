// Theorem 4.1 bounds the error by two kinds of term: one from the time step, and one from the networks.
import type { Resolved } from "../experiment/resolve.ts";
import { worstError, type ErrorBudget } from "../experiment/results.ts";
import { toEquation } from "../problem/equation.ts";
import { InputError } from "../problem/problem.ts";
import { shownPoints, toCurves, type Curves } from "../problem/slices.ts";
import { leastSquaresWalk } from "../solver/spectral/walk.ts";
import { DivergenceError } from "../solver/walk.ts";

/** Split an Adam run's error by taking the same steps with the exact fit. Gives nothing where that cannot. */
export async function* errorBudget(
  { experiment, analysis }: Resolved,
  estimate: Curves,
  truth: Curves,
): AsyncGenerator<void, ErrorBudget | undefined> {
  const { problem, scheme, lastLayer } = experiment;
  if (!analysis.directions) return undefined;
  let exactFit: Curves | undefined;
  try {
    for await (const progress of leastSquaresWalk(toEquation(problem), experiment, shownPoints(problem))) {
      if (progress.kind === "step" && progress.j === 0) exactFit = toCurves(progress.values, problem);
      yield;
    }
  } catch (error) {
    if (!(error instanceof DivergenceError || error instanceof InputError)) throw error;
  }
  if (!exactFit) return undefined;

  const timeStep = worstError(exactFit, truth);
  const training = worstError(estimate, exactFit);
  const finerSteps =
    scheme === "paper" ? "switch to the symmetric scheme, or raise M" : "raise the time steps M";
  const betterFit = lastLayer === "adam" ? "raise the iterations" : "raise the hidden units h";
  const advice =
    timeStep > training
      ? `Most of the error is the time step, so ${finerSteps}.`
      : `Most of the error is training, so ${betterFit}.`;
  return { timeStep, training, advice };
}
