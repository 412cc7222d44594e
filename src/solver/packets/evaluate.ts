// A finished step's packets at any x, and one by one.
import type { Settings } from "../../experiment/settings.ts";
import type { Points } from "../../formula/wave.ts";
import { fold } from "../../problem/domain.ts";
import type { Equation } from "../../problem/equation.ts";
import type { Query, Units } from "../method.ts";
import { byDifferences, type Along } from "../slopes.ts";
import type { Weights } from "../walk.ts";
import { fromWeights, valuesAt } from "./network.ts";
import { B1, B2, C } from "./packet.ts";
import { alongFewDirections } from "./walk.ts";

export async function* evaluate(
  given: Equation,
  _: Settings,
  queries: Query[],
): AsyncGenerator<void, Along[]> {
  const { equation, toReduced } = alongFewDirections(given);
  const found: Along[] = [];
  for (const query of queries) {
    if (!query.weights) throw new Error(`The network of step ${query.j} was not kept.`);
    const { packets } = fromWeights(query.weights);
    found.push(byDifferences((points) => valuesAt(packets, equation.domain, toReduced(points)), query));
    yield;
  }
  return found;
}

export function units(given: Equation, _: Settings, weights: Weights, points: Points): Units {
  const { equation, toReduced } = alongFewDirections(given);
  const { dimension, domain } = equation;
  const { packets } = fromWeights(weights);
  const reduced = toReduced(points);
  return {
    bias: [0, 0],
    shares: packets.map((packet) => valuesAt([packet], domain, reduced)),
    marks: packets.map(({ id, centre, width, weights: w }) => {
      const folded = centre.slice(0, dimension).map((x) => fold(domain, x));
      return {
        id,
        position: folded.map(({ x }) => x),
        wavenumber: folded.map(({ flip }, k) => (flip * w[(k === 0 ? B1 : B2) + 1]) / width[k]),
        width: width.slice(0, dimension),
        height: Math.hypot(w[C], w[C + 1]),
      };
    }),
  };
}
