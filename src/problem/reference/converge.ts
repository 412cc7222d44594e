// Refining split steps until the answer stops changing.
import { isZero } from "../../formula/algebra/algebra.ts";
import { type Points, type Wave } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { safeTimeStep } from "../analysis/features/narrow-features.ts";
import { measureScales } from "../analysis/scales.ts";
import { isDamped } from "../box/damped.ts";
import { pointsIn, refined, roomyShape, type BoxShape } from "../box/shape.ts";
import { growingSizing } from "../box/sizing.ts";
import { SLIGHT, widerBox } from "../box/widening.ts";
import { halfWidths, type Equation } from "../equation.ts";
import { convergeDamped } from "./converge-damped.ts";
import { change, splitStep, type Resolution } from "./split-step.ts";

/** For one and two directions. */
const TOLERANCES = [1e-4, 1e-3];
/** Grid points times steps, for one run. Version 1 had less, since nothing was shown until its reference was ready. */
const MOST_WORK = { roomy: 1.5e7, growing: 8e7 };
const MOST_ROUNDS = 16;
const WHOLE_WALK = [1, 0];

const MOST_FIRST_STEPS = 400;

function firstSteps(equation: Equation, most = MOST_FIRST_STEPS): number {
  const { nu, T, dimension, driver } = equation;
  const { amplitude, wavenumber, driverRate } = measureScales(equation);
  const phase = T * ((nu * wavenumber ** 2) / 2 + driverRate);
  const wanted = Math.max(clamp((16 * phase) / dimension, 8, most), T / safeTimeStep(equation, amplitude));
  return isZero(driver) ? 1 : Math.ceil(wanted);
}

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

/** Halving a step of second order leaves a third of the change as error. */
const ERROR_IN_A_CHANGE = 1 / 3;
/** The share of the padding that the fastest wave on the grid may cross in a step, and still be absorbed. */
const PAD_IN_A_STEP = 0.25;

/** With fewer steps between stops, rounding them up to a whole number would spoil the halving. */
const STEPS_BETWEEN_STOPS = 4;

/** A reference need not be finer than this share of what the run aims at. */
const SHARE_OF_RUN_TOLERANCE = 0.05;

/** Let the box grow as the wave asks, and then halve the step. */
function* refineInTurn(
  equation: Equation,
  shown: Points,
  stops: number[],
  tolerance: number,
  first?: BoxShape,
): Generator<number, Resolution> {
  const { nu, T, driver } = equation;
  const sizing = growingSizing(equation, tolerance);
  const stepsToAbsorb = ({ absorbs, pads, modes }: BoxShape): number[] =>
    halfWidths(equation).map((L, k) => {
      const fastest = (nu * Math.PI * modes[k]) / (2 * (L + pads[k]));
      return absorbs ? Math.ceil((fastest * T) / (PAD_IN_A_STEP * pads[k])) : 1;
    });

  let shape = first ?? sizing.first;
  let steps = firstSteps(equation, MOST_FIRST_STEPS / equation.dimension ** 2);
  let best: Resolution = { shape, steps, uncertainty: Infinity };
  let before: Wave | undefined;
  for (let round = 0; round < 2 * MOST_ROUNDS && !shape.tooCoarse; round++) {
    steps = Math.max(steps, ...stepsToAbsorb(shape));
    if (steps * pointsIn(shape) > MOST_WORK.growing) break;
    const tried = shape;
    const drawn = steps >= STEPS_BETWEEN_STOPS * stops.length ? stops : WHOLE_WALK;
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
    const moved = change(end, before);
    best = {
      shape,
      steps,
      uncertainty: Math.max(moved, ...strain.tails),
      walked: { end, strain },
      ...(drawn === stops && { waves }),
    };
    if (ERROR_IN_A_CHANGE * moved < tolerance)
      return { ...best, uncertainty: Math.max(ERROR_IN_A_CHANGE * moved, ...strain.tails) };
    before = end;
    steps *= 2;
  }
  return best;
}

/** Past this, a numerical reference is too rough to judge anything by. */
export const USABLE = 0.02;

const MOST_WIDENINGS = 3;
/** A walk in a wider box may take this many times the work of any other. */
const WORK_TO_WIDEN = 4;

/** The exact fit has the same kind of box, so the two would agree on a wave that the box has lost. */
function* checkedInWiderBox(
  equation: Equation,
  shown: Points,
  converging: Generator<number, Resolution>,
  refineFrom: (shape: BoxShape) => Generator<number, Resolution>,
): Generator<number, Resolution> {
  let found = yield* converging;
  for (let round = 0; round < MOST_WIDENINGS; round++) {
    const { walked, steps, uncertainty } = found;
    const shape = walked && uncertainty < USABLE && widerBox(equation, found.shape, walked.strain);
    if (!shape) return found;
    if (shape.tooCoarse || steps * pointsIn(shape) > WORK_TO_WIDEN * MOST_WORK.growing) break;
    const agrees = (end: Wave): boolean => change(end, walked.end) < Math.max(SLIGHT, uncertainty);
    const { waves, strain } = yield* splitStep(equation, { shape, steps }, shown, WHOLE_WALK);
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
    refineInTurn(equation, shown, WHOLE_WALK, TOLERANCES[equation.dimension - 1], shape),
  );

export function convergeInGrowingBox(
  equation: Equation,
  shown: Points,
  stops: number[],
  runTolerance = 0,
  finest = TOLERANCES[equation.dimension - 1],
): Generator<number, Resolution> {
  const tolerance = Math.max(finest, SHARE_OF_RUN_TOLERANCE * runTolerance);
  if (isDamped(equation)) return convergeDamped(equation, shown, tolerance);
  const refineFrom = (shape?: BoxShape): Generator<number, Resolution> =>
    refineInTurn(equation, shown, stops, tolerance, shape);
  return checkedInWiderBox(equation, shown, refineFrom(), refineFrom);
}
