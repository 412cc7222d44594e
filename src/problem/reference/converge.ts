// Refining split steps until the answer stops changing.
import { isZero } from "../../formula/algebra/algebra.ts";
import { mentions } from "../../formula/tree.ts";
import { type Points, type Wave } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { isDamped } from "../box/damped.ts";
import { pointsIn, refined, roomyShape, type BoxShape } from "../box/shape.ts";
import { growingSizing } from "../box/sizing.ts";
import { SLIGHT, widerBox } from "../box/widening.ts";
import type { Equation } from "../equation.ts";
import { aimOf, TOLERANCES, USABLE, type Aim } from "./aim.ts";
import { convergeDamped } from "./converge-damped.ts";
import { refineAtEdges } from "./converge-edges.ts";
import { firstSteps, MOST_FIRST_STEPS, stepsToAbsorb } from "./first-steps.ts";
import { change, splitStep, WHOLE_WALK, type Resolution } from "./split-step.ts";

/** Grid points times steps, for one run. Version 1 had less, since nothing was shown until its reference was ready. */
const MOST_WORK = { roomy: 1.5e7, growing: 8e7 };
const MOST_ROUNDS = 16;

/** Version 1's rule: refine the steps, the modes and a roomy box together. */
function* refineTogether(equation: Equation, shown: Points): Generator<number, Resolution> {
  const tolerance = TOLERANCES[equation.dimension - 1];
  let next: Resolution = { shape: roomyShape(equation), steps: firstSteps(equation), uncertainty: Infinity };
  if (next.shape.tooCoarse) return next;
  let best = next;
  let before: Wave | undefined;

  for (let round = 0; round < MOST_ROUNDS && next.steps * pointsIn(next.shape) <= MOST_WORK.roomy; round++) {
    const { waves, strain } = yield* splitStep(equation, next, shown, WHOLE_WALK);
    best = { ...next, uncertainty: change(waves[1], before), walked: { end: waves[1], strain } };
    if (best.uncertainty < tolerance)
      return { ...best, uncertainty: Math.max(best.uncertainty, ...strain.tails) };
    const shape = refined(next.shape, strain.tails, tolerance / 10) ?? next.shape;
    const steps = isZero(equation.driver) ? 1 : 2 * next.steps;
    next = { ...next, shape: { ...shape, pads: shape.pads.map((pad) => 1.1 * pad) }, steps };
    before = waves[1];
  }
  return best;
}

/** With fewer steps between stops, rounding them up to a whole number would spoil the halving. */
const STEPS_BETWEEN_STOPS = 4;
/** A change shows the error of steps that are between these many times shorter. */
const LEAST_SHORTENING = 1.5;
const MOST_SHORTENING = 3;

/** The steps of a walk that draws at every stop, and so takes a whole number between each two. */
const stepsWithStops = (steps: number, stops: number[]): number =>
  stops.slice(1).reduce((sum, to, n) => sum + Math.ceil((steps * (stops[n] - to)) / stops[0]), 0);

