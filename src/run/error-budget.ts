// Theorem 4.1 bounds the error by two kinds of term: one from the time step, and one from the networks.
import type { FullExperiment } from "../experiment/experiment.ts";
import type { Resolved } from "../experiment/resolve.ts";
import { worstError, type ErrorBudget } from "../experiment/results.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { toEquation } from "../problem/equation.ts";
import { InputError } from "../problem/problem.ts";
import { shownPoints, toCurves, type Curves } from "../problem/slices.ts";
import { methodOf } from "../solver/methods.ts";
import { SPECTRAL } from "../solver/spectral/method.ts";
import { exactFitWalk } from "../solver/spectral/walk.ts";
import { DivergenceError } from "../solver/walk.ts";
import { adviseOnSteps, adviseOnTraining } from "./advice.ts";
import type { RunEvent } from "./events.ts";

/** Neither part is "most of the error" until it is this many times the other. */
const CLEARLY_LARGER = 1.5;

/** With λ < 1 training is quick, and the split is left out if it is predicted to take longer than this. */
const MOST_SECONDS = 2;

export function adviseOnBudget(experiment: FullExperiment, timeStep: number, training: number): string {
  const onSteps = adviseOnSteps(experiment);
  const onTraining = adviseOnTraining(experiment);
  if (timeStep > CLEARLY_LARGER * training) return `Most of the error is the time step, so ${onSteps}.`;
  if (training > CLEARLY_LARGER * timeStep) return `Most of the error is training, so ${onTraining}.`;
  const both = onSteps === onTraining ? onSteps : `${onSteps}; also ${onTraining}`;
  return `The two parts of the error are about equal, so ${both}.`;
}

/** Split a trained run's error by taking the same steps with the exact fit. Gives nothing where that cannot. */
export async function* errorBudget(
  { experiment, analysis }: Resolved,
  estimate: Curves,
  truth: Curves,
): AsyncGenerator<RunEvent, ErrorBudget | undefined> {
  const { problem, steps } = experiment;
  const { asExactFit } = methodOf(experiment);
  if (!asExactFit || !analysis.directions) return undefined;
  const sameSteps = { ...solverSettings(experiment, SPECTRAL), ...asExactFit };
  if (analysis.lambda < 1 && SPECTRAL.cost(analysis, sameSteps).seconds > MOST_SECONDS) return undefined;
  let exactFit: Curves | undefined;
  try {
    for await (const progress of exactFitWalk(toEquation(problem), sameSteps, shownPoints(problem), {
      stride: steps,
    })) {
      if (progress.kind === "step" && progress.j === 0) exactFit = toCurves(progress.values, problem);
      if (progress.kind === "working")
        yield { kind: "checking", activity: "Splitting up the error", fraction: progress.fraction };
    }
  } catch (error) {
    if (!(error instanceof DivergenceError || error instanceof InputError)) throw error;
  }
  if (!exactFit) return undefined;

  const timeStep = worstError(exactFit, truth);
  const training = worstError(estimate, exactFit);
  return { timeStep, training, advice: adviseOnBudget(experiment, timeStep, training) };
}
