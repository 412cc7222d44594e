// A finished step's networks at any x, in the problem's own units.
import {
  constantWave,
  emptyWave,
  pointCount,
  scaleWave,
  type Points,
  type Wave,
} from "../../../formula/wave.ts";
import { range } from "../../../numerics/vectors.ts";
import type { Equation } from "../../../problem/equation.ts";
import { keptWeights, type Query, type Units } from "../../method.ts";
import { foldPoints, withSigns } from "../../scheme/walls.ts";
import { byDifferences, foldStations, type Along } from "../../slopes.ts";
import type { Weights } from "../../walk.ts";
import type { GatedSettings } from "../settings.ts";
import { forward, hiddenLayers } from "./forward.ts";
import { slopeWithGrowth, withGrowth } from "../training/growth.ts";
import { firstWeights, keptPlan, type Plan } from "../training/plan.ts";

export async function* evaluate(
  equation: Equation,
  settings: GatedSettings,
  queries: Query[],
): AsyncGenerator<void, Along[]> {
  const plan = keptPlan(equation, settings);
  const found: Along[] = [];
  for (const query of queries) {
    const { signs } = foldPoints(equation.domain, query.points);
    const { Y, slopes } = answer(plan, { ...query, ...foldStations(equation.domain, query) });
    found.push({ Y: withSigns(Y, signs), slopes: slopes.map((slope) => withSigns(slope, signs)) });
    yield;
  }
  return found;
}

function answer(plan: Plan, query: Query): Along {
  const { architecture, amplitude, growth, toInputs } = plan;
  const weights = Float32Array.from(keptWeights(query));
  const output = (of: "u" | "z", points: Points): Wave =>
    scaleWave(forward(of, architecture, weights, toInputs(points)), amplitude);
  if (!architecture.hasZ) return byDifferences((points) => output("u", points), query);

  const inputs = toInputs(query.points);
  const U = output("u", query.points);
  const Z = output("z", query.points);
  if (growth) Z.re = slopeWithGrowth(growth, inputs, U.re, Z.re);
  const slopes = query.directions.map((direction) => {
    // Z is in the network's units, so the direction is put in them too.
    const { dimension, x } = toInputs({ ...query.points, x: direction });
    const slope = emptyWave(pointCount(query.points));
    x.forEach((component, k) => {
      slope.re[Math.floor(k / dimension)] += Z.re[k] * component;
      slope.im[Math.floor(k / dimension)] += Z.im[k] * component;
    });
    return slope;
  });
  return { Y: withGrowth(growth, inputs, U), slopes };
}

export function learnedSlopes(equation: Equation, settings: GatedSettings, query: Query): Wave[] | undefined {
  const plan = keptPlan(equation, settings);
  return plan.architecture.hasZ ? answer(plan, query).slopes : undefined;
}

export const untrained = (equation: Equation, settings: GatedSettings): Weights =>
  firstWeights(keptPlan(equation, settings));

/** A unit's share of U is its output times its weights in Re U and Im U. */
export function units(equation: Equation, settings: GatedSettings, weights: Weights, points: Points): Units {
  const { architecture, amplitude, growth, toInputs } = keptPlan(equation, settings);
  const hidden: Required<Units>["layer"] = { outputs: [], weights: [], gates: [] };
  const found: Units = { bias: [0, 0], shares: [], layer: hidden };
  for (const network of architecture.networks) {
    const layers = ["uRe", "uIm"].map((part) => network.heads.find(({ name }) => name === part)?.layer);
    if (!layers.some(Boolean)) continue;
    const { width } = network;
    const weightsOf = (unit: number): number[] =>
      layers.map((layer) => (layer ? amplitude * weights[layer.offset + unit] : 0));
    const { blend, gate } = hiddenLayers(
      network,
      architecture.fixedGate,
      Float32Array.from(weights),
      toInputs(points),
    );
    hidden.gates.push(gate);
    for (const unit of range(width)) {
      const output = new Float64Array(pointCount(points)).map((_, p) => blend[p * width + unit]);
      const [re, im] = weightsOf(unit).map((weight) => output.map((value) => weight * value));
      found.shares.push(withGrowth(growth, toInputs(points), { re, im }));
      hidden.outputs.push(output);
      hidden.weights.push([weightsOf(unit)[0], weightsOf(unit)[1]]);
    }
    const [re, im] = weightsOf(width);
    if (growth) found.shares.push(withGrowth(growth, toInputs(points), constantWave(re, pointCount(points))));
    else found.bias = [found.bias[0] + re, found.bias[1] + im];
  }
  return found;
}
