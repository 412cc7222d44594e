// How many time steps a tolerance needs, measured by taking the scheme's steps exactly with more and more of them.
import { difference, mass, type Points, type Wave } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { safeTimeStep } from "../../problem/analysis/narrow-features.ts";
import { measureScales } from "../../problem/analysis/scales.ts";
import { pointsIn } from "../../problem/box/shape.ts";
import type { Equation } from "../../problem/equation.ts";
import type { ChosenSteps } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { DivergenceError, type Progress } from "../walk.ts";
import { reduced, sizingFor, walkInBox, type FitSettings } from "./walk.ts";

export interface StepLimits {
  /** Fewer would play back in jerks. */
  fewest: number;
  most: number;
  /** Past this many steps of second order, fourth order is tried. */
  fourthOrderFrom: number;
}

/** The share of the tolerance that the time step may take. */
const STEP_SHARE = 0.5;
/** Grid points times symmetric steps. A problem with a jump gains little from more of them, and gets less. */
const MOST_WORK = { smooth: 6e8, rough: 2.5e7 };
/** Two answers closer than this follow the same wave, so that the way they close in can be read. */
const SETTLED = 0.25;
/** The share of its order at which a scheme must be seen to converge, for its error to be extrapolated. */
const REGULAR = 0.75;
/** An error that falls more slowly than M to this power comes from a jump or a corner. */
const ROUGH_ORDER = 0.8;
/** That of a jump in G, which is the slowest. */
const LEAST_ORDER = 0.25;
/** What is left in the window is measured against at least this share of the largest wave seen. */
const REMNANT = 0.01;

/** What the trials so far say. */
interface Forecast {
  steps: number;
  error: number;
  /** The error goes as 1/M to this power. */
  power: number;
  /** Can it be relied on for more steps than were tried? */
  regular: boolean;
  rough: boolean;
}

const stepsFor = ({ steps, error, power }: Forecast, wanted: number): number =>
  Math.ceil(steps * (error / wanted) ** (1 / power));

/** A wave too short for the step turns by a quarter in each, so M and 2M could agree by chance. */
const aboutTwice = (steps: number): number => 2 * steps + ((5 - (steps % 4)) % 4);

