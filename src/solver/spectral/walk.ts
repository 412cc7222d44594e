import type { Settings } from "../../experiment/settings.ts";
import type { Points } from "../../formula/wave.ts";
import { reduce, type Reduction } from "../../problem/analysis/directions.ts";
import type { Equation } from "../../problem/equation.ts";
import { firstShape, refined, type BoxShape } from "../../problem/periodic-box.ts";
import { InputError } from "../../problem/problem.ts";
import { DivergenceError, walkBack, type Progress } from "../walk.ts";
import { spectralStepper, type Drawn } from "./stepper.ts";

/** Shares of the amplitude in the top fifth of the frequencies: to double the modes, and to warn at the cap. */
const REFINE_ABOVE = 1e-5;
const WARN_ABOVE = 2e-3;

/** Walk back with the exact fit, starting again on a finer grid whenever the present one no longer resolves the wave. */
export async function* leastSquaresWalk(
  equation: Equation,
  settings: Settings,
  shown: Points | Drawn,
): AsyncGenerator<Progress> {
  const reduction = reduce(equation);
  if (!reduction) throw new InputError("The exact fit cannot follow more than three directions. Use adam.");
  const drawn = inDirections(shown, reduction);

  for (let shape: BoxShape | undefined = firstShape(reduction.equation); shape;) {
    const present: BoxShape = shape;
    const stepper = spectralStepper(reduction.equation, settings, present, drawn);
    // Steps are held back until it is sure that the grid needs no refining.
    const held: Progress[] = [];
    try {
      for await (const progress of walkBack(stepper, settings.steps)) {
        shape = refined(present, stepper.tails(), REFINE_ABOVE);
        if (shape) break;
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

function inDirections(shown: Points | Drawn, { toReduced }: Reduction): Drawn {
  if ("at" in shown) return { of: shown.of, at: (j) => toReduced(shown.at(j)) };
  const points = toReduced(shown);
  return { of: "u", at: () => points };
}
