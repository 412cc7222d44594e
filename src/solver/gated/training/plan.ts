import { multiply } from "../../../formula/algebra/algebra.ts";
import { number, type Formula } from "../../../formula/syntax.ts";
import { substitute } from "../../../formula/tree.ts";
import { scaleWave, type Complex, type Points, type Wave } from "../../../formula/wave.ts";
import { scaled } from "../../../numerics/complex.ts";
import { seedKey, subKey, type Key } from "../../../numerics/random.ts";
import { clamp } from "../../../numerics/vectors.ts";
import { reduce, unreduced } from "../../../problem/analysis/directions.ts";
import { pathReach } from "../../../problem/box/path-reach.ts";
import { halfWidthOf, isOpen } from "../../../problem/domain.ts";
import { halfWidths, inUnits, readsZ, type Equation } from "../../../problem/equation.ts";
import { measurePathEnds } from "../../../problem/analysis/path-ends.ts";
import { measureScales } from "../../../problem/analysis/scales.ts";
import { alignWithAxes, architecture, initialWeights, type Architecture } from "../model/network.ts";
import type { GatedSettings } from "../settings.ts";
import { growthOf, withGrowth, withoutGrowth } from "./growth.ts";

/**
 * Where x is drawn. In a box, each coordinate is drawn on its own. Too many dimensions for that get a tube:
 * points near the plotted lines, each of which runs from −end to end.
 */
interface Region {
  shape: "box" | "tube";
  ends: number[][];
}

/** What every backend needs to train, in the network's units: x reaches about ±6, and max |G| is 1. */
export interface Plan {
  equation: Equation;
  settings: GatedSettings;
  architecture: Architecture;
  region: Region;
  /** Δt */
  dt: number;
  /** σ = √(ν Δt) */
  sigma: number;
  /** The network's unit of u, and of x. */
  amplitude: number;
  length: number;
  /** For heat: the U that the network starts as, in its own units. */
  level?: Complex;
  /** For heat with a G that grows steeply: u is the network's output times this function of its input. */
  growth?: Formula;
  /** The size of the first layers at the start, as a multiple of the usual. */
  inputGain: number;
  /** The same for the layer that feeds the sine. */
  sineGain: number;
  toInputs(points: Points): Points;
}

/** In the network's units, the sampled region reaches this far from the middle. */
const REACH = 6;
/** The sine's gain for each unit of wavenumber, at which the features can fit waves of up to twice that. Measured. */
const SINE_GAIN = { perWavenumber: 7, least: 4, most: 48 };

/** For heat, the first layers' gain. Tuned. */
const HEAT_GAIN = { box: 2, sine: 2, narrow: 0.1, wide: 0.35 };

/** A narrow network can follow only a few directions, which small weights let it find. A wide one starts with a unit for each axis. */
const isWide = (dimension: number, { hidden }: GatedSettings): boolean => hidden >= dimension;

/** A drift carries paths out of the window, and values in from there. So the box takes in where they go. */
function boxAround(equation: Equation, margin: number): number[] {
  const drifted = readsZ(equation) && isOpen(equation.domain) ? pathReach(equation).drifted : [];
  return halfWidths(equation).map(
    (half, k) => half + margin * Math.max(half, halfWidthOf(equation.domain)) + (drifted[k] ?? 0),
  );
}

export function planTraining(original: Equation, settings: GatedSettings): Plan {
  const fewDirections = reduce(original);
  const reduction = settings.inputs === "directions" ? fewDirections : undefined;
  const { equation: posed, toReduced } = reduction ?? unreduced(original);
  const growth = growthOf(posed);
  const reduced = growth ? withoutGrowth(posed, growth) : posed;
  const { steps } = settings;
  const margin = isOpen(original.domain) ? settings.margin : 0;
  const region: Region =
    reduction || reduced.dimension <= 2
      ? { shape: "box", ends: [boxAround(reduced, margin)] }
      : { shape: "tube", ends: reduced.ends.map((end) => end.map((x) => x * (1 + margin))) };

  const heat = original.c[1] === 0;
  const reach = Math.max(...region.ends.flat().map(Math.abs));
  const units = heat
    ? heatUnits(reduced, region, reach, settings)
    : waveUnits(reduced, region, reach, settings, fewDirections !== undefined);
  const { equation, length } = units;
  const dt = equation.T / steps;
  return {
    ...units,
    growth:
      growth &&
      substitute(growth, (node) => (node.kind === "coordinate" ? multiply(number(length), node) : undefined)),
    settings,
    architecture: architecture(equation.dimension, settings, heat),
    region: { ...region, ends: region.ends.map((end) => end.map((x) => x / length)) },
    dt,
    sigma: Math.sqrt(equation.nu * dt),
    toInputs(points) {
      const { dimension, x } = toReduced(points);
      return { dimension, x: x.map((value) => value / length) };
    },
  };
}

