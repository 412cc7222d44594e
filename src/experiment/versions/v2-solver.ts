// Which solver version 2 takes, where an experiment does not say.
import { methodOf, methodWith } from "../../solver/methods.ts";
import type { SettingKey, Settings } from "../settings.ts";
import type { Context } from "./version.ts";

/** Whoever sets one of these means the gated network. */
// prettier-ignore
const GATED_SETTINGS: SettingKey[] = [
  "iterations", "batch", "learningRate", "network", "hidden", "branches", "inputs", "lastLayer",
  "fitIterations", "fitLearningRate", "margin",
];

export const asksForGated = (given: Partial<Settings>): boolean =>
  GATED_SETTINGS.some((key) => given[key] !== undefined) ||
  given.scheme === "paper" ||
  (given.preset ?? "quick") !== "quick" ||
  (given.backend ?? "auto") !== "auto";

/** Backwave's own network for a problem, if one suits it. */
function suitedNetwork({ analysis: { directions, hasZeros } }: Context): Settings["network"] | undefined {
  if (directions !== undefined && directions <= 2) return "packets";
  // Along three directions the gated network still reads only those.
  return directions === undefined && !hasZeros ? "pooled" : undefined;
}

/** The paper's examples keep the paper's network. Other problems take whichever trained network suits them. */
export function solverFor(context: Context): Pick<Settings, "method"> & Partial<Pick<Settings, "network">> {
  const { given, example } = context;
  const implied = methodWith(given.network);
  if (given.method && !methodOf({ method: given.method }).trains) return { method: given.method };
  if (implied) return { method: implied.name, network: given.network };
  if (given.method && !methodOf({ method: given.method }).network) return { method: given.method };
  if (given.method) return { method: given.method, network: suitedNetwork(context) ?? "pooled" };
  const network = example?.paper || asksForGated(given) ? undefined : suitedNetwork(context);
  return network ? { method: "gauss-newton", network } : { method: "adam" };
}
