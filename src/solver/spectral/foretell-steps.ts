// M for a wave along one or two directions, from the spread of its energies.
import { isZero } from "../../formula/algebra/algebra.ts";
import type { Points } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { finestSpan } from "../../problem/analysis/features/details.ts";
import { safeTimeStep } from "../../problem/analysis/features/narrow-features.ts";
import { measureScales } from "../../problem/analysis/scales.ts";
import { energiesOf, keepsEnergies } from "../../problem/box/energies.ts";
import { modesFor, pointsIn } from "../../problem/box/shape.ts";
import { growingSizing } from "../../problem/box/sizing.ts";
import { isOpen } from "../../problem/domain.ts";
import type { Equation } from "../../problem/equation.ts";
import type { ChosenSteps } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { MOST_STEPS } from "../settings.ts";
import type { Progress } from "../walk.ts";
import { describeLimit, STEP_SHARE } from "./choose-steps.ts";
import { correctSteps, type Finding, type Plan } from "./correct-steps.ts";
import { PhaseLag } from "./phase-lag.ts";
import type { SpectralSettings } from "./settings.ts";
import { isForetold, isRough, WAVE_BOX_SHARE } from "./step-sizing.ts";
import { SETTLED } from "./trials.ts";
import { reduced } from "./walk.ts";

/** The first trial has this share of the steps that are foretold, and so about 25 times the error that is wanted. */
const FIRST_SHARE = 0.45;
/** Trials are only compared with each other, so their box may be this much less exact than the run's. Along one direction and two. */
const LOOSER_BOX = [3, 20];
/** Energies do not show what a wave meets on its way, so an M that no trial has checked is raised by this factor. */
const UNCHECKED_MARGIN = 1.5;
/** The fewest steps for an f that changes between the samples of its scan. */
const UNSCANNED_STEPS = 2048;

/** Grid points times transforms. With a jump, a corner or a pole more steps gain little, along one direction and two. */
const MOST_WORK = { smooth: 2e9, rough: [1e8, 2.5e8] };
/** At a jump, the walk has about this many times the grid points of the trials. */
const FINER_AT_JUMP = [2, 8];
/** An error that falls by less than this when M doubles comes from a jump or a corner in G. */
const ROUGH_GAIN = 1.75;

/** Gives nothing for a problem whose energies cannot tell. */
export async function* foretellSteps(
  given: Equation,
  asked: SpectralSettings,
  shown: Points,
  fewest: number,
): AsyncGenerator<Progress, ChosenSteps | undefined> {
  const { equation, toReduced } = reduced(given);
  if (!isForetold(equation, asked)) return undefined;
  const { dimension, domain, driver, T } = equation;
  const wanted = STEP_SHARE * asked.tolerance;
  const negligible = WAVE_BOX_SHARE[dimension - 1] * asked.tolerance;
  const sizing = growingSizing(equation, LOOSER_BOX[dimension - 1] * negligible, true);
  const energies = energiesOf(equation, sizing.first, negligible);
  // The part of a fourth-order step that runs backwards may blow up where V absorbs.
  if (energies.wave.length === 0 || energies.isComplex) return undefined;
  const rough = isRough(equation);

  const [second, fourth] = (["second", "fourth"] as const).map((order) => new PhaseLag(energies, T, order));
  const asMuchWork = partsOfStep({ order: "fourth" }).length * Math.max(fewest, fourth.stepsFor(wanted));
  const secondWillDo =
    keepsEnergies(equation) && !rough && second.stepsFor(wanted) < Math.min(asMuchWork, MOST_STEPS);
  const order = asked.order !== "auto" ? asked.order : secondWillDo ? "second" : "fourth";
  const lag = order === "second" ? second : fourth;
  const plan = { equation, settings: { ...asked, order }, lag, wanted, sizing, rough };

  const foretold = lag.stepsFor(wanted);
  const { shape } = energies;
  // Between walls with no potential, the forecast is exact.
  if (isZero(driver) && !isOpen(domain)) return withinWork(plan, { needed: foretold, shape }, fewest);
  const first = Math.ceil(
    Math.min(Math.max(FIRST_SHARE * foretold, fewest / 2, stepsToTouch(equation)), MOST_STEPS / 3),
  );
  const untried = { needed: Math.max(UNCHECKED_MARGIN * foretold, first), shape };
  return withinWork(plan, yield* correctSteps(plan, first, untried, toReduced(shown)), fewest);
}

/** The steps that touch every kick. In a long train each is too brief for the scan of f, and its own span serves. */
function stepsToTouch(equation: Equation): number {
  const { dimension, T } = equation;
  const scanned = safeTimeStep(equation, measureScales(equation).amplitude);
  return scanned > 0 ? T / scanned : Math.max((2 * T) / finestSpan(equation, dimension), UNSCANNED_STEPS);
}

function withinWork(plan: Plan, { needed, shape }: Finding, fewest: number): ChosenSteps {
  const { equation, settings, lag, wanted, rough } = plan;
  const { dimension, driver } = equation;
  const foretold = lag.stepsFor(wanted);
  const isRoughG = lag.error(foretold / 2) < ROUGH_GAIN * lag.error(foretold);
  const gainsLittle = rough || isRoughG;
  const points = Math.min(
    (rough ? FINER_AT_JUMP[dimension - 1] : 1) * pointsIn(shape),
    modesFor(Infinity, dimension) ** dimension,
  );
  const transforms = isZero(driver) ? 1 : partsOfStep(settings).length;
  const stepsIn = (work: number): number => Math.floor(work / (points * transforms));
  // However rough the problem is, the bulk of its wave must be followed.
  const forBulk = isRoughG ? lag.stepsFor(SETTLED) : foretold;
  const most = Math.min(
    stepsIn(MOST_WORK.smooth),
    gainsLittle ? Math.max(stepsIn(MOST_WORK.rough[dimension - 1]), forBulk) : Infinity,
  );
  const steps = Math.ceil(clamp(Math.min(needed, most), fewest, MOST_STEPS));
  // At a low order, half of the steps still meet the tolerance. A forecast stops at the most steps, and may need more.
  const misses =
    steps < (gainsLittle ? STEP_SHARE : 1) * needed ||
    (steps === MOST_STEPS && lag.error(steps) > settings.tolerance);
  return {
    change: { steps, order: settings.order },
    ...(misses && { limit: describeLimit(steps, MOST_STEPS, gainsLittle) }),
  };
}
