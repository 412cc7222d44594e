// Which of a run's M steps are kept as frames. Steps M and 0 always are.
import { clamp, range } from "../numerics/vectors.ts";
import { PLANE_POINTS, pointsAcrossPlane, pointsOnSlice } from "../problem/slices.ts";
import { methodOf } from "../solver/methods.ts";
import type { FullExperiment } from "./experiment.ts";
import { rulesOf } from "./versions/versions.ts";

/** More frames than a time bar has pixels cannot be told apart, and too few play back in jerks. */
const FRAMES = { fewest: 100, most: 800 };
/** Over all the frames: about 64 MB with their references. */
const MOST_POINTS = 2 ** 21;
/** The paths of a trained run are traced through each step's own weights, so it keeps many more. A finer plane takes the same memory. */
const MOST_TRAINED_FRAMES = 4000;

export const pointsInFrame = ({ problem }: FullExperiment): number =>
  problem.slices.length * pointsOnSlice(problem) +
  (problem.dimension === 2 ? pointsAcrossPlane(problem) ** 2 : 0);

/** Step M is kept, and every step that this divides. */
export function strideOf(experiment: FullExperiment): number {
  if (!rulesOf(experiment).thinsFrames) return 1;
  const fineness = (pointsAcrossPlane(experiment.problem) / PLANE_POINTS) ** 2;
  const most = methodOf(experiment).trains
    ? Math.floor(MOST_TRAINED_FRAMES / (experiment.problem.dimension === 2 ? fineness : 1))
    : clamp(Math.floor(MOST_POINTS / pointsInFrame(experiment)), FRAMES.fewest, FRAMES.most);
  return Math.ceil(experiment.steps / most);
}

/** From 0 up to M. */
export function keptSteps(experiment: FullExperiment): number[] {
  const stride = strideOf(experiment);
  return [...range(Math.ceil(experiment.steps / stride)).map((n) => n * stride), experiment.steps];
}

/** The first frame, and one in `every` counting back from the last. */
export const thinned = <Item>(frames: Item[], every: number): Item[] =>
  frames.filter((_, n) => n === 0 || (frames.length - 1 - n) % every === 0);
