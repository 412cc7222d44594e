// Version 3's defaults, which are the ones that the app writes. For the Schrödinger equation they are version 2's.
import { version3Spelling } from "../../formula/read/later-spellings.ts";
import { valueOfParameter, type PosedProblem } from "../../problem/problem.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Settings } from "../settings.ts";
import { V2 } from "./v2.ts";
import { heatDefaults } from "./v3-heat.ts";
import type { Context, Version } from "./version.ts";

const isWave = ({ analysis }: Context): boolean => analysis.lambda === 1;

/** With λ < 1 the solver is the gated network, unless another is named. The paper's budgets are for its waves. */
function settings(context: Context): Partial<Settings> {
  if (isWave(context)) return V2.settings(context);
  const given = { ...context.given, method: context.given.method ?? "adam" };
  const usual = V2.settings({ ...context, given, example: undefined }) as Settings;
  const { trains, network } = methodOf(usual);
  return trains && !network ? { ...usual, ...heatDefaults(context) } : usual;
}

function measuresSteps(context: Context, chosen: Settings): boolean {
  return isWave(context) ? Boolean(V2.measuresSteps?.(context, chosen)) : !methodOf(chosen).trains;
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
    ],
    problemKeys: ["equation"],
    problemValue: newFunction,
  },
  blankProblem: { ...V2.blankProblem, equation: "schrodinger" },
  settings,
  measuresSteps,
  courseStartsWithHeat: true,
};
