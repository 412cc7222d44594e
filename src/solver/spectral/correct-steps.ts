// A few trials near a foretold M, which bear the forecast out or correct it.
import type { Points } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { keepsEnergies } from "../../problem/box/energies.ts";
import { pointsIn, type BoxShape } from "../../problem/box/shape.ts";
import type { Sizing } from "../../problem/box/sizing.ts";
import type { Equation } from "../../problem/equation.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { MOST_STEPS } from "../settings.ts";
import type { Progress } from "../walk.ts";
import type { PhaseLag } from "./phase-lag.ts";
import type { SpectralSettings } from "./settings.ts";
import { sizingForSteps } from "./step-sizing.ts";
import { distance, moreSteps, runTrial, SETTLED } from "./trials.ts";

/** Trials that differ by up to this many times what was foretold bear the forecast out. */
const BORNE_OUT = 3;
/** M may be this many times the last trial's. Further off, another trial is worth its cost. */
const MOST_EXTRAPOLATION = 2.5;
/** The order beside a jump or a pole. What trials show there is not kept up as M grows. */
const ROUGH_ORDER = 1.4;
/** Too long a step throws waves to the ends of any box, so one trial may grow its box only by this factor. Along one direction and two. */
const MOST_BOX_GROWTH = [16, 2];
/** Nor is it widened for less than this share of the wave, once the padding is as wide as the window. */
const LOST_IN_TRIALS = 0.1;
/** In grid points times symmetric steps: where M can be told without trials, along one direction and two, and where it cannot. */
const TRIAL_WORK = [6e7, 2e7];
const MOST_TRIAL_WORK = 6e8;

/** The M that the tolerance needs, and the box that was last seen to hold the wave. */
export interface Finding {
  needed: number;
  shape: BoxShape;
}

export interface Plan {
  equation: Equation;
  settings: SpectralSettings;
  lag: PhaseLag;
  wanted: number;
  /** The trials' boxes. */
  sizing: Sizing;
  rough: boolean;
}

/** Try more and more steps, until two answers show how many are needed. `untried` holds if not even two can be afforded. */
export async function* correctSteps(
  { equation, settings, lag, wanted, sizing, rough }: Plan,
  first: number,
  untried: Finding,
  points: Points,
): AsyncGenerator<Progress, Finding> {
  const { dimension, domain } = equation;
  const parts = partsOfStep(settings).length;
  let found = untried;
  let work = 0;
  const canAfford = (steps: number): boolean =>
    work + steps * parts * pointsIn(found.shape) <=
    (rough || keepsEnergies(equation) ? TRIAL_WORK[dimension - 1] : MOST_TRIAL_WORK);

  async function* attempt(steps: number, first = found.shape): ReturnType<typeof runTrial> {
    const most = MOST_BOX_GROWTH[dimension - 1] * pointsIn(found.shape);
    const after: Sizing["after"] = (shape, { tails, outside }) => {
      const isWide = shape.pads[0] >= 2 * domain.high && outside < LOST_IN_TRIALS;
      return pointsIn(shape) < most
        ? sizing.after(shape, { tails, outside: isWide ? 0 : outside })
        : undefined;
    };
    const tried = { ...settings, steps };
    const trial = yield* runTrial(equation, tried, sizingForSteps(equation, tried, { first, after }), points);
    work += steps * parts * pointsIn(trial.shape);
    return trial;
  }

  let steps = first;
  let more = moreSteps(steps, rough ? 2 : undefined);
  if (!canAfford(steps + more)) return found;
  let before = yield* attempt(steps);
  let lastChange = Infinity;
  for (;;) {
    const now = yield* attempt(more, steps === first ? before.shape : found.shape);
    const change = distance(equation, now, before);
    const surprise = change / lag.error(steps, more);
    if (!rough && change < SETTLED && surprise < BORNE_OUT)
      return { needed: Math.max(steps, lag.stepsFor(wanted / surprise)), shape: now.shape };

    const ratio = more / steps;
    // Until the order has been seen, the first is assumed.
    const seen = lastChange < SETTLED ? Math.log(lastChange / change) / Math.log(ratio) : 1;
    const power = rough ? ROUGH_ORDER : clamp(seen || 1, 1, settings.order === "fourth" ? 4 : 2);
    const error = Math.min(change, 1) / (ratio ** power - 1);
    const needed = more * Math.max(1, (error / wanted) ** (1 / power));
    found = { needed, shape: change < SETTLED ? now.shape : found.shape };
    steps = more;
    more = moreSteps(steps, rough || change >= SETTLED ? 2 : undefined);
    if (needed <= MOST_EXTRAPOLATION * steps || more > MOST_STEPS || !canAfford(more)) return found;
    before = now;
    lastChange = change;
  }
}
