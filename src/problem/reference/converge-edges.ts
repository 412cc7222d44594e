// Split steps under a potential with edges. The grid's top frequencies then say little of its error, so two grids are compared.
import type { Points, Wave } from "../../formula/wave.ts";
import { isLinear } from "../analysis/linear-part.ts";
import { pointsIn, refined, type BoxShape } from "../box/shape.ts";
import { growingSizing, type Strain } from "../box/sizing.ts";
import type { Equation } from "../equation.ts";
import type { Aim } from "./aim.ts";
import { highestEnergy } from "./edges.ts";
import { firstSteps, MOST_FIRST_STEPS, spacingsOf, stepsToAbsorb } from "./first-steps.ts";
import { change, splitStep, WHOLE_WALK, type Resolution } from "./split-step.ts";

/** A wave that turns by 2π in a step looks still, and an edge then feeds it without end. */
const MOST_RADIANS = 5;
/** Grid points times steps in one walk, for one and two directions. A driver that is not linear costs more at each. */
const MOST_WORK = { linear: [8e7, 3e8], other: [2e7, 6e7] };
/** A reference that is good enough is refined only by a walk as small as this. */
const LIGHT_WORK = 5e6;
/** A grid with more than this in its top frequencies is not worth walking to the end. */
const HEAVY_TAIL = 0.03;
/** The share of the change from half the grid that is left as error. With a wall cut off, the error only halves, and all is left. */
const ERROR_IN_A_CHANGE = 0.5;

/** Let the box grow as the wave asks, and then double the grid and shorten the step together. */
export function* refineAtEdges(
  equation: Equation,
  shown: Points,
  stops: number[],
  { tolerance, enough, heedsEnergies }: Aim,
  first?: BoxShape,
): Generator<number, Resolution> {
  const { dimension, driver, nu, T } = equation;
  const sizing = growingSizing(equation, tolerance, heedsEnergies);
  const larger = (shape: BoxShape, { tails, outside }: Strain): BoxShape | undefined =>
    sizing.after(shape, { outside, tails: tails.map((tail) => (tail > HEAVY_TAIL ? tail : 0)) });
  const mostWork = MOST_WORK[isLinear(driver) ? "linear" : "other"][dimension - 1];
  const stepsFor = (shape: BoxShape, fewest: number): number => {
    const still = Math.ceil((T * highestEnergy(nu, spacingsOf(equation, shape))) / MOST_RADIANS);
    return Math.max(
      fewest,
      stepsToAbsorb(equation, shape),
      Math.min(still, Math.floor(mostWork / pointsIn(shape))),
    );
  };

  let shape = first ?? sizing.first;
  let fewest = firstSteps(equation, MOST_FIRST_STEPS / dimension ** 2);
  let best: Resolution = { shape, steps: fewest, uncertainty: Infinity };
  let before: Wave | undefined;
  while (!shape.tooCoarse) {
    const tried = shape;
    const steps = stepsFor(shape, fewest);
    if (steps * pointsIn(shape) > (best.uncertainty < enough ? LIGHT_WORK : mostWork)) break;
    const grid = { shape, steps, sharp: true };
    // Stops would shorten the steps of a walk that has fewer, and the next walk's must be shorter still.
    const drawn = steps >= stops.length ? stops : WHOLE_WALK;
    const { waves, strain, cutOff } = yield* splitStep(equation, grid, shown, drawn, (soFar) =>
      Boolean(larger(tried, soFar)),
    );
    shape = larger(tried, strain) ?? tried;
    if (shape !== tried) {
      before = undefined;
      continue;
    }
    const end = waves[waves.length - 1];
    if (!before) {
      const coarse = { ...shape, modes: shape.modes.map((n) => n / 2) };
      const half = { shape: coarse, steps: Math.ceil(steps / 2), sharp: true };
      before = (yield* splitStep(equation, half, shown, WHOLE_WALK)).waves[1];
    }
    const uncertainty = Math.max((cutOff ? 1 : ERROR_IN_A_CHANGE) * change(end, before), ...strain.tails);
    best = { ...grid, uncertainty, walked: { end, strain }, ...(drawn === stops && { waves }) };
    const finer = refined(
      shape,
      shape.modes.map(() => Infinity),
      tolerance,
    );
    if (uncertainty < tolerance || !finer) break;
    // A direction that is as fine as it can be must still be compared with a coarser one.
    before = finer.modes.every((n, k) => n > tried.modes[k]) ? end : undefined;
    shape = finer;
    fewest = before ? 2 * steps : steps;
  }
  return best;
}
