// A finished step's packets at any x, and one by one.
import { field } from "../../formula/emit/field.ts";
import type { Points, Wave } from "../../formula/wave.ts";
import type { Reduction } from "../../problem/analysis/directions.ts";
import { fold } from "../../problem/domain.ts";
import type { Equation } from "../../problem/equation.ts";
import { keptWeights, type TrainingTargets, type Query, type TrainedStep, type Units } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { atNodes, threePointStencil } from "../scheme/stencil.ts";
import { symmetricTargets } from "../scheme/targets.ts";
import { byDifferences, type Along } from "../slopes.ts";
import type { Weights } from "../walk.ts";
import { fromWeights, valuesAt } from "./network.ts";
import { B1, B2, C } from "./packet.ts";
import type { PacketSettings } from "./settings.ts";
import { alongFewDirections } from "./walk.ts";

const reductions = new WeakMap<Equation, Reduction>();

/** Drawing asks at every frame, and in many dimensions the directions take a while to find. */
function keptReduction(given: Equation): Reduction {
  const reduction = reductions.get(given) ?? alongFewDirections(given);
  reductions.set(given, reduction);
  return reduction;
}

export async function* evaluate(
  given: Equation,
  _: PacketSettings,
  queries: Query[],
): AsyncGenerator<void, Along[]> {
  const { equation, toReduced } = keptReduction(given);
  const found: Along[] = [];
  for (const query of queries) {
    const { packets } = fromWeights(keptWeights(query));
    found.push(byDifferences((points) => valuesAt(packets, equation.domain, toReduced(points)), query));
    yield;
  }
  return found;
}

/** A step of fourth order is five regressions, whose inner networks are not kept. */
export function trainingTargets(
  given: Equation,
  settings: PacketSettings,
  step: TrainedStep,
  points: Points,
): TrainingTargets | undefined {
  const { equation, toReduced } = keptReduction(given);
  const { dimension, domain, nu, T } = equation;
  const networkOf =
    (weights?: Weights) =>
    (at: Points): Wave =>
      weights ? valuesAt(fromWeights(weights).packets, domain, at) : field(equation.terminal)(at, T);
  if (step.j === settings.steps) return { points, targets: networkOf()(toReduced(points)) };
  if (partsOfStep(settings).length > 1) return undefined;
  const dt = T / settings.steps;
  const stencil = threePointStencil(dimension, Math.sqrt(nu * dt));
  const pair = { t: step.j * dt, dt, now: networkOf(step.weights), next: networkOf(step.frozen) };
  return {
    points,
    targets: symmetricTargets(equation, pair, atNodes(stencil, toReduced(points)), stencil.weights),
  };
}

export function units(given: Equation, _: PacketSettings, weights: Weights, points: Points): Units {
  const { equation, toReduced } = keptReduction(given);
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
