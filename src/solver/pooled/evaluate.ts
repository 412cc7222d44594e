// A finished step of a pooled network: at any x, as its curves, and as its walkers.
import { emptyWave, type Points } from "../../formula/wave.ts";
import { across } from "../../numerics/vectors.ts";
import type { Equation } from "../../problem/equation.ts";
import { keptWeights, type NamedCurve, type Query } from "../method.ts";
import { byDifferences, type Along } from "../slopes.ts";
import type { Weights } from "../walk.ts";
import { evaluateCurve, type Curve } from "./curve.ts";
import { Learner } from "./learner.ts";
import type { PooledSettings } from "./settings.ts";
import { fromWeights } from "./walk.ts";

export async function* evaluate(
  equation: Equation,
  settings: PooledSettings,
  queries: Query[],
): AsyncGenerator<void, Along[]> {
  const learner = new Learner(equation, settings);
  const found: Along[] = [];
  for (const query of queries) {
    const { weights } = fromWeights(keptWeights(query), equation.dimension);
    found.push(byDifferences((points) => learner.valuesAt(weights, points), query));
    yield;
  }
  return found;
}

export const walkers = ({ dimension }: Equation, weights: Weights): Points =>
  fromWeights(weights, dimension).walkers;

const CURVE_POINTS = 81;
/** How far a curve is drawn to each side, in widths of the wave. */
const CURVE_REACH = 4;

/** Each φ, and each ρ that has a name. */
export function curves(equation: Equation, settings: PooledSettings, saved: Weights): NamedCurve[] {
  const { groups, ridges } = new Learner(equation, settings).architecture;
  const { weights } = fromWeights(saved, equation.dimension);
  function drawn(symbol: NamedCurve["symbol"], of: string, curve: Curve): NamedCurve {
    const s = across(CURVE_REACH * curve.scale, CURVE_POINTS).map((offset) => curve.centre + offset);
    const values = emptyWave(CURVE_POINTS);
    const value = new Float64Array(4);
    s.forEach((q, n) => {
      evaluateCurve(curve, weights, q, value);
      values.re[n] = value[0];
      values.im[n] = value[1];
    });
    return { symbol, of, s, values };
  }
  return [
    ...groups.map(({ members, curve }) =>
      drawn(
        "φ",
        members.length === 1 ? `x${members[0] + 1}` : `each of ${members.length} coordinates`,
        curve,
      ),
    ),
    ...ridges.filter(({ name }) => name !== "").map(({ name, curve }) => drawn("ρ", name, curve)),
  ];
}
