// What to change for a better answer. A setting that is at its limit is never advised.
import type { FullExperiment } from "../experiment/experiment.ts";
import type { Resolved } from "../experiment/resolve.ts";
import type { ErrorBudget } from "../experiment/results.ts";
import { SETTINGS } from "../experiment/settings.ts";
import { rulesOf } from "../experiment/versions/versions.ts";
import { methodOf } from "../solver/methods.ts";

const SHORTER = "shorten T";

/** Several times any rate that is picked for a problem. From here up, the rate is the first suspect. */
const HIGH_RATE = 0.03;
const LOWER_RATE = "the learning rate: updates this large tend to overshoot";

const hasHighRate = (experiment: FullExperiment): boolean =>
  methodOf(experiment).settings.includes("learningRate") && experiment.learningRate >= HIGH_RATE;

function canRaise(experiment: FullExperiment, key: "steps" | "iterations" | "hidden" | "mostUnits"): boolean {
  return methodOf(experiment).settings.includes(key) && experiment[key] < SETTINGS[key].max;
}

/** How to lower the error of the time step, as a clause to follow "so". */
export function adviseOnSteps(experiment: FullExperiment): string {
  const more = canRaise(experiment, "steps");
  if (experiment.scheme === "paper") return `switch to the symmetric scheme${more ? ", or raise M" : ""}`;
  // Where the network grows, the tolerance is the one knob, and M follows it unless it was set.
  if (more && methodOf(experiment).grows) return "lower the tolerance with M on auto, or raise M";
  return more ? "raise the time steps M" : SHORTER;
}

/** How to lower the error of training, as a clause to follow "so". */
export function adviseOnTraining(experiment: FullExperiment): string {
  if (hasHighRate(experiment)) return `lower ${LOWER_RATE}`;
  // A network that grows is as large as its tolerance asks.
  if (methodOf(experiment).grows) {
    const tighter = experiment.tolerance > SETTINGS.tolerance.min && "lower the tolerance";
    const larger = canRaise(experiment, "mostUnits") && "allow more units";
    return [tighter, larger].filter(Boolean).join(", or ") || SHORTER;
  }
  const iterations = canRaise(experiment, "iterations") && "raise the iterations";
  const units = canRaise(experiment, "hidden") && "raise the hidden units h";
  return (experiment.lastLayer === "adam" ? iterations || units : units || iterations) || SHORTER;
}

/** A sentence on what to do about an answer that is too far off. `measured` says that the tolerance chose M. */
export function remedyFor(experiment: FullExperiment, budget?: ErrorBudget, measured = false): string {
  const { remedy, settings, grows, needsChosenSteps } = methodOf(experiment);
  if (hasHighRate(experiment)) return budget?.advice ?? `Lower ${LOWER_RATE}.`;
  if (!canRaise(experiment, "steps")) return `M is at its limit, so ${adviseOnSteps(experiment)}.`;
  if (settings.includes("iterations") && !canRaise(experiment, "iterations"))
    return `The iterations are at their limit, so ${adviseOnSteps(experiment)}.`;
  if (needsChosenSteps && !measured)
    return `Put M on auto, or raise it. Failing that, ${remedy[0].toLowerCase()}${remedy.slice(1)}`;
  // The usual remedy for a growing network cannot help where a hand-set M is too small.
  if (grows && budget && budget.timeStep > budget.training) return budget.advice;
  return remedy;
}

/** How to check a run that has no reference. */
export const adviseOnChecking = ({ steps }: FullExperiment): string =>
  `Run it again with ${2 * steps <= SETTINGS.steps.max ? "twice" : "half"} the time steps, and compare.`;

/** Why a wave in many dimensions was left to the gated network, if its zeros are the reason. */
export function cautionOnZeros({ experiment, analysis }: Resolved): string[] {
  // The pooled network takes only waves, with or without zeros.
  if (analysis.lambda < 1) return [];
  if (!rulesOf(experiment).cautionsOnZeros || analysis.directions !== undefined || !analysis.hasZeros)
    return [];
  return [
    "The given wave has zeros, so the pooled network cannot take it. The gated network can, but it is slow and often far off when a wave varies along more than three directions.",
  ];
}
