// A finished step of a pooled network: at any x, and as its curves.
import { emptyWave } from "../../formula/wave.ts";
import { across } from "../../numerics/vectors.ts";
import type { Equation } from "../../problem/equation.ts";
import { keptWeights, type NamedCurve, type Query } from "../method.ts";
import { byDifferences, type Along } from "../slopes.ts";
import type { Weights } from "../walk.ts";
import { evaluateCurve, type Curve } from "./curve.ts";
import { Learner } from "./learner.ts";
import type { PooledSettings } from "./settings.ts";
import { unpackState } from "./state.ts";
import { DRAWN } from "./tuning.ts";

export async function* evaluate(
  equation: Equation,
  settings: PooledSettings,
  queries: Query[],
): AsyncGenerator<void, Along[]> {
  const learner = new Learner(equation, settings);
  const found: Along[] = [];
  for (const query of queries) {
    const { weights } = unpackState(keptWeights(query), equation.dimension);
    found.push(byDifferences((points) => learner.valuesAt(weights, points), query));
    yield;
  }
  return found;
}

/** Each φ, and each ρ that has a name. */
export function curves(equation: Equation, settings: PooledSettings, saved: Weights): NamedCurve[] {
  const { groups, ridges } = new Learner(equation, settings).architecture;
  const { weights } = unpackState(saved, equation.dimension);
  function drawn(symbol: NamedCurve["symbol"], of: string, curve: Curve): NamedCurve {
    const s = across(DRAWN.reach * curve.scale, DRAWN.points).map((offset) => curve.centre + offset);
    const values = emptyWave(DRAWN.points);
    const value = new Float64Array(4);
    s.forEach((q, n) => {
      evaluateCurve(curve, weights, q, value);
      values.re[n] = value[0];
      values.im[n] = value[1];
    });
    return { symbol, of, s, values };
  }
  const nameOf = (members: number[]): string =>
    members.length === 1 ? `x${members[0] + 1}` : `each of ${members.length} coordinates`;
  return [
    ...groups.map(({ members, curve }) => drawn("φ", nameOf(members), curve)),
    ...ridges.filter(({ name }) => name !== "").map(({ name, curve }) => drawn("ρ", name, curve)),
  ];
}
