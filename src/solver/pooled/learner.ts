// A pooled network on its way from T to 0, with its walkers.
import { difference, mass, type Points, type Wave } from "../../formula/wave.ts";
import { seedKey, subKey, type Key } from "../../numerics/random.ts";
import { clamp } from "../../numerics/vectors.ts";
import type { Equation } from "../../problem/equation.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { planNetwork, type Architecture } from "./architecture.ts";
import { findGroups, type Group } from "./groups.ts";
import { exponentialOf, toLogEquation, type LogEquation } from "./log-equation.ts";
import { PooledNetwork } from "./network.ts";
import { drawSamples } from "./samples.ts";
import type { PooledSettings } from "./settings.ts";
import { fitTerminal, takeStep, type Trained } from "./step.ts";
import { TRAINING, WALKERS } from "./tuning.ts";
import { scatterWalkers, sweep } from "./walkers.ts";

const studied = new WeakMap<Equation, { logEquation: LogEquation; groups: Group[] }>();

/** The equation for log u, and its groups of like coordinates. A run, its twin and its trials all ask, so they are kept. */
function study(equation: Equation): { logEquation: LogEquation; groups: Group[] } {
  if (!studied.has(equation)) {
    const logEquation = toLogEquation(equation);
    studied.set(equation, { logEquation, groups: findGroups(logEquation) });
  }
  return studied.get(equation) as ReturnType<typeof study>;
}

export class Learner {
  readonly equation: LogEquation;
  readonly architecture: Architecture;
  private readonly settings: PooledSettings;
  private readonly key: Key;

  constructor(equation: Equation, settings: PooledSettings) {
    const { logEquation, groups } = study(equation);
    this.equation = logEquation;
    this.architecture = planNetwork(logEquation, groups, settings.mostUnits, settings.steps);
    this.settings = settings;
    this.key = seedKey(settings.seed);
  }

  /** Fit log G where it is guessed to matter, let the walkers find out where it does, and fit it again. */
  start(settled?: Points): Trained & { walkers: Points } {
    const { equation, architecture } = this;
    const key = subKey(subKey(this.key, 0), this.settings.steps);
    const walkers = settled ?? scatterWalkers(architecture, subKey(key, 0));
    const fit = (n: number): Trained =>
      fitTerminal(
        equation,
        architecture,
        drawSamples(equation, architecture, walkers, { valuesAt: equation.logG }, subKey(key, n)),
      );
    if (!settled) this.follow(walkers, fit(1).weights, WALKERS.sweeps.first, subKey(key, 2));
    return { ...fit(3), walkers };
  }

  /** Take the weights from step `from` to step `to` of a walk of so many `steps`, as one step. Nothing, if it diverges. */
  advance(
    frozen: Float64Array,
    walkers: Points,
    from: number,
    to: number,
    steps: number,
  ): Trained | undefined {
    const { equation, architecture, settings } = this;
    const key = subKey(subKey(subKey(this.key, steps), from), to);
    const dt = (equation.T * (from - to)) / steps;
    const parts = partsOfStep(settings);
    const negligible = (TRAINING.negligible * settings.tolerance * dt) / (equation.T * parts.length);
    let t = (equation.T * from) / steps;
    let weights = frozen;
    let residual = 0;
    const rounds = TRAINING.updatesARound * settings.rounds;
    for (const [n, share] of parts.entries()) {
      const network = new PooledNetwork(architecture, weights);
      const samples = drawSamples(equation, architecture, walkers, network, subKey(key, n));
      const task = { t, span: share * dt, rounds, negligible };
      const trained = takeStep(equation, architecture, weights, samples, task);
      if (!trained) return undefined;
      weights = trained.weights;
      residual += trained.residual;
      t -= share * dt;
    }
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
        walkers.x[p * dimension + k] += clamp(move, -width, width) || 0;
      }
    }
    this.follow(walkers, weights, WALKERS.sweeps.aStep, subKey(subKey(this.key, 1), j));
  }

  /** u itself. */
  valuesAt(weights: Float64Array, points: Points): Wave {
    return exponentialOf(new PooledNetwork(this.architecture, weights).valuesAt(points));
  }

  /** S on the shown points, and at the walkers. */
  snapshot(weights: Float64Array, shown: Points, walkers: Points): Snapshot {
    const network = new PooledNetwork(this.architecture, weights);
    return { shown: network.valuesAt(shown), everywhere: network.valuesAt(walkers) };
  }

  private follow(walkers: Points, weights: Float64Array, sweeps: number, key: Key): void {
    const network = new PooledNetwork(this.architecture, weights);
    for (let n = 0; n < sweeps; n++) sweep(walkers, this.architecture, network, subKey(key, n));
  }
}

export interface Snapshot {
  shown: Wave;
  everywhere: Wave;
}

/** How far apart two waves are, relatively: on the shown points or over all of space, whichever is more. At most 1. */
export function gapBetween(a: Snapshot, b: Snapshot): number {
  const highest = a.shown.re.reduce((most, value) => Math.max(most, value));
  const [u, v] = [a, b].map(({ shown }) =>
    exponentialOf({ re: shown.re.map((value) => value - highest), im: shown.im }),
  );
  const gaps = difference(a.everywhere, b.everywhere);
  const gap = Math.sqrt(Math.max(mass(difference(u, v)) / mass(u), mass(gaps) / gaps.re.length));
  return gap < 1 ? gap : 1;
}
