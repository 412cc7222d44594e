import type { Points } from "../../formula/wave.ts";
import type { Equation } from "../../problem/equation.ts";
import type { Query } from "../method.ts";
import { differencePoints, fromDifferences, type Along } from "../slopes.ts";
import type { SpectralSettings } from "./settings.ts";
import { exactFitWalk } from "./walk.ts";

/** The exact fit keeps only what was drawn, so it is solved again for these points. No two queries share a step. */
export async function* evaluate(
  equation: Equation,
  settings: SpectralSettings,
  queries: Query[],
): AsyncGenerator<void, Along[]> {
  const indexOf = new Map(queries.map(({ j }, n) => [j, n]));
  const at = (j: number): Points | undefined => {
    const n = indexOf.get(j);
    return n === undefined ? undefined : differencePoints(queries[n]);
  };
  const found: Along[] = [];
  for (const of of settings.scheme === "paper" ? (["u", "z"] as const) : (["u"] as const)) {
    for await (const progress of exactFitWalk(equation, settings, { of, at })) {
      const n = progress.kind === "step" ? indexOf.get(progress.j) : undefined;
      if (progress.kind === "step" && n !== undefined) {
        const along = fromDifferences(progress.values, queries[n]);
        found[n] = of === "u" ? along : { ...found[n], slopes: along.slopes };
      }
      yield;
    }
  }
  return found;
}
