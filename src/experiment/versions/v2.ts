// Version 2's defaults, which are frozen as version 1's are.
import { usesLaterSpelling } from "../../formula/read/later-spellings.ts";
import { analyse, type Analysis } from "../../problem/analysis/analysis.ts";
import { FORWARD_KEYS } from "../../problem/problem.ts";
import { SLICE_POINTS } from "../../problem/slices.ts";
import { clamp } from "../../numerics/vectors.ts";
import { POINTS } from "../problems/read-problem.ts";
import { MOST_CHOSEN_STEPS } from "../../solver/gated/method.ts";
import { MOST_STEPS } from "../../solver/settings.ts";
import { methodOf } from "../../solver/methods.ts";
import { SETTINGS, type Settings } from "../settings.ts";
import { followsPaper, V1 } from "./v1.ts";
import { betweenWalls } from "./v2-gated.ts";
import { solverFor } from "./v2-solver.ts";
import type { Context, Version } from "./version.ts";

/** Enough for a drawn wave to look smooth. */
export const POINTS_IN_A_WAVELENGTH = 8;

/** The usual 200 intervals are each cut evenly, so that a finer slice still holds the usual points. */
function points({ highestWavenumber, reach }: Analysis): number {
  const wavelengths = (reach * highestWavenumber) / Math.PI;
  const cuts = Math.ceil((POINTS_IN_A_WAVELENGTH * wavelengths) / (SLICE_POINTS - 1)) || 1;
  return clamp(1 + cuts * (SLICE_POINTS - 1), POINTS.min, POINTS.max);
}

/** For one, two and three directions, the M that measuring starts from. */
const FIRST_TRIAL = [50, 12, 5];
/** log u changes slowly, however fast the phase turns. */
const FIRST_POOLED_TRIAL = 8;
const FEWEST_SCALED_STEPS = 8;

/** A step may not start out turning the wave by much more than a radian. */
const firstTrial = (context: Context): number =>
  clamp(Math.ceil(context.analysis.turning), FIRST_TRIAL[(context.analysis.directions ?? 1) - 1], MOST_STEPS);

function settings(context: Context): Partial<Settings> {
  const { given, example, changed } = context;
  const solver = solverFor(context);
  if (solver.network) {
    // The gated network's settings are filled in too, though nothing reads them.
    const unread = V1.settings({ ...context, given: { method: "adam", scheme: "symmetric" } });
    return {
      ...unread,
      ...solver,
      steps: solver.network === "pooled" ? FIRST_POOLED_TRIAL : firstTrial(context),
    };
  }
  const usual = betweenWalls(
    context,
    V1.settings({ ...context, given: { ...given, ...solver } }) as Settings,
  );
  if (keepsPapersSteps(context, usual)) return usual;
  if (!methodOf(usual).trains) return { ...usual, steps: firstTrial(context) };
  if (!example?.paper || !changed || !followsPaper(context, usual.preset)) return usual;
  // Keep the bias of the time step as it is in the example. It goes as turning² / M, or as turning³ / M².
  const original = analyse(example.problem).turning;
  const growth =
    (context.analysis.turning / original) ** ((given.scheme ?? usual.scheme) === "paper" ? 2 : 1.5);
  return { ...usual, steps: clamp(Math.round(usual.steps * growth), FEWEST_SCALED_STEPS, MOST_CHOSEN_STEPS) };
}

/** The paper's examples show the paper's own M, and its bias, unless they are changed or a tolerance is asked for. */
const keepsPapersSteps = ({ given, example, changed }: Context, { scheme }: Settings): boolean =>
  Boolean(example?.paper) && !changed && scheme === "paper" && !asksForTolerance(given);

const asksForTolerance = ({ tolerance }: Partial<Settings>): boolean =>
  tolerance !== undefined && tolerance !== SETTINGS.tolerance.usual;

function measuresSteps(context: Context, chosen: Settings): boolean {
  if (keepsPapersSteps(context, chosen)) return false;
  if (!methodOf(chosen).trains || methodOf(chosen).network) return true;
  // Measuring takes exact steps on a grid, which is quick along one or two directions.
  const measurable = (context.analysis.directions ?? Infinity) <= 2;
  return (
    measurable &&
    (asksForTolerance(context.given) || (chosen.scheme === "symmetric" && !context.example?.paper))
  );
}

export const V2: Version = {
  introduces: {
    examples: ["collision", "bounce", "springs", "lattice"],
    problemKeys: [...FORWARD_KEYS, "hbar", "mass", "parameters", "boundary", "points", "writtenAs"],
    settings: ["order", "tolerance", "mostUnits", "rounds"],
    values: { method: ["gauss-newton"], network: ["packets", "pooled"] },
    problemValue(problem) {
      const numbers = ["dimension", "nu", "T", "window"] as const;
      const key = numbers.find((key) => typeof problem[key] === "string");
      if (key) return `A formula for ${key}`;
      if (Array.isArray(problem.window)) return "A window of two ends";
      return Number(problem.nu) < 0 ? "A negative nu" : undefined;
    },
    spelling: usesLaterSpelling,
  },
  blankProblem: { ...V1.blankProblem, boundary: "open" },
  points,
  settings,
  measuresSteps,
  examplesHaveParameters: true,
  strictFormulas: true,
  refusesUnusedProblemFields: true,
  sweepsChooseSolver: true,
  thinsFrames: true,
  cautionsAtJumps: true,
  cautionsOnZeros: true,
  reference: { growsBox: true, findsProducts: true },
  solver: { fitHasOwnStream: true },
};
