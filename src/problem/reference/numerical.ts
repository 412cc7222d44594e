import { emptyWave, mass, turn, type Points, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { reduce } from "../analysis/directions.ts";
import { readsZ, toEquation, type Equation } from "../equation.ts";
import { InputError, type Problem } from "../problem.ts";
import { shownPoints, toCurves } from "../slices.ts";
import { aimOf, ROUGHEST, USABLE, type Aim, type AimRules } from "./aim.ts";
import { convergeInGrowingBox, convergeInRoomyBox } from "./converge.ts";
import { convergeInStates } from "./converge-states.ts";
import { findProduct, type Product } from "./factors.ts";
import { alongRay, radialSolution } from "./radial.ts";
import type { Reference } from "./reference.ts";
import { splitStep, type Resolution, type Solution } from "./split-step.ts";

/** The errors of a product's d factors add up, so each is solved to this over d. */
const PRODUCT_TOLERANCE = 5e-4;

/** It is not known how many rounds of refining are needed, so each stands for this share of what is left. */
const SHARE_OF_A_ROUND = 0.15;

export interface ReferenceRules extends AimRules {
  /** Does the box start small and grow with the wave? Otherwise it is roomy from the start. */
  growsBox: boolean;
  /** Is a product of 1-D problems solved factor by factor? */
  findsProducts: boolean;
}

type Solving = Generator<number, Solution | undefined>;

function* drawn(
  converging: Generator<number, Resolution>,
  equation: Equation,
  shown: Points,
  stops: number[],
  roughest = USABLE,
): Solving {
  const { uncertainty, waves, ...grid } = yield* converging;
  if (!(uncertainty < roughest)) return undefined;
  return { uncertainty, waves: waves ?? (yield* splitStep(equation, grid, shown, stops)).waves };
}

/** By stationary states where they converge, and otherwise by split steps, or by whichever gets closer. */
function* directly(equation: Equation, shown: Points, stops: number[], aim: Aim, growsBox: boolean): Solving {
  const inStates = yield* convergeInStates(equation, shown, aim.tolerance);
  const uncertainty = inStates?.uncertainty ?? Infinity;
  if (uncertainty < aim.enough) return inStates?.drawn(stops);
  const converging = growsBox
    ? convergeInGrowingBox(equation, shown, stops, aim)
    : convergeInRoomyBox(equation, shown);
  const inSteps = yield* drawn(converging, equation, shown, stops, aim.usable);
  const better = aim.enough > aim.tolerance && uncertainty < (inSteps?.uncertainty ?? ROUGHEST);
  return better ? inStates?.drawn(stops) : inSteps;
}

function* multiplied({ middle, factors }: Product, { dimension, x }: Points, stops: number[]): Solving {
  const places = [...new Set(x)];
  const placeOf = new Map(places.map((place, n) => [place, n]));
  const line = { dimension: 1, x: Float64Array.from(places) };
  const count = x.length / dimension;
  const waves = stops.map(() => ({
    re: new Float64Array(count).fill(middle[0]),
    im: new Float64Array(count).fill(middle[1]),
  }));
  const factor = emptyWave(count);
  let uncertainty = 0;
  for (const { equation, coordinates } of factors) {
    const converging = convergeInGrowingBox(equation, line, stops, {
      ...aimOf(equation),
      tolerance: PRODUCT_TOLERANCE / dimension,
    });
    const solved = yield* drawn(converging, equation, line, stops);
    if (!solved) return undefined;
    uncertainty += coordinates.length * solved.uncertainty;
    for (const k of coordinates) {
      const at = range(count).map((p) => placeOf.get(x[p * dimension + k]) as number);
      solved.waves.forEach(({ re, im }, n) => {
        at.forEach((place, p) => {
          factor.re[p] = re[place];
          factor.im[p] = im[place];
        });
        turn(waves[n], factor.re, factor.im);
      });
    }
  }
  return { uncertainty, waves };
}

/**
 * A converged solution at step M and at every step that `stride` divides, if one can be had. The problem
 * must vary along at most two directions, be a product of 1-D problems, or be real and radial.
 * It yields roughly how much is done.
 */
export function* numericalReference(
  problem: Problem,
  steps: number,
  rules: ReferenceRules,
  stride = 1,
  runTolerance?: number,
): Generator<number, Reference | undefined> {
  const whole = toEquation(problem);
  const reduction = reduce(whole);
  const stops = [
    steps,
    ...range(Math.ceil(steps / stride))
      .map((n) => n * stride)
      .reverse(),
  ];

  let rounds: Solving;
  let roughest = USABLE;
  if (reduction && reduction.equation.dimension <= 2) {
    const { equation } = reduction;
    const shown = reduction.toReduced(shownPoints(problem));
    const aim = aimOf(equation, rules, rules.growsBox ? runTolerance : 0);
    rounds = directly(equation, shown, stops, aim, rules.growsBox);
    roughest = ROUGHEST;
  } else {
    const product = rules.findsProducts && !readsZ(whole) && (yield* findProduct(whole));
    const ray = product ? undefined : alongRay(whole);
    if (product) rounds = multiplied(product, shownPoints(problem), stops);
    else if (ray) rounds = radialSolution(ray, shownPoints(problem), stops);
    else return undefined;
  }

  const solution = yield* withProgress(rounds);
  if (!solution || !(solution.uncertainty < roughest)) return undefined;
  const { uncertainty, waves } = solution;
  const atStep = new Map(stops.map((j, n) => [j, waves[n]]));
  if (!Number.isFinite(mass(atStep.get(0) as Wave))) return undefined;
  return { kind: "numerical", uncertainty, at: (j) => toCurves(atStep.get(j) as Wave, problem) };
}

/** Each round yields its own share, and this yields the share of them all. */
function* withProgress(rounds: Solving): Solving {
  try {
    let finished = 0;
    let share = 0;
    for (let next = rounds.next(); ; next = rounds.next()) {
      if (next.done) return next.value;
      if (next.value <= share) finished++;
      share = next.value;
      yield 1 - (1 - SHARE_OF_A_ROUND) ** (finished + share);
    }
  } catch (error) {
    // G may be finite where the networks train, and yet not over the whole periodic box.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