/** Let the box grow as the wave asks, and then halve the step. */
function* refineInTurn(
  equation: Equation,
  shown: Points,
  stops: number[],
  { tolerance, heedsEnergies }: Aim,
  first?: BoxShape,
): Generator<number, Resolution> {
  const { driver } = equation;
  const sizing = growingSizing(equation, tolerance, heedsEnergies);
  let shape = first ?? sizing.first;
  let steps = firstSteps(equation, MOST_FIRST_STEPS / equation.dimension ** 2);
  let best: Resolution = { shape, steps, uncertainty: Infinity };
  let before: { end: Wave; steps: number } | undefined;
  for (let round = 0; round < 2 * MOST_ROUNDS && !shape.tooCoarse; round++) {
    steps = Math.max(steps, stepsToAbsorb(equation, shape));
    if (steps * pointsIn(shape) > MOST_WORK.growing) break;
    const tried = shape;
    const drawing = stepsWithStops(steps, stops);
    // A round that may be the last draws the frames. But stops change where a driver is read in time, so two rounds under
    // one that moves must both draw, or neither.
    const draws = mentions(driver, "t") ? steps >= STEPS_BETWEEN_STOPS * stops.length : Boolean(before);
    const drawn = draws && drawing * pointsIn(shape) <= MOST_WORK.growing ? stops : WHOLE_WALK;
    const { waves, strain } = yield* splitStep(equation, { shape, steps }, shown, drawn, (soFar) =>
      Boolean(sizing.after(tried, soFar)),
    );
    shape = sizing.after(tried, strain) ?? tried;
    if (shape !== tried) {
      // Too long a step also fills the top frequencies, where a wave turns by π in one.
      if (!isZero(driver) && pointsIn(shape) > pointsIn(tried)) steps = Math.ceil(steps * Math.SQRT2);
      continue;
    }
    const end = waves[waves.length - 1];
    const moved = change(end, before?.end);
    const taken = drawn === stops ? drawing : steps;
    // The steps are of second order, so halving them leaves a third of the change as error.
    const error = moved / (clamp(taken / (before?.steps ?? 1), LEAST_SHORTENING, MOST_SHORTENING) ** 2 - 1);
    best = {
      shape,
      steps,
      uncertainty: Math.max(moved, ...strain.tails),
      walked: { end, strain },
      ...(drawn === stops && { waves }),
    };
    if (error < tolerance) return { ...best, uncertainty: Math.max(error, ...strain.tails) };
    before = { end, steps: taken };
    steps = Math.max(2 * steps, Math.ceil(LEAST_SHORTENING * taken));
  }
  return best;
}

const MOST_WIDENINGS = 3;
/** A walk in a wider box may take this many times the work of any other. */
const WORK_TO_WIDEN = 4;

/** The exact fit has the same kind of box, so the two would agree on a wave that the box has lost. */
function* checkedInWiderBox(
  equation: Equation,
  shown: Points,
  converging: Generator<number, Resolution>,
  refineFrom: (shape: BoxShape) => Generator<number, Resolution>,
  usable = USABLE,
): Generator<number, Resolution> {
  let found = yield* converging;
  for (let round = 0; round < MOST_WIDENINGS; round++) {
    const { walked, steps, uncertainty } = found;
    const shape = walked && uncertainty < usable && widerBox(equation, found.shape, walked.strain);
    if (!shape) return found;
    if (shape.tooCoarse || steps * pointsIn(shape) > WORK_TO_WIDEN * MOST_WORK.growing) break;
    const agrees = (end: Wave): boolean => change(end, walked.end) < Math.max(SLIGHT, uncertainty);
    const { waves, strain } = yield* splitStep(equation, { ...found, shape }, shown, WHOLE_WALK);
    // A wave that speeds up out there can outrun the grid, and then agreement shows nothing.
    const held = Math.max(...strain.tails) < SLIGHT + 2 * Math.max(...walked.strain.tails);
    if (held && agrees(waves[1])) return found;
    const wider = yield* refineFrom(shape);
    if (wider.walked && wider.uncertainty < SLIGHT && agrees(wider.walked.end)) return found;
    found = wider;
  }
  return { ...found, uncertainty: Infinity };
}

export const convergeInRoomyBox = (equation: Equation, shown: Points): Generator<number, Resolution> =>
  checkedInWiderBox(equation, shown, refineTogether(equation, shown), (shape) =>
    refineInTurn(equation, shown, WHOLE_WALK, aimOf(equation), shape),
  );

export function convergeInGrowingBox(
  equation: Equation,
  shown: Points,
  stops: number[],
  aim: Aim = aimOf(equation),
): Generator<number, Resolution> {
  if (isDamped(equation)) return convergeDamped(equation, shown, aim.tolerance);
  const refine = aim.followsEdges ? refineAtEdges : refineInTurn;
  const refineFrom = (shape?: BoxShape): Generator<number, Resolution> =>
    refine(equation, shown, stops, aim, shape);
  return checkedInWiderBox(equation, shown, refineFrom(), refineFrom, aim.usable);
}
