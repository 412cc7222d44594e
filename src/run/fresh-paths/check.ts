// The check of a trained run on a real heat problem that has no reference.
import type { FullExperiment } from "../../experiment/experiment.ts";
import { strideOf } from "../../experiment/frames.ts";
import type { PathCheck } from "../../experiment/results.ts";
import { solverSettings } from "../../experiment/solver-settings.ts";
import { seedKey, subKey } from "../../numerics/random.ts";
import { clamp, indexOfLeast } from "../../numerics/vectors.ts";
import { toEquation } from "../../problem/equation.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Checkpoint } from "../../solver/walk.ts";
import type { RunEvent } from "../events.ts";
import type { Candidate } from "./follow.ts";
import { measureAlongPaths } from "./measure.ts";

/** The paths take twice the run's steps, within these limits. */
const STEPS = { fewest: 32, most: 128 };
const MOST_NETWORKS = 64;
/** In a network's multiplications: all the work, which is about a second's, and the rest of one step of one path. */
const WORK = { total: 1.2e10, aStep: 8000, aCoordinate: 500 };
/** No step of training draws from this stream of the seed. */
const STREAM = -3;

/** Should the network of step j be held for the check? A long run holds only some. */
export function isHeldForCheck(experiment: FullExperiment, j: number): boolean {
  const stride = strideOf(experiment);
  const every = stride * Math.ceil(experiment.steps / stride / MOST_NETWORKS);
  return toEquation(experiment.problem).real && j % every === 0;
}

/** Each time is given the nearest network. A gap among them, as in a run that was resumed, only widens the bound. */
export async function* checkAlongPaths(
  experiment: FullExperiment,
  networks: Checkpoint[],
): AsyncGenerator<RunEvent, PathCheck | undefined> {
  const equation = toEquation(experiment.problem);
  if (!equation.real || networks.length === 0) return undefined;
  const solver = await methodOf(experiment).load();
  const learned = await solver.learned?.(equation, solverSettings(experiment));
  if (!learned) return undefined;
  const candidate: Candidate = (t, points) => {
    const step = (t / equation.T) * experiment.steps;
    return learned(networks[indexOfLeast(networks.map(({ j }) => Math.abs(j - step)))].weights, points);
  };
  const steps = clamp(2 * experiment.steps, STEPS.fewest, STEPS.most);
  const work = steps * (networks[0].weights.length + WORK.aStep + WORK.aCoordinate * equation.dimension);
  const key = subKey(seedKey(experiment.seed), STREAM);
  const measuring = measureAlongPaths(equation, candidate, { steps, mostPaths: WORK.total / work }, key);
  let next = measuring.next();
  for (; !next.done; next = measuring.next())
    yield { kind: "checking", activity: "Checking along fresh paths", fraction: next.value };
  return next.value;
}
