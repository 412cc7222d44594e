// M for a wave along one or two directions. Its energies foretell it, and a few trials near that M correct it.
import { isZero } from "../../formula/algebra/algebra.ts";
import type { Points } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { finestSpan } from "../../problem/analysis/features/details.ts";
import { safeTimeStep } from "../../problem/analysis/features/narrow-features.ts";
import { measureScales } from "../../problem/analysis/scales.ts";
import { energiesOf, keepsEnergies } from "../../problem/box/energies.ts";
import { modesFor, pointsIn, type BoxShape } from "../../problem/box/shape.ts";
import { growingSizing, type Sizing } from "../../problem/box/sizing.ts";
import { isOpen } from "../../problem/domain.ts";
import type { Equation } from "../../problem/equation.ts";
import type { ChosenSteps } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { MOST_STEPS } from "../settings.ts";
import type { Progress } from "../walk.ts";
import { describeLimit, STEP_SHARE } from "./choose-steps.ts";
import { PhaseLag } from "./phase-lag.ts";
import type { SpectralSettings } from "./settings.ts";
import { isForetold, isRough, sizingForSteps, WAVE_BOX_SHARE } from "./step-sizing.ts";
import { distance, moreSteps, runTrial, SETTLED } from "./trials.ts";
import { reduced } from "./walk.ts";

/** The first trial has this share of the steps that are foretold, and so about 25 times the error that is wanted. */
const FIRST_SHARE = 0.45;
/** Trials that differ by up to this many times what was foretold bear the forecast out. */
const BORNE_OUT = 3;
/** M may be this many times the last trial's. Further off, another trial is worth its cost. */
const MOST_EXTRAPOLATION = 2.5;
/** Too long a step throws waves to the ends of any box, so one trial may grow its box only by this factor. Along one direction and two. */
const MOST_BOX_GROWTH = [16, 2];
/** Trials are only compared with each other, so their box may be this much less exact than the run's. */
const LOOSER_BOX = [3, 20];
/** Nor is it widened for less than this share of the wave, once the padding is as wide as the window. */
const LOST_IN_TRIALS = 0.1;
/** Work is grid points times symmetric steps, along one direction and two. Trials stop at this much, if M can be told without them. */
const TRIAL_WORK = [6e7, 2e7];
/** The most work of the walk, and of one with a jump, a corner or a pole, where more steps gain little. */
const MOST_WORK = { smooth: 2e9, rough: [1e8, 2.5e8] };
/** At a jump, the walk has about this many times the grid points of the trials. */
const FINER_AT_JUMP = [2, 8];
/** An error that falls by less than this when M doubles comes from a jump or a corner. */
const ROUGH_GAIN = 1.75;
/** The order beside a jump or a pole. What trials show there is not kept up as M grows. */
const ROUGH_ORDER = 1.4;
/** Energies do not show what a wave meets on its way, so an M that no trial has checked is raised by this factor. */
const UNCHECKED_MARGIN = 1.5;

/** The fewest steps for an f that changes between the samples of its scan. */
const UNSCANNED_STEPS = 2048;

/** The M that the tolerance needs, and the box that was last seen to hold the wave. */
interface Finding {
  needed: number;
  shape: BoxShape;
}

interface Plan {
  equation: Equation;
  settings: SpectralSettings;
  lag: PhaseLag;
  wanted: number;
  /** The trials' boxes. */
  sizing: Sizing;
  rough: boolean;
}

export const canForetell = (equation: Equation, settings: SpectralSettings): boolean =>
  isForetold(reduced(equation).equation, settings);

export async function* foretellSteps(
  given: Equation,
  asked: SpectralSettings,
  shown: Points,
  fewest: number,
): AsyncGenerator<Progress, ChosenSteps> {
  const { equation, toReduced } = reduced(given);
  const { dimension, domain, driver, T } = equation;
  const wanted = STEP_SHARE * asked.tolerance;
  const negligible = WAVE_BOX_SHARE[dimension - 1] * asked.tolerance;
  const sizing = growingSizing(equation, LOOSER_BOX[dimension - 1] * negligible, true);
  const energies = energiesOf(equation, sizing.first, negligible);
  const rough = isRough(equation);

  const [second, fourth] = (["second", "fourth"] as const).map((order) => new PhaseLag(energies, T, order));
  const parts = partsOfStep({ order: "fourth" }).length;
  const secondWillDo =
    keepsEnergies(equation) &&
    !rough &&
    second.stepsFor(wanted) < Math.min(MOST_STEPS, parts * Math.max(fewest, fourth.stepsFor(wanted)));
  const order = asked.order !== "auto" ? asked.order : secondWillDo ? "second" : "fourth";
  const lag = order === "second" ? second : fourth;
  const foretold = lag.stepsFor(wanted);
  const plan = { equation, settings: { ...asked, order }, lag, wanted, sizing, rough };

  // Many kicks are too brief for the scan of f, and their own span serves then.
  const span = finestSpan(equation, dimension);
  const toTouchDriver =
    T /
    (safeTimeStep(equation, measureScales(equation).amplitude) || Math.min(span / 2, T / UNSCANNED_STEPS));
  const first = Math.ceil(
    Math.min(Math.max(FIRST_SHARE * foretold, fewest / 2, toTouchDriver), MOST_STEPS / 3),
  );
  // Between walls with no potential, the forecast is exact.
  const { needed, shape } =
    isZero(driver) && !isOpen(domain)
      ? { needed: foretold, shape: energies.shape }
      : yield* correct(
          plan,
          first,
          { needed: Math.max(UNCHECKED_MARGIN * foretold, first), shape: energies.shape },
          toReduced(shown),
        );

  const gainsLittle = lag.error(foretold / 2) < ROUGH_GAIN * lag.error(foretold);
  const points = Math.min((rough ? FINER_AT_JUMP[dimension - 1] : 1) * pointsIn(shape), modesFor(Infinity, dimension) ** dimension);
  const transforms = isZero(driver) ? 1 : partsOfStep({ order }).length;
  const stepsIn = (work: number): number => Math.floor(work / (points * transforms));
  // However rough the problem is, the bulk of its wave must be followed.
  const forBulk = lag.stepsFor(gainsLittle ? SETTLED : wanted);
  const most = Math.min(
    stepsIn(MOST_WORK.smooth),
    rough || gainsLittle ? Math.max(stepsIn(MOST_WORK.rough[dimension - 1]), forBulk) : Infinity,
  );
  const steps = Math.ceil(clamp(Math.min(needed, most), fewest, MOST_STEPS));
  // Even at the first order, the error is within the tolerance down to this share of the steps.
  const misses =
    steps < (rough || gainsLittle ? STEP_SHARE : 1) * needed ||
    (lag.error(steps) > asked.tolerance && steps < needed);
  return {
    change: { steps, order },
    ...(misses && { limit: describeLimit(steps, MOST_STEPS, rough || gainsLittle) }),
  };
}

/** Try more and more steps, until two answers show how many are needed. `untried` holds if not even two can be afforded. */
async function* correct(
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
    (rough || keepsEnergies(equation) ? TRIAL_WORK[dimension - 1] : MOST_WORK.smooth);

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
