import { mass, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { reduce, type Reduction } from "../analysis/directions.ts";
import { toEquation } from "../equation.ts";
import { InputError, isOfVersion1, type Problem } from "../problem.ts";
import { shownPoints, toCurves } from "../slices.ts";
import { convergeInGrowingBox, convergeInRoomyBox } from "./converge.ts";
import type { Reference } from "./reference.ts";
import { splitStep } from "./split-step.ts";

/** Past this, a numerical reference is too rough to judge anything by. */
const USABLE = 0.02;

/** It is not known how many rounds of refining are needed, so each stands for this share of what is left. */
const SHARE_OF_A_ROUND = 0.15;

/**
 * A converged split-step solution at step M and at every step that `stride` divides, if the problem varies along
 * at most two directions and one can be had. It yields roughly how much is done.
 */
export function* numericalReference(
  problem: Problem,
  steps: number,
  stride = 1,
  runTolerance?: number,
): Generator<number, Reference | undefined> {
  const reduction = reduce(toEquation(problem));
  if (!reduction || reduction.equation.dimension > 2) return undefined;
  const shown = reduction.toReduced(shownPoints(problem));
  const converge = isOfVersion1(problem) ? convergeInRoomyBox : convergeInGrowingBox;
  const stops = [
    steps,
    ...range(Math.ceil(steps / stride))
      .map((n) => n * stride)
      .reverse(),
  ];

  function* solve({ equation }: Reduction): Generator<number, Reference | undefined> {
    const { uncertainty, waves: drawn, ...grid } = yield* converge(equation, shown, stops, runTolerance);
    if (!(uncertainty < USABLE)) return undefined;
    const waves = drawn ?? (yield* splitStep(equation, grid, shown, stops)).waves;
    const atStep = new Map(stops.map((j, n) => [j, waves[n]]));
    if (!Number.isFinite(mass(atStep.get(0) as Wave))) return undefined;
    return { kind: "numerical", uncertainty, at: (j) => toCurves(atStep.get(j) as Wave, problem) };
  }

  try {
    const rounds = solve(reduction);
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
