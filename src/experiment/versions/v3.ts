// Version 3's defaults, which are the ones that the app writes. For the Schrödinger equation they are version 2's.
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
  },
  blankProblem: { ...V2.blankProblem, equation: "schrodinger" },
  settings,
  measuresSteps,
  courseStartsWithHeat: true,
};
