// Version 3's defaults for the gated network, where λ < 1. The numbers are tuned: docs/accuracy.md says on what.
import { isZero } from "../../formula/algebra/algebra.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { measurePathEnds, type PathEnds } from "../../problem/analysis/path-ends.ts";
import { toEquation } from "../../problem/equation.ts";
import type { Settings } from "../settings.ts";
import type { Context } from "./version.ts";

type Size = Pick<
  Settings,
  "hidden" | "batch" | "steps" | "iterations" | "fitIterations" | "learningRate" | "fitLearningRate"
>;

const RATES = {
  high: { learningRate: 2e-3, fitLearningRate: 1e-2 },
  middling: { learningRate: 1e-3, fitLearningRate: 4e-3 },
  gentle: { learningRate: 7e-4, fitLearningRate: 3e-3 },
  low: { learningRate: 5e-4, fitLearningRate: 3e-3 },
};
/** Up to here a network with two units for each input is quick. */
const MODEST_DIMENSION = 32;
/** Below these shares of u, from all of f's terms in Z and from those that are not linear, an error in Z hardly matters. */
const WEAK_Z = { all: 0.2, curved: 0.025 };
/** Above this dimension a network wider than d has time for fewer iterations. */
const LARGE_DIMENSION = 64;
const WIDEST_IN_TIME = 104;
/** Up to here, points fill a box. */
const BOX_INPUTS = 3;
const USUAL_MARGIN = 0.2;
/** From the drift's root mean square to its speed at the window's edge. */
const DRIFT_AT_EDGE = 1.4;
const MOST_MARGIN = 3;

/** The same work in more steps. Beside a wall where u is 0 and f is not, the error is of first order in Δt. */
const BESIDE_WALLS = { steps: 120, iterations: 85 };

function sizeFor(inputs: number, { shareOfZ, curvedShareOfZ }: PathEnds): Size {
  if (inputs === 1)
    return { hidden: 32, batch: 128, steps: 40, iterations: 240, fitIterations: 3000, ...RATES.high };
  if (inputs <= MODEST_DIMENSION)
    return { hidden: 64, batch: 128, steps: 30, iterations: 230, fitIterations: 4000, ...RATES.high };
  // What a narrow network cannot follow averages out over the paths, unless f reads it through Z.
  if (shareOfZ < WEAK_Z.all && curvedShareOfZ < WEAK_Z.curved)
    return { hidden: 32, batch: 128, steps: 20, iterations: 170, fitIterations: 2000, ...RATES.gentle };
  return inputs <= LARGE_DIMENSION
    ? {
        hidden: Math.min(2 * inputs + 8, WIDEST_IN_TIME),
        batch: 128,
        steps: 16,
        iterations: 180,
        fitIterations: 3000,
        ...RATES.middling,
      }
    : { hidden: inputs + 4, batch: 128, steps: 16, iterations: 150, fitIterations: 2000, ...RATES.low };
}

/** Between heat and wave the gated network trains as it does for a wave. */
export function heatDefaults({ given, problem, analysis }: Context): Partial<Settings> {
  if (analysis.lambda > 0) return {};
  const directions = problem.dimension > 2 && given.inputs !== "axes" && analysis.directions;
  const inputs = directions || problem.dimension;
  const equation = toEquation(problem);
  const ends = measurePathEnds(equation);
  // A drift carries paths out of the window, and values in from there.
  const carried = inputs <= BOX_INPUTS ? (DRIFT_AT_EDGE * ends.outwardDrift * problem.T) / analysis.reach : 0;
  return {
    ...sizeFor(inputs, ends),
    ...(inputs === 1 && analysis.boundary === "dirichlet" && !isZero(equation.driver) && BESIDE_WALLS),
    scheme: "symmetric",
    network: "shared",
    lastLayer: "adam",
    inputs: directions ? "directions" : "axes",
    margin: analysis.boundary === "open" ? toDigits(Math.min(USUAL_MARGIN + carried, MOST_MARGIN), 2) : 0,
  };
}
