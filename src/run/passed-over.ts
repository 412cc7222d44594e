// The network that the defaults passed over for the exact fit, to offer with an honest time.
import type { Experiment } from "../experiment/experiment.ts";
import { resolveExperiment, type Resolved } from "../experiment/resolve.ts";
import { solverName, withSolver } from "../experiment/solver-choice.ts";
import { rulesOf } from "../experiment/versions/versions.ts";
import { methodOf, type AnyMethod } from "../solver/methods.ts";
import { GATED } from "../solver/gated/method.ts";
import { PACKETS } from "../solver/packets/method.ts";
import { describeDuration, estimateCost, isWorstCase } from "./estimate.ts";
import { onThisMachine } from "./slowness.ts";

export interface PassedOver {
  solver: AnyMethod;
  /** Which solver was taken, and why. */
  reason: string;
}

export function passedOver(given: Experiment, { experiment, analysis }: Resolved): PassedOver | undefined {
  if (given.method || methodOf(experiment).trains || !rulesOf(experiment).avoidsSlowNetworks)
    return undefined;
  const solver = (analysis.directions ?? 0) <= 2 ? PACKETS : GATED;
  if (solver.objection(analysis)) return undefined;
  const trained = resolveExperiment(withSolver(given, solver));
  const time = isWorstCase(trained)
    ? "many minutes"
    : `roughly ${describeDuration(onThisMachine(estimateCost(trained).seconds))}`;
  const name = solverName(solver).replace(/^Paper/, "the paper");
  return { solver, reason: `The exact fit solves this, since ${name} may take ${time}.` };
}
