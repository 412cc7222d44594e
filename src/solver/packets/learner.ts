// How a packet network learns G, and then each time step: guess, train, grow where the residual asks, and prune.
import { indexOfLeast, range } from "../../numerics/vectors.ts";
import type { Equation } from "../../problem/equation.ts";
import { InputError } from "../../problem/problem.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { DivergenceError } from "../walk.ts";
import { roughness } from "./grid.ts";
import { bestNewUnit } from "./grow.ts";
import { drifted, flown, noteDrift } from "./guess.ts";
import { bringHome } from "./images.ts";
import type { Network } from "./network.ts";
import type { Objective } from "./objective.ts";
import { copyPacket, keepInShape, recentre, type Packet } from "./packet.ts";
import { withoutWeakest } from "./prune.ts";
import type { PacketSettings } from "./settings.ts";
import { CUTOFF, DAMPING, FIT, PRUNING, STEP, TRAINING } from "./tuning.ts";
import { Workspace } from "./workspace.ts";

export const emptyNetwork = (): Network => ({
  packets: [],
  nextId: 0,
  damping: DAMPING.first,
  widenings: 0,
  refinements: [0, 0],
  residuals: 0,
  shortfall: 0,
});

export class Learner {
  readonly network: Network;
  /** Has the wave been too fine for the largest grid? */
  outgrewGrid = false;
  private readonly equation: Equation;
  private readonly settings: PacketSettings;
  private readonly space: Workspace;
  /** The relative residual that one symmetric step may have. */
  private readonly allowed: number;

  constructor(equation: Equation, settings: PacketSettings, network: Network) {
    const k = equation.dimension - 1;
    const symmetricSteps = settings.steps * partsOfStep(settings).length;
    this.network = network;
    this.equation = equation;
    this.settings = settings;
    this.allowed = (STEP.residualShare[k] * settings.tolerance) / Math.max(symmetricSteps, STEP.shortWalk[k]);
    this.space = new Workspace(equation, settings, network, this.allowed);
  }

  /** Fit G from no units at all. Yields the relative residual after each new one. */
  *fitTerminal(): Generator<number> {
    const { equation, network, space, settings } = this;
    const aim = (): Objective => {
      const objective = space.objective(0);
      objective.fitTo(space.terminalOn(space.grid));
      if (!Number.isFinite(objective.targetSize))
        throw new InputError(
          "The given wave is not finite everywhere in the window and the margin round it.",
        );
      return space.adapt(network, objective.target) ? aim() : objective;
    };
    let objective = aim();
    // What is too fine for the grid cannot be fitted.
    const rough = range(equation.dimension).map((k) => roughness(space.grid, objective.target, k));
    const wanted = Math.max(
      FIT.share[equation.dimension - 1] * settings.tolerance,
      ...rough.map((share) => Math.min(FIT.rough * share, settings.tolerance)),
    );
    const train = (fitted: Network): number => {
      const size = objective.targetSize;
      const rounds = Math.max(FIT.fewestRounds, FIT.roundsTimesUnits / fitted.packets.length);
      const goal = TRAINING.goal * wanted * size;
      return space.trainer.descend(objective, fitted, goal, rounds, FIT.stalled) / size;
    };

    let left = objective.targetSize > 0 ? 1 : 0;
    while (left > wanted && !this.isFull()) {
      objective = aim();
      objective.measure(network.packets);
      this.tidy();
      this.addUnit(objective);
      left = train(network);
      yield left;
    }
    // Units that were added early are often not needed once the others are there.
    while (left <= wanted && network.packets.length > 1) {
      const packets = withoutWeakest(network.packets, space.trainer.gram)?.packets;
      const after = packets ? train({ ...network, packets }) : Infinity;
      if (!packets || !(after <= wanted)) break;
      network.packets = packets;
      left = after;
    }
    network.shortfall = left > wanted ? left : 0;
    network.residuals = left;
  }

  /** From step j + 1 to step j. Gives the largest relative residual of its parts. */
  step(j: number): number {
    const dt = this.equation.T / this.settings.steps;
    const parts = partsOfStep(this.settings);
    let t = (j + 1) * dt;
    let worst = 0;
    parts.forEach((share, n) => {
      const prunes = (j * parts.length + n) % PRUNING.every === 0;
      // The margin absorbs in every part, even the one that runs backwards.
      worst = Math.max(worst, this.advance(t, share * dt, dt / parts.length, prunes, 0));
      t -= share * dt;
    });
    return worst;
  }

