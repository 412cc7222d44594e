// Version 3's defaults, which are the ones that the app writes. For a wave they are version 2's, but for the solver.
import { version3Spelling } from "../../formula/read/later-spellings.ts";
import { hasRForX } from "../../problem/formulas.ts";
import type { Analysis } from "../../problem/analysis/analysis.ts";
import { hasDial } from "../../problem/physics/classical.ts";
import { valueOfParameter, type PosedProblem } from "../../problem/problem.ts";
import { PLANE_POINTS } from "../../problem/slices.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Settings } from "../settings.ts";
import { POINTS_IN_A_WAVELENGTH, V2 } from "./v2.ts";
import { heatDefaults } from "./v3-heat.ts";
import { prefersExactFit } from "./v3-solver.ts";
import type { Context, Version } from "./version.ts";

/** The end of a dial takes the same defaults as the rest of it, so that the solver stays as the slider gets there. */
const isWave = ({ analysis, problem }: Context): boolean => analysis.lambda === 1 && !hasDial(problem);

/** With λ < 1 or a dial, the solver is the gated network, unless another is named. The paper's budgets are for its waves. */
function settings(context: Context): Partial<Settings> {
  if (isWave(context)) {
    const exactFit = prefersExactFit(context, V3.introduces.examples ?? []);
    return V2.settings(
      exactFit ? { ...context, given: { ...context.given, method: "least-squares" } } : context,
    );
  }
  const given = { ...context.given, method: context.given.method ?? "adam" };
  const usual = V2.settings({ ...context, given, example: undefined }) as Settings;
  const { trains, network } = methodOf(usual);
  return trains && !network ? { ...usual, ...heatDefaults(context), ...tunedForDial(context, usual) } : usual;
}

/** What an example has tuned holds for the quick symmetric recipe, and while only its sliders have moved. */
function tunedForDial(
  { example, problem, analysis }: Context,
  { preset, scheme }: Settings,
): Partial<Settings> {
  if (!example?.alongDial || analysis.lambda === 0 || preset !== "quick" || scheme !== "symmetric") return {};
  const keys = ["dimension", "nu", "T", "window", "boundary", "terminal", "driver"] as const;
  return keys.every((key) => problem[key] === example.problem[key]) ? example.alongDial : {};
}

function measuresSteps(context: Context, chosen: Settings): boolean {
  if (isWave(context)) return Boolean(V2.measuresSteps?.(context, chosen));
  const { trains, network } = methodOf(chosen);
  return !trains || Boolean(network);
}

/** That is 193 points a side, at which a hundred frames and their references take 120 MB. */
const MOST_CUTS = 4;

/** The usual 48 intervals are each cut evenly, so that a finer plane still holds the usual points. */
function planePoints({ highestWavenumber, reach }: Analysis): number | undefined {
  const wavelengths = (reach * highestWavenumber) / Math.PI;
  const cuts = Math.ceil((POINTS_IN_A_WAVELENGTH * wavelengths) / (PLANE_POINTS - 1));
  return cuts > 1 ? 1 + Math.min(cuts, MOST_CUTS) * (PLANE_POINTS - 1) : undefined;
}

/** The first function of this version that any formula calls, be it one for a number. */
function newFunction({ parameters = {}, ...fields }: PosedProblem): string | undefined {
  const names = Object.keys(parameters);
  // Where d is not known yet, 3 lets the most be read: x, y, z and x1 to x3.
  const dimension = Number(fields.dimension) || 3;
  return [...Object.values(fields), ...Object.values(parameters).map(valueOfParameter)]
    .flat()
    .map((text) => (typeof text === "string" ? version3Spelling(text, dimension, names) : undefined))
    .find(Boolean);
}

function newNotation(posed: PosedProblem): string | undefined {
  if (Object.hasOwn(posed.parameters ?? {}, "re")) return "re as a parameter’s name";
  const isRadial = Number(posed.dimension ?? 1) === 1 && hasRForX(posed);
  return newFunction(posed) ?? (isRadial ? "r as the coordinate" : undefined);
}

export const V3: Version = {
  ...V2,
  introduces: {
    examples: [
      "heat-to-wave",
      "call",
      "survival",
      "kac",
      "front",
      "control",
      "allen-cahn-100",
      "default-risk-100",
      "double-slit",
      "two-wells",
      "carpet",
    ],
    problemKeys: ["equation", "before", "planePoints"],
    problemValue: newNotation,
  },
  blankProblem: { ...V2.blankProblem, equation: "schrodinger" },
  planePoints,
  settings,
  measuresSteps,
  avoidsSlowNetworks: true,
  courseStartsWithHeat: true,
  compareOpensOnMap: true,
  solver: { ...V2.solver, carriesStrainedWaves: true, foretellsSteps: true },
  reference: { ...V2.reference, settlesForFifthOfTolerance: true, followsEdges: true, heedsEnergies: true },
};
