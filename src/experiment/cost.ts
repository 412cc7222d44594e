import type { Cost } from "../solver/method.ts";
import { methodOf } from "../solver/methods.ts";
import type { Resolved } from "./resolve.ts";
import { solverSettings } from "./solver-settings.ts";

/** What the solver needs, without a GPU. Until M is measured, the setting is only where the trials start. */
export function solverCost({ experiment, analysis }: Resolved): Cost {
  const method = methodOf(experiment);
  const cost = method.cost(analysis, solverSettings(experiment));
  const likely = experiment.measureSteps ? method.likelySteps?.(analysis) : undefined;
  if (likely === undefined) return cost;
  const { seconds } = method.cost(
    analysis,
    solverSettings({ ...experiment, steps: Math.max(likely, experiment.steps), order: "second" }),
  );
  return { ...cost, seconds };
}
