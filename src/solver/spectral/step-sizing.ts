// The box of a wave whose M is foretold: no finer than its time steps can use.
import { switchesInSpace } from "../../problem/analysis/linear-part.ts";
import { polesOnWalls } from "../../problem/analysis/poles.ts";
import { breaksOf } from "../../problem/box/damped.ts";
import { growingSizing, type Sizing } from "../../problem/box/sizing.ts";
import { halfWidths, type Equation } from "../../problem/equation.ts";
import { partsOfStep } from "../scheme/composition.ts";
import type { SpectralSettings } from "./settings.ts";

/** The share of the tolerance that the box may take, along one direction and along two. */
export const WAVE_BOX_SHARE = [0.1, 0.3];
/** A grid is fine enough for a jump once its shortest wave should turn by this many radians in a step, which turns it by π/2. */
const MOST_RADIANS = [50, 8];
/** Top frequencies that hold more than this are the wave's own. */
const THROWN_OFF = 0.02;

/** A grid shifts the energies beside a jump, a corner or a pole of V. That costs about this many times what its top frequencies hold. */
const TAIL_WEIGHT = { jump: 20, corner: 5 };

/** In two dimensions a wider box is a coarser one, which a jump cannot afford. It widens only for this share of the wave. */
const WORTH_COARSENING = 0.3;

export const isForetold = ({ c, dimension }: Equation, settings: SpectralSettings): boolean =>
  Boolean(settings.foretellsSteps) && settings.scheme === "symmetric" && c[0] === 0 && dimension <= 2;

/** Has the potential a jump or a pole? That lowers the order of any scheme. */
export const isRough = (equation: Equation): boolean =>
  switchesInSpace(equation.driver).length > 0 || polesOnWalls(equation).length > 0;

/** A smooth wave on a line keeps the finer box at second order. That is cheap, and leaves the time step's own error to be studied. */
export const boxFollowsSteps = (equation: Equation, settings: SpectralSettings): boolean =>
  isForetold(equation, settings) &&
  (settings.order === "fourth" ||
    equation.dimension > 1 ||
    isRough(equation) ||
    breaksOf(equation.driver).length > 0);

/** At a jump each step throws off short waves that the true wave lacks. They fill the top of any grid, so they do not refine it. */
export function sizingForSteps(
  equation: Equation,
  settings: SpectralSettings,
  { first, after }: Sizing = growingSizing(
    equation,
    WAVE_BOX_SHARE[equation.dimension - 1] * settings.tolerance,
    true,
  ),
): Sizing {
  const { nu, T, dimension, driver } = equation;
  const jumps = switchesInSpace(driver).length > 0;
  if (!isRough(equation) && breaksOf(driver).length === 0) return { first, after };
  const weight = dimension > 1 ? 1 : TAIL_WEIGHT[jumps ? "jump" : "corner"];
  const span = (partsOfStep(settings)[0] * T) / settings.steps;
  const shortest = Math.sqrt((2 * MOST_RADIANS[dimension - 1]) / (nu * span));
  const shown = halfWidths(equation);
  return {
    first,
    after(shape, strain) {
      const isFine = (k: number): boolean =>
        (Math.PI * shape.modes[k]) / (2 * (shown[k] + shape.pads[k])) >= shortest;
      const tails = strain.tails.map((tail, k) => (tail < THROWN_OFF && isFine(k) ? 0 : weight * tail));
      const keepsWidth = dimension > 1 && jumps && strain.outside < WORTH_COARSENING;
      return after(shape, { tails, outside: keepsWidth ? 0 : strain.outside });
    },
  };
}
