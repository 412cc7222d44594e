// How many steps a pooled network needs, from two short walks. No grid could measure it.
import type { Points } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import type { Equation } from "../../problem/equation.ts";
import type { ChosenSteps } from "../method.ts";
import type { Progress } from "../walk.ts";
import { gapBetween, Learner, type Snapshot } from "./learner.ts";
import type { PooledSettings } from "./settings.ts";
import { STEPS } from "./tuning.ts";

export async function* chooseSteps(
  equation: Equation,
  settings: PooledSettings,
  shown: Points,
): AsyncGenerator<Progress, ChosenSteps> {
  const order = settings.order === "auto" ? "second" : settings.order;
  const power = order === "fourth" ? 4 : 2;
  /** Where the first trial's walkers began and ended. Later trials begin there too, and are compared there. */
  const places: { first?: Points; last?: Points } = {};

  function* trial(steps: number): Generator<Progress, (Snapshot & { residual: number }) | undefined> {
    const learner = new Learner(equation, { ...settings, order, steps });
    const start = learner.start(places.first);
    places.first = start.walkers;
    const walkers = { ...start.walkers, x: start.walkers.x.slice() };
    let { weights, residual } = start;
    for (let j = steps - 1; j >= 0; j--) {
      const trained = learner.advance(weights, walkers, j + 1, j, steps);
      if (!trained) return undefined;
      weights = trained.weights;
      residual += trained.residual;
      learner.moveWalkers(walkers, weights, j, steps);
      yield { kind: "working", fraction: 1 - j / steps, losses: [], activity: `Trying M = ${steps}` };
    }
    places.last ??= walkers;
    return { ...learner.snapshot(weights, shown, places.last), residual };
  }

  const { hopeless } = STEPS;
  let steps = clamp(settings.steps, 1, STEPS.trials.longestFirst);
  let before = yield* trial(Math.ceil(steps));
  for (steps = 2 * Math.ceil(steps); steps <= STEPS.trials.longest; steps *= 2) {
    const now = yield* trial(steps);
    const gap = now && before ? gapBetween(now, before) : NaN;
    if (now && before && now.residual > hopeless.residual && now.residual > hopeless.fall * before.residual)
      break;
    if (now && gap < STEPS.settled) {
      const wanted = Math.max(
        STEPS.shareOfTolerance * settings.tolerance,
        STEPS.shareOfResidual * now.residual,
      );
      const needed = Math.ceil(steps * (gap / (2 ** power - 1) / wanted) ** (1 / power));
      const limit = `The time step may miss the tolerance: M stops at ${STEPS.most}, the most that is chosen for this network. Set M yourself, or shorten T.`;
      return {
        change: { steps: clamp(needed, STEPS.fewest, STEPS.most), order },
        ...(needed > STEPS.most && { limit }),
      };
    }
    before = now;
  }
  const chosen = clamp(steps, STEPS.fewest, STEPS.most);
  const limit = `The time step may miss the tolerance: trial runs of this network did not settle on one answer, so M = ${chosen} is a guess. Set M yourself, or shorten T.`;
  return { change: { steps: chosen, order }, limit };
}