type Units = Pick<Plan, "equation" | "amplitude" | "length" | "level" | "inputGain" | "sineGain">;

/** u is measured by how G varies where the paths end. Near the plotted lines of a tube, x is measured by how far they wander. */
function heatUnits(posed: Equation, region: Region, reach: number, settings: GatedSettings): Units {
  const { dimension, domain, nu, T } = posed;
  const wander = Math.sqrt(nu * T);
  const inBox = region.shape === "box";
  const { level, spread } = measurePathEnds(inBox && readsZ(posed) ? { ...posed, ends: region.ends } : posed);
  const length = inBox ? (reach + (isOpen(domain) ? 2 * wander : 0)) / REACH : wander;
  return {
    equation: inUnits(posed, length, spread),
    amplitude: spread,
    length,
    level: scaled(level, 1 / spread),
    inputGain: inBox ? HEAT_GAIN.box : isWide(dimension, settings) ? HEAT_GAIN.wide : HEAT_GAIN.narrow,
    sineGain: inBox && dimension === 1 ? HEAT_GAIN.sine : 1,
  };
}

function waveUnits(
  reduced: Equation,
  region: Region,
  reach: number,
  settings: GatedSettings,
  fewDirections: boolean,
): Units {
  const length = reach / REACH;
  const { amplitude, wavenumber, driverRate } = measureScales(reduced);
  const equation = inUnits(reduced, length, amplitude);
  // In a box, the first layers start at G's own frequency. Near the plotted lines of a tube, they start with small weights
  // (a tenth for d = 48) if u is flat along all but a few directions, and with large ones if it curves along many.
  const tubeGain = fewDirections ? equation.dimension ** -0.6 : 3;
  const usualGain = region.shape === "box" ? clamp(1.4 * wavenumber * length, 2, 4) : tubeGain;
  // Between walls a packet comes to visit every part of the domain, and moves faster than Adam can move the
  // features. So for a solved last layer the sines start out with the wave's frequencies, everywhere.
  const spansDomain =
    !isOpen(equation.domain) && equation.dimension === 1 && settings.lastLayer === "least-squares";
  const fastest = length * Math.sqrt(wavenumber ** 2 + (2 * driverRate) / reduced.nu);
  return {
    equation,
    amplitude,
    length,
    inputGain: spansDomain ? 1 : usualGain,
    sineGain: spansDomain ? clamp(SINE_GAIN.perWavenumber * fastest, SINE_GAIN.least, SINE_GAIN.most) : 1,
  };
}

/** From the network's outputs at its inputs to u in the problem's units. */
export const toU = ({ amplitude, growth }: Plan, inputs: Points, outputs: Wave): Wave =>
  withGrowth(growth, inputs, scaleWave(outputs, amplitude));

const plans = new WeakMap<Equation, Plan>();

/** For drawing, which asks at every frame. */
export function keptPlan(equation: Equation, settings: GatedSettings): Plan {
  const kept = plans.get(equation);
  const plan = kept?.settings === settings ? kept : planTraining(equation, settings);
  plans.set(equation, plan);
  return plan;
}

/** No step has this stream, and nor do the weights of a probe. */
const FIT_STREAM = -2;

/** Stream 0 of a seed makes the first weights, and stream j + 1 the samples of step j. The first fit is step M. */
export function stepKey({ settings: { seed, steps, fitHasOwnStream } }: Plan, j: number): Key {
  return subKey(seedKey(seed), j === steps && fitHasOwnStream ? FIT_STREAM : j + 1);
}

/** For heat the last layer starts as the constant `level`. So the Im of a real problem is zero, and stays zero. */
export function firstWeights(plan: Plan): Float32Array {
  const { architecture, level, inputGain, sineGain } = plan;
  const weights = initialWeights(architecture, stepKey(plan, -1), inputGain, sineGain);
  if (!level) return weights;
  if (plan.region.shape === "tube" && isWide(architecture.dimension, plan.settings))
    alignWithAxes(architecture, weights);
  for (const { name, layer } of architecture.networks.flatMap(({ heads }) => heads)) {
    const biases = layer.offset + layer.inputs * layer.outputs;
    weights.fill(0, layer.offset, biases + layer.outputs);
    if (name === "uRe" || name === "uIm") weights[biases] = level[name === "uRe" ? 0 : 1];
  }
  return weights;
}
