// A pooled network on its way from T to 0, with its walkers.
import type { Settings } from "../../experiment/settings.ts";
import { difference, mass, scaleWave, type Points, type Wave } from "../../formula/wave.ts";
import { seedKey, subKey, type Key } from "../../numerics/random.ts";
import type { Equation } from "../../problem/equation.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { planNetwork, tune, type Architecture } from "./architecture.ts";
import { exponentialOf, toLogEquation, type LogEquation } from "./log-equation.ts";
import { PooledNetwork } from "./network.ts";
import { drawSamples } from "./samples.ts";
import { fitTerminal, takeStep, type Trained } from "./step.ts";
import { scatterWalkers, sweep } from "./walkers.ts";

export type PooledSettings = Pick<
  Settings,
  "scheme" | "order" | "steps" | "tolerance" | "mostUnits" | "rounds" | "seed"
>;

/** Sweeps for the walkers to find |G|², and to follow |u|² in each step. */
const SWEEPS = { first: tune("S0", 12), aStep: tune("S1", 1) };
/** Walkers stay this many widths inside the last unit. */
const INSIDE = 1.5;
/** As a share of the tolerance over all the steps: a residual that is not worth another round. */
const NEGLIGIBLE = 0.05;

export class Learner {
  readonly equation: LogEquation;
  readonly architecture: Architecture;
  private readonly settings: PooledSettings;
  private readonly key: Key;

  constructor(equation: Equation, settings: PooledSettings) {
    this.equation = toLogEquation(equation);
    this.architecture = planNetwork(this.equation, settings.mostUnits);
    this.settings = settings;
    this.key = seedKey(settings.seed);
  }

  /** Fit log G where it is guessed to matter, let the walkers find out where it does, and fit it again. */
  start(): Trained & { walkers: Points } {
    const { equation, architecture } = this;
    const key = subKey(this.key, 0);
    const walkers = scatterWalkers(architecture, subKey(key, 0));
    const fit = (n: number): Trained =>
      fitTerminal(
        equation,
        architecture,
        drawSamples(equation, architecture, walkers, { valuesAt: equation.logG }, subKey(key, n)),
      );
    this.follow(walkers, fit(1).weights, SWEEPS.first, subKey(key, 2));
    return { ...fit(3), walkers };
  }

  /** Take the weights from step `from` to step `to` of a walk of so many `steps`, as one step. */
  advance(frozen: Float64Array, walkers: Points, from: number, to: number, steps: number): Trained {
    const { equation, architecture, settings } = this;
    const key = subKey(subKey(subKey(this.key, steps), from), to);
    const dt = (equation.T * (from - to)) / steps;
    const parts = partsOfStep(settings);
    const negligible = (NEGLIGIBLE * settings.tolerance * dt) / (equation.T * parts.length);
    let t = (equation.T * from) / steps;
    let weights = frozen;
    let residual = 0;
    parts.forEach((share, n) => {
      const samples = drawSamples(
        equation,
        architecture,
        walkers,
        new PooledNetwork(architecture, weights),
        subKey(key, n),
      );
      // An update reuses the Jacobian, so it is far cheaper than a round of the packet network.
      const trained = takeStep(equation, architecture, weights, samples, {
        t,
        span: share * dt,
        rounds: 2 * settings.rounds,
        negligible,
      });
      weights = trained.weights;
      residual += trained.residual;
      t -= share * dt;
    });
    return { weights, residual };
  }

  /** Carry the walkers along with the wave over one step, and let them settle. */
  moveWalkers(walkers: Points, weights: Float64Array, j: number, steps: number): void {
    const { dimension, nu, T } = this.equation;
    const network = new PooledNetwork(this.architecture, weights);
    const still = {
      points: walkers,
      jumps: new Float64Array(walkers.x.length),
      turns: new Uint8Array(walkers.x.length),
    };
    const { groups, groupOf } = this.architecture;
    for (let p = 0; p * dimension < walkers.x.length; p++) {
      network.visit(still, p);
      for (let k = 0; k < dimension; k++) {
        const { width } = groups[groupOf[k]];
        const move = (nu * T * network.phaseSlope(k)) / steps;
        walkers.x[p * dimension + k] += Math.max(-width, Math.min(width, move)) || 0;
      }
    }
    this.follow(walkers, weights, SWEEPS.aStep, subKey(subKey(this.key, 1), j));
  }

  /** u itself. */
  valuesAt(weights: Float64Array, points: Points): Wave {
    return exponentialOf(new PooledNetwork(this.architecture, weights).valuesAt(points));
  }

  /** How far apart two networks are, relatively, on the shown points and over all of space. */
  distance(a: Float64Array, b: Float64Array, shown: Points, walkers: Points): number {
    const [first, second] = [a, b].map((weights) => new PooledNetwork(this.architecture, weights));
    const u = this.valuesAt(a, shown);
    const unit = 1 / Math.max(...u.re.map(Math.abs), ...u.im.map(Math.abs));
    const onSlices = mass(scaleWave(difference(u, this.valuesAt(b, shown)), unit)) / mass(scaleWave(u, unit));
    const gaps = difference(first.valuesAt(walkers), second.valuesAt(walkers));
    return Math.sqrt(Math.max(onSlices, mass(gaps) / gaps.re.length));
  }

  private follow(walkers: Points, weights: Float64Array, sweeps: number, key: Key): void {
    const network = new PooledNetwork(this.architecture, weights);
    const reach = this.architecture.groups.map(({ curve, width, centre }) =>
      Math.max(-curve.low - INSIDE * width, Math.abs(centre) + 4 * width),
    );
    for (let n = 0; n < sweeps; n++) sweep(walkers, this.architecture, network, reach, subKey(key, n));
  }
}
