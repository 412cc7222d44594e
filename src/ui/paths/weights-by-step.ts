import type { FullExperiment } from "../../experiment/experiment.ts";
import type { Frame } from "../../experiment/results.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Weights } from "../../solver/walk.ts";

/** Each frame's weights at index j. Nothing, if a trained run has not kept them all, as in a file. Step M is G, and needs none. */
export function weightsByStep(
  experiment: FullExperiment,
  frames: Frame[],
): (Weights | undefined)[] | undefined {
  const isLacking = ({ j, weights }: Frame): boolean => j < experiment.steps && !weights;
  if (methodOf(experiment).trains && frames.some(isLacking)) return undefined;
  const byStep: (Weights | undefined)[] = [];
  for (const { j, weights } of frames) byStep[j] = weights;
  return byStep;
}