  /** One symmetric step, from t to t − span. */
  private advance(t: number, span: number, absorbFor: number, prunes: boolean, halvings: number): number {
    const { network, space, settings } = this;
    this.tidy();
    let objective = space.objective(span);
    objective.stepFrom(network.packets, t, absorbFor);
    if (space.adapt(network, objective.target)) {
      objective = space.objective(span);
      objective.stepFrom(network.packets, t, absorbFor);
    }
    this.outgrewGrid ||= space.isOutgrown(objective.target);
    const size = Math.max(objective.targetSize, STEP.remnant * space.amplitude);
    const allowed = this.allowed * size;
    const frozen = network.packets;
    const { damping } = network;

    network.packets = this.bestGuess(objective, frozen, span);
    let left = space.trainer.descend(objective, network, TRAINING.goal * allowed, settings.rounds);
    const grows = left > allowed;
    for (let added = 0; added < STEP.mostAdded && left > allowed && !this.isFull(); added++) {
      this.addUnit(objective);
      left = space.trainer.descend(objective, network, TRAINING.goal * allowed, settings.rounds);
    }

    const failed = this.isFull() ? !Number.isFinite(left) : !(left < STEP.failed * allowed);
    if (failed && halvings < STEP.mostHalvings) {
      Object.assign(network, { packets: frozen, damping });
      const first = this.advance(t, span / 2, absorbFor / 2, false, halvings + 1);
      return first + this.advance(t - span / 2, span / 2, absorbFor / 2, false, halvings + 1);
    }
    if (!(left < size)) {
      throw new DivergenceError(
        `The packets lost the wave ${Math.round(100 * (1 - t / this.equation.T))}% of the way through. Raise the time steps M, or use the exact fit.`,
      );
    }
    if (left > allowed && this.isFull()) network.shortfall += (left - allowed) / size;
    if (prunes && (!grows || this.isFull())) left = this.prune(objective, left, allowed);

    const before = new Map(frozen.map((packet) => [packet.id, packet]));
    for (const packet of network.packets) noteDrift(packet, before.get(packet.id) ?? packet, span);
    network.residuals += left / size;
    return left / size;
  }

  private isFull(): boolean {
    return this.network.packets.length >= this.settings.mostUnits;
  }

  /** In order along x, units that do not overlap leave zeros that the factors keep. */
  private tidy(): void {
    const { limits, domain } = this.space.grid;
    for (const packet of this.network.packets) {
      recentre(packet, limits);
      bringHome(packet, domain);
    }
    const end = ({ centre, width }: Packet): number => centre[0] + CUTOFF.orderWidths * width[0];
    this.network.packets.sort((a, b) => end(a) - end(b));
  }

  private addUnit(objective: Objective): void {
    this.network.packets.push(bestNewUnit(this.network.nextId++, objective.grid, objective.residual));
  }

  private bestGuess(objective: Objective, frozen: Packet[], span: number): Packet[] {
    const { dimension, nu } = this.equation;
    const guesses = [
      frozen.map(copyPacket),
      frozen.map((packet) => drifted(packet, STEP.momentum * span)),
      frozen.map((packet) => flown(packet, dimension, nu * span)),
    ];
    const sizes = guesses.map((guess) => {
      for (const packet of guess) keepInShape(packet, objective.grid.limits);
      const size = objective.measure(guess);
      return Number.isNaN(size) ? Infinity : size;
    });
    return guesses[indexOfLeast(sizes)];
  }

  /** Drop the weakest unit, if the others can be trained to do without it. */
  private prune(objective: Objective, left: number, allowed: number): number {
    const { network, space } = this;
    const pruning = network.packets.length > 1 && withoutWeakest(network.packets, space.trainer.gram);
    const bearable = Math.max(left, TRAINING.goal * allowed) * PRUNING.worse;
    if (!pruning || pruning.cost > (left > allowed ? left : PRUNING.cost * bearable)) return left;
    const fewer = { ...network, packets: pruning.packets };
    const after = space.trainer.descend(objective, fewer, TRAINING.goal * allowed, PRUNING.rounds);
    if (!(after < bearable)) return left;
    network.packets = fewer.packets;
    return after;
  }
}
