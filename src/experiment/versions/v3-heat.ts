// Version 3's defaults for the gated network, where λ < 1. The numbers are tuned: docs/accuracy.md says on what.
import { isZero } from "../../formula/algebra/algebra.ts";
import { clamp } from "../../numerics/vectors.ts";
import { measurePathEnds, type PathEnds } from "../../problem/analysis/path-ends.ts";
import { toEquation, type Equation } from "../../problem/equation.ts";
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
const USUAL_MARGIN = 0.2;
/** With one input. Beside a wall where u is 0 and f is not, the error is of first order in Δt. */
const STEPS = { usual: 40, besideWalls: 100, most: 200 };
/** Adam only moves the features, since the last layer is solved. These iterations are shared among the steps. */
const ITERATIONS_IN_ALL = 4000;

/** In one step, f should change u by at most this share. */
const GROWTH_IN_A_STEP = 1 / 16;

/** A drift b should carry a path less far in a step than it wanders: 3 (b Δt)² ≤ ν Δt. */
function sizeForOneInput({ domain, driver, nu, T }: Equation, { drift }: PathEnds, driverRate: number): Size {
  const fewest = domain.boundary === "dirichlet" && !isZero(driver) ? STEPS.besideWalls : STEPS.usual;
  const needed = T * Math.max((3 * drift ** 2) / nu, driverRate / GROWTH_IN_A_STEP);
  const steps = clamp(10 * Math.ceil(needed / 10), fewest, STEPS.most);
  const iterations = Math.round(ITERATIONS_IN_ALL / steps);
  return { hidden: 32, batch: 128, steps, iterations, fitIterations: 3000, ...RATES.high };
}

function sizeFor(inputs: number, { shareOfZ, curvedShareOfZ }: PathEnds): Size {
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
  return {
    ...(inputs === 1 ? sizeForOneInput(equation, ends, analysis.driverRate) : sizeFor(inputs, ends)),
    scheme: "symmetric",
    network: "shared",
    lastLayer: inputs === 1 ? "least-squares" : "adam",
    inputs: directions ? "directions" : "axes",
    margin: analysis.boundary === "open" ? USUAL_MARGIN : 0,
  };
}
