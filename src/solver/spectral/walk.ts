import type { Points } from "../../formula/wave.ts";
import { reduce, type Reduction } from "../../problem/analysis/directions.ts";
import { modesFor, roomyShape, type BoxShape } from "../../problem/box/shape.ts";
import { fixedSizing, growingSizing, type Sizing } from "../../problem/box/sizing.ts";
import type { Equation } from "../../problem/equation.ts";
import { InputError } from "../../problem/problem.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { walkBack, type Progress, type WalkOptions } from "../walk.ts";
import { RegriddingStepper } from "./regridding.ts";
import type { SpectralSettings } from "./settings.ts";
import { boxFollowsSteps, sizingForSteps } from "./step-sizing.ts";
import type { Drawn, Rule } from "./stepper.ts";

/** Shares of the amplitude in the top fifth of the frequencies: for a roomy box to double the modes, and to warn at the cap. */
const REFINE_ABOVE = 1e-5;
const WARN_ABOVE = 2e-3;
/** The share of the tolerance that the box may take, along one direction and along more, where a finer box costs far more. */
const BOX_SHARE = [0.02, 0.3];

export type FitSettings = SpectralSettings & Rule;

export function reduced(equation: Equation): Reduction {
  const reduction = reduce(equation);
  if (!reduction)
    throw new InputError("The exact fit cannot follow more than three directions. Use trained networks.");
  return reduction;
}

/** Can it take a step of negative length, as the fourth order does? Any damping would then blow up. */
export const runsBackwards = ({ c }: Equation): boolean => c[0] === 0;

export const sizingFor = (equation: Equation, tolerance: number): Sizing =>
  growingSizing(equation, BOX_SHARE[Math.min(equation.dimension, 2) - 1] * tolerance);

export async function* exactFitWalk(
  equation: Equation,
  settings: FitSettings,
  shown: Points | Drawn,
  { stride = 1 }: WalkOptions = {},
): AsyncGenerator<Progress> {
  const reduction = reduced(equation);
  const sizing = settings.keepsRoomyBox
    ? fixedSizing(roomyShape(reduction.equation), REFINE_ABOVE)
    : boxFollowsSteps(reduction.equation, settings)
      ? sizingForSteps(reduction.equation, settings)
      : sizingFor(reduction.equation, settings.tolerance);
  yield* walkInBox(reduction.equation, settings, sizing, inDirections(shown, reduction, stride));
}

/** Walk back, carrying the wave into a better box whenever the present one no longer holds the wave. Gives the last box. */
export async function* walkInBox(
  equation: Equation,
  settings: FitSettings,
  sizing: Sizing,
  drawn: Drawn,
): AsyncGenerator<Progress, BoxShape> {
  if (partsOfStep(settings).length > 1 && !runsBackwards(equation))
    throw new InputError(
      "The fourth order steps backwards in time, which only a wave can. Use the second order.",
    );
  const stepper = new RegriddingStepper(equation, settings, sizing, drawn);
  yield* walkBack(stepper, settings.steps);

  const { shape, boxes } = stepper;
  const cap = modesFor(Infinity, equation.dimension);
  const tail = Math.max(0, ...boxes.flatMap((box) => box.tails.filter((_, k) => box.shape.modes[k] >= cap)));
  if (tail > WARN_ABOVE) {
    yield {
      kind: "warning",
      message: `The grid is at its cap of ${shape.modes.join(" × ")} modes, and its top frequencies still hold ${(100 * tail).toPrecision(2)}% of the amplitude. Fine detail is missing: smooth the problem’s formulas, or narrow the window.`,
    };
  }
  if (shape.tooCoarse) {
    yield {
      kind: "warning",
      message: `The problem has a spike or a ripple that is finer than the grid’s cap of ${shape.modes.join(" × ")} modes, so the answer may leave it out. Widen that feature, or narrow the window.`,
    };
  }
  return shape;
}

function inDirections(shown: Points | Drawn, { toReduced }: Reduction, stride: number): Drawn {
  if (!("at" in shown)) {
    const points = toReduced(shown);
    return { of: "u", at: (j) => (j % stride === 0 ? points : undefined) };
  }
  return {
    of: shown.of,
    at(j) {
      const points = shown.at(j);
      return points && toReduced(points);
    },
  };
}
