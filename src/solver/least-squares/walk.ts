import type { Settings } from "../../experiment/settings.ts";
import type { Points } from "../../formula/wave.ts";
import { reduce } from "../../problem/directions.ts";
import type { Equation } from "../../problem/equation.ts";
import { firstShape, refined, type BoxShape } from "../../problem/periodic-box.ts";
import { InputError } from "../../problem/problem.ts";
import { DivergenceError, walkBack, type Progress } from "../walk.ts";
import { spectralStepper } from "./stepper.ts";

/** Shares of the amplitude in the top fifth of the frequencies: to double the modes, and to warn at the cap. */
const REFINE_ABOVE = 1e-5;
const WARN_ABOVE = 2e-3;

/** Walk back with the exact fit, starting again on a finer grid whenever the wave outgrows the present one. */
export async function* leastSquaresWalk(
  equation: Equation,
  settings: Settings,
  shown: Points | ((j: number) => Points),
): AsyncGenerator<Progress> {
  const reduction = reduce(equation);
  if (!reduction) throw new InputError("The exact fit cannot follow more than three directions. Use adam.");
  const fixed = typeof shown === "function" ? undefined : reduction.toReduced(shown);
  const points = (j: number): Points => fixed ?? reduction.toReduced((shown as (j: number) => Points)(j));

  for (let shape: BoxShape | undefined = firstShape(reduction.equation); shape;) {
    const [stepper, present]: [ReturnType<typeof spectralStepper>, BoxShape] = [
      spectralStepper(reduction.equation, settings, shape, points),
      shape,
    ];
    // Steps are held back until it is sure that their grid stands.
    const held: Progress[] = [];
    try {
      for await (const progress of walkBack(stepper, settings.steps)) {
        if ((shape = refined(present, stepper.tails(), REFINE_ABOVE))) break;
        if (progress.kind === "step") held.push(progress);
        yield { kind: "working", fraction: held.length / settings.steps, losses: [] };
      }
    } catch (error) {
      if (error instanceof DivergenceError) yield* held;
      throw error;
    }
    if (shape) continue;

    yield* held;
    const tail = Math.max(...stepper.tails());
    if (tail > WARN_ABOVE) {
      yield {
        kind: "warning",
        message: `The grid is at its cap of ${present.modes.join(" × ")} modes, and its top frequencies still hold ${(100 * tail).toPrecision(2)}% of the amplitude. Fine detail is missing: smooth G and f, or narrow the window.`,
      };
    }
  }
}
