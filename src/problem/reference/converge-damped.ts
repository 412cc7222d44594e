// Refining the reference of a damped equation. Its step, its grid and its box are each tested by changing them.
import { isZero } from "../../formula/algebra/algebra.ts";
import { mass, type Points, type Wave } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { safeTimeStep } from "../analysis/features/narrow-features.ts";
import { measureScales } from "../analysis/scales.ts";
import { dampedShape, withDriftInSight } from "../box/damped.ts";
import { pathReach } from "../box/path-reach.ts";
import { pointsIn, refined, type BoxShape } from "../box/shape.ts";
import { readsZ, type Equation } from "../equation.ts";
import { change, splitStep, type Grid, type Resolution } from "./split-step.ts";

const FEWEST_STEPS = [8, 4];
/** A rough answer is checked first, so that there is one to fall back on when the work runs out. */
const ROUGH = 5e-3;
/** Grid points times steps, for all the walks together, along one direction and along two: to get a rough answer, and to better it. */
const MOST_WORK = { rough: [2e7, 4e7], fine: [2.5e6, 8e6] };
/** A step takes about this many times as long if the driver reads Z. */
const WORK_FOR_Z = 4;
/** The most times the paths' reach that a box may hold. */
const MOST_ROOM = 4;
/** The most and the least that halving the step is taken to divide the error by: second order, and a half. */
const GAINS = { most: 4, least: Math.SQRT2 };

const gap = (a: Wave, b: Wave): number => (Number.isFinite(mass(a) + mass(b)) ? change(a, b) : Infinity);

export function* convergeDamped(
  equation: Equation,
  shown: Points,
  tolerance: number,
): Generator<number, Resolution> {
  const { dimension, driver, T } = equation;
  let work = 0;
  let mostWork = MOST_WORK.rough;
  /** u at t = 0. Nothing, if it would take too long. */
  function* walk(grid: Grid): Generator<number, Wave | undefined> {
    work += grid.steps * pointsIn(grid.shape) * (readsZ(equation) ? WORK_FOR_Z : 1);
    if (grid.shape.tooCoarse || work > mostWork[dimension - 1]) return undefined;
    return (yield* splitStep(equation, grid, shown, [1, 0])).waves[1];
  }

  const toTouchDriver = T / safeTimeStep(withDriftInSight(equation), measureScales(equation).amplitude);
  let steps = isZero(driver) ? 1 : Math.ceil(Math.max(FEWEST_STEPS[dimension - 1], toTouchDriver));
  let shape = dampedShape(equation);
  let room = 1;
  let lastChange = Infinity;
  const errors = { steps: isZero(driver) ? 0 : Infinity, grid: Infinity, box: shape.turns ? Infinity : 0 };
  const soFar = (): Resolution => ({ shape, steps, uncertainty: errors.steps + errors.grid + errors.box });

  /** Each of these gives the answer to go on from, or nothing if it can do no more. */
  function* halveStep(end: Wave): Generator<number, Wave | undefined> {
    const finer = yield* walk({ shape, steps: 2 * steps });
    if (!finer) return undefined;
    const moved = gap(finer, end);
    const gain = lastChange < Infinity ? clamp(lastChange / moved || 0, GAINS.least, GAINS.most) : 2;
    errors.steps = moved / (gain - 1);
    lastChange = moved;
    steps *= 2;
    return finer;
  }

  function* refineGrid(end: Wave): Generator<number, Wave | undefined> {
    // A coarser grid is cheaper to compare with, and is often enough.
    const isFirst = errors.grid === Infinity;
    const other = isFirst ? { ...shape, modes: shape.modes.map((n) => n / 2) } : doubled(shape);
    const found = other && (yield* walk({ shape: other, steps }));
    if (!found) return undefined;
    errors.grid = Math.min(gap(found, end), 1) / 2;
    if (isFirst) return end;
    shape = other;
    return found;
  }

  function* widenBox(end: Wave): Generator<number, Wave | undefined> {
    const { widening } = pathReach(equation);
    const fresh = dampedShape(equation, widening * room);
    // The first check keeps the modes. If it fails, the next ones must not fail for a coarser grid.
    const least = (room > 1 && doubled(shape)) || shape;
    const wider = { ...fresh, modes: fresh.modes.map((n, k) => Math.max(n, least.modes[k])) };
    const found = widening * room < MOST_ROOM ? yield* walk({ shape: wider, steps }) : undefined;
    if (!found) return undefined;
    errors.box = gap(found, end);
    if (errors.box <= Math.max(tolerance, errors.steps, 2 * errors.grid)) return end;
    room *= widening;
    shape = wider;
    Object.assign(errors, { steps: isZero(driver) ? 0 : Infinity, grid: Infinity, box: Infinity });
    lastChange = Infinity;
    return found;
  }

  let end = yield* walk({ shape, steps });
  for (const aim of [Math.max(ROUGH, tolerance), tolerance]) {
    while (end && (errors.steps > aim || errors.grid > aim || errors.box === Infinity)) {
      const improve = errors.steps > aim ? halveStep : errors.grid > aim ? refineGrid : widenBox;
      end = yield* improve(end);
    }
    mostWork = MOST_WORK.fine;
  }
  return soFar();
}

const doubled = (shape: BoxShape): BoxShape | undefined =>
  refined(
    shape,
    shape.modes.map(() => 1),
    0,
  );