export async function* measureSteps(
  given: Equation,
  settings: FitSettings,
  shown: Points,
  limits: StepLimits,
): AsyncGenerator<Progress, ChosenSteps> {
  const { equation, toReduced } = reduced(given);
  const points = toReduced(shown);
  const { amplitude } = measureScales(equation);
  const wanted = STEP_SHARE * settings.tolerance;
  const sizing = sizingFor(equation, settings.tolerance);
  let shape = sizing.first;

  async function* trial(
    steps: number,
    order: FitSettings["order"],
  ): AsyncGenerator<Progress, Wave | undefined> {
    const drawn = { of: "u" as const, at: (j: number) => (j === 0 ? points : undefined) };
    const walk = walkInBox(equation, { ...settings, steps, order }, { ...sizing, first: shape }, drawn);
    const activity = `Trying M = ${steps.toLocaleString("en-US")}`;
    let end: Wave | undefined;
    try {
      for (let next = await walk.next(); ; next = await walk.next()) {
        if (next.done) {
          shape = next.value;
          return end;
        }
        if (next.value.kind === "step") end = next.value.values;
        if (next.value.kind === "working") yield { ...next.value, activity };
      }
    } catch (error) {
      if (error instanceof DivergenceError) return undefined;
      throw error;
    }
  }

  const mostSteps = (order: FitSettings["order"], rough: boolean): number => {
    const work = pointsIn(shape) * partsOfStep({ ...settings, order }).length;
    return clamp(Math.floor(MOST_WORK[rough ? "rough" : "smooth"] / work), limits.fewest, limits.most);
  };

  /** Double M until the error is known to be small, or can be foretold, or M would pass `until`. */
  async function* forecast(
    order: FitSettings["order"],
    first: number,
    until: number,
  ): AsyncGenerator<Progress, Forecast> {
    const nominal = settings.scheme === "paper" ? 1 : order === "fourth" ? 4 : 2;
    let found: Forecast = { steps: first, error: Infinity, power: nominal, regular: false, rough: false };
    let before = yield* trial(first, order);
    let lastChange = Infinity;
    while (aboutTwice(found.steps) <= Math.min(until, mostSteps(order, found.rough))) {
      const steps = aboutTwice(found.steps);
      const now = yield* trial(steps, order);
      const least = now ? (REMNANT * amplitude) ** 2 * now.re.length : 0;
      const change =
        now && before ? Math.sqrt(mass(difference(now, before)) / Math.max(mass(now), least)) : Infinity;
      const seen = lastChange < SETTLED ? Math.log2(lastChange / change) : undefined;
      // Until the order has been seen, the whole change is taken as error.
      const power = seen === undefined ? 1 : clamp(seen || 0, LEAST_ORDER, nominal);
      const rough = seen !== undefined && power < Math.min(ROUGH_ORDER, REGULAR * nominal);
      found = {
        steps,
        error: change / (2 ** power - 1),
        power,
        regular: seen !== undefined && power >= REGULAR * nominal,
        rough,
      };
      if (found.error <= wanted || found.regular) break;
      before = now;
      lastChange = change;
    }
    return found;
  }

  const first = Math.min(
    Math.ceil(Math.max(settings.steps, limits.fewest / 2, equation.T / safeTimeStep(equation, amplitude))),
    Math.floor(mostSteps("second", false) / 3),
  );
  const mayRaiseOrder = settings.scheme === "symmetric" && settings.order === "auto";
  let order: FitSettings["order"] = settings.order === "auto" ? "second" : settings.order;
  let best = yield* forecast(
    order,
    first,
    mayRaiseOrder ? Math.max(limits.fourthOrderFrom, 5 * first) : Infinity,
  );
  const isKnown = ({ error, regular }: Forecast): boolean => error <= wanted || regular;
  if (mayRaiseOrder && !(isKnown(best) && stepsFor(best, wanted) <= limits.fourthOrderFrom)) {
    const fourth = best.rough ? undefined : yield* forecast("fourth", Math.ceil(first / 2), Infinity);
    if (!isKnown(best) && !(fourth && isKnown(fourth)))
      best = yield* forecast("second", Math.ceil(best.steps / 2), Infinity);
    const parts = partsOfStep({ ...settings, order: "fourth" }).length;
    if (
      fourth &&
      isKnown(fourth) &&
      !(isKnown(best) && stepsFor(best, wanted) < parts * Math.max(limits.fewest, stepsFor(fourth, wanted)))
    ) {
      best = fourth;
      order = "fourth";
    }
  }

  const most = mostSteps(order, best.rough);
  // An answer that was good enough may not be so with fewer steps, unless the order is known.
  const needed = Math.max(stepsFor(best, wanted), best.regular ? best.steps / 2 : best.steps);
  const steps = Math.ceil(clamp(needed, limits.fewest, most));
  const left = best.error * (best.steps / steps) ** best.power;
  return {
    change: { steps, order },
    ...(!(left <= settings.tolerance) && { limit: describeLimit(steps, limits, best, left) }),
  };
}

function describeLimit(steps: number, { most }: StepLimits, { rough }: Forecast, error: number): string {
  const size = error < 1 ? `by about ${Number((100 * error).toPrecision(2))}%` : "widely";
  const stop = `The time step may miss the tolerance, ${size}: M stops at ${steps.toLocaleString("en-US")}`;
  if (rough)
    return `${stop}, since a jump or corner in the problem makes more steps gain little. Smoothing it would help.`;
  return `${stop}, ${steps === most ? "the most that is chosen for this method" : "since more would take minutes"}. A shorter T would help.`;
}
