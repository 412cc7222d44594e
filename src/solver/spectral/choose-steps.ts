// How many time steps a tolerance needs, and of which order.
import type { Points } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { switchesInSpace } from "../../problem/analysis/linear-part.ts";
import { safeTimeStep } from "../../problem/analysis/features/narrow-features.ts";
import { measureScales } from "../../problem/analysis/scales.ts";
import { withDriftInSight } from "../../problem/box/damped.ts";
import { pointsIn } from "../../problem/box/shape.ts";
import type { Equation } from "../../problem/equation.ts";
import type { ChosenSteps } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import type { Progress } from "../walk.ts";
import { stepsFor, Trials, type Forecast } from "./trials.ts";
import { reduced, runsBackwards, type FitSettings } from "./walk.ts";

export interface StepLimits {
  /** Fewer would play back in jerks. */
  fewest: number;
  most: number;
  /** Past this many steps of second order, fourth order is tried. */
  fourthOrderFrom: number;
  /** The most radians that the shortest waves may turn through over σ√3, the reach of the three-point rule. */
  mostPhase?: number;
}

/** The share of the tolerance that the time step may take. */
export const STEP_SHARE = 0.5;
/** Grid points times symmetric steps. A problem with a jump gains little from more of them, and gets less. */
const MOST_WORK = { smooth: 6e8, rough: 2.5e7 };
/** Three trials show an order, and the third has under this many times the steps of the first. */
const ROOM_FOR_TRIALS = 3;

/** For a jump along three directions, where trials would take many minutes. With the fewest, a packet that scatters off a ball is 1% off. */
const UNMEASURED_STEPS = { fewest: 50, most: 200 };

/** Carrying the shortest waves may multiply M by at most this. */
const MOST_TO_CARRY = 4;

export async function* measureSteps(
  given: Equation,
  settings: FitSettings,
  shown: Points,
  limits: StepLimits,
): AsyncGenerator<Progress, ChosenSteps> {
  const { equation, toReduced } = reduced(given);
  const trials = new Trials(equation, settings, toReduced(shown));
  const wanted = STEP_SHARE * settings.tolerance;
  const partsOf = ({ order }: Pick<Forecast, "order">): number => partsOfStep({ ...settings, order }).length;
  /** The steps to spare the networks waves that the step cannot carry. With a jump there is no end to those. */
  const stepsToCarry = (forecast: Forecast): number => {
    if (!limits.mostPhase || trials.slow || switchesInSpace(equation.driver).length > 0) return 0;
    const longest = Math.max(...partsOfStep({ ...settings, order: forecast.order }).map(Math.abs));
    const steps = 3 * equation.nu * equation.T * longest * (trials.bandwidth / limits.mostPhase) ** 2;
    return Math.min(steps, MOST_TO_CARRY * stepsFor(forecast, wanted));
  };
  const fewestSteps = (forecast: Forecast): number => Math.max(limits.fewest, stepsToCarry(forecast));
  const mostSteps = (forecast: Pick<Forecast, "order" | "rough">): number => {
    const work = MOST_WORK[forecast.rough ? "rough" : "smooth"];
    return clamp(Math.floor(work / (pointsIn(trials.shape) * partsOf(forecast))), limits.fewest, limits.most);
  };
  /** In symmetric steps. Infinite while it is not known. */
  const costOf = (forecast: Forecast): number =>
    forecast.error <= wanted || forecast.regular
      ? partsOf(forecast) * Math.max(fewestSteps(forecast), stepsFor(forecast, wanted))
      : Infinity;

  const toTouchDriver =
    equation.T / safeTimeStep(withDriftInSight(equation), measureScales(equation).amplitude);
  if (equation.dimension > 2 && switchesInSpace(equation.driver).length > 0) {
    const { fewest, most } = UNMEASURED_STEPS;
    const steps = Math.ceil(clamp(Math.max(settings.steps, toTouchDriver), fewest, most));
    return {
      change: { steps, order: settings.order === "auto" ? "second" : settings.order },
      limit: `The time step may miss the tolerance: M = ${steps} is a guess, since trials would take minutes for a jump along three directions.`,
    };
  }
  const first = Math.min(
    Math.ceil(Math.max(settings.steps, limits.fewest / 2, toTouchDriver)),
    Math.floor(mostSteps({ order: "second", rough: false }) / ROOM_FOR_TRIALS),
  );

  async function* cheaperOrder(): AsyncGenerator<Progress, Forecast> {
    const enough = Math.max(limits.fourthOrderFrom / 2, ROOM_FOR_TRIALS * first);
    const second = yield* trials.forecast("second", first, wanted, (soFar) =>
      Math.min(enough, mostSteps(soFar)),
    );
    if (costOf(second) <= limits.fourthOrderFrom) return second;
    const fourth =
      second.rough || (second.regular && trials.slow)
        ? undefined
        : yield* trials.forecast("fourth", first, wanted, mostSteps);
    if (fourth && costOf(fourth) < costOf(second)) return fourth;
    if (costOf(second) < Infinity) return second;
    return yield* trials.forecast("second", Math.ceil(second.steps / 2), wanted, mostSteps);
  }

  const best =
    settings.scheme === "symmetric" && settings.order === "auto" && runsBackwards(equation)
      ? yield* cheaperOrder()
      : yield* trials.forecast(
          settings.order === "auto" ? "second" : settings.order,
          first,
          wanted,
          mostSteps,
        );

  // An answer that was good enough may not be so with fewer steps, unless the order is known.
  const needed = Math.max(stepsFor(best, wanted), best.regular ? best.steps / 2 : best.steps);
  const steps = Math.ceil(clamp(Math.max(needed, fewestSteps(best)), limits.fewest, mostSteps(best)));
  const error = best.error * (best.steps / steps) ** best.power;
  return {
    change: { steps, order: best.order },
    ...(!(error <= settings.tolerance) && { limit: describeLimit(steps, limits.most, best.rough) }),
  };
}

export function describeLimit(steps: number, most: number, rough: boolean): string {
  const stop = `The time step may miss the tolerance: M stops at ${steps.toLocaleString("en-US")}`;
  if (rough)
    return `${stop}, since a jump or corner in the problem makes more steps gain little. Smoothing it would help.`;
  return `${stop}, ${steps === most ? "the most that is chosen for this method" : "since more would take minutes"}. A shorter T would help.`;
}
