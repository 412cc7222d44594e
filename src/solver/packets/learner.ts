// How a packet network learns G, and then each time step: guess, train, grow where the residual asks, and prune.
import { field } from "../../formula/field.ts";
import { mass } from "../../formula/wave.ts";
import { extended, signedPoints } from "../../problem/box/extension.ts";
import type { Equation } from "../../problem/equation.ts";
import { InputError } from "../../problem/problem.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { DivergenceError } from "../walk.ts";
import { bestNewUnit } from "./grow.ts";
import { drifted, flown, noteDrift } from "./guess.ts";
import { bringHome } from "./images.ts";
import type { Network } from "./network.ts";
import type { Objective } from "./objective.ts";
import { copyPacket, keepInShape, recentre, type Packet } from "./packet.ts";
import { withoutWeakest } from "./prune.ts";
import { tune } from "./region.ts";
import { DAMPING, STATS } from "./trainer.ts";
import { Workspace, type PacketSettings } from "./workspace.ts";

/** The share of the tolerance that the first fit may take, along one direction and along two. */
const FIT_SHARE = [tune("FS", 0.025), 0.1];
/** The residuals of all the steps may add up to this many tolerances. They partly cancel, so the error is far less. */
const RESIDUAL_SHARE = [tune("AL", 4), tune("AL2", 1.5)];
/** A walk with fewer steps than this is quick anyway, so it is held to the residual of one this long. */
const SHORT_WALK = [1000, 50];
/** Training stops at this share of the residual that is allowed. */
const GOAL = tune("GO", 0.5);
const FIT_ROUNDS = 15;
const FIT_STALLED = 0.95;
const MOST_ADDED_IN_A_STEP = tune("AD", 3);
/** A step whose residual is this many times what is allowed has failed, and is taken again as two halves. */
const FAILED = tune("FA", 10);
const MOST_HALVINGS = 2;
/** Dropping a unit is tried in one step of so many, if it adds less than this many allowed residuals before training. */
const PRUNING = { every: tune("PE", 4), cost: tune("PC", 100) };
/** Once a wave has shrunk to this share of G, its residual is not asked to shrink further. */
const REMNANT = 0.03;
const GUESSES = tune("GU", 7);

export const emptyNetwork = (): Network => ({
  packets: [],
  nextId: 0,
  damping: DAMPING.first,
  widenings: 0,
  refinements: [0, 0],
  residuals: 0,
  starved: false,
});

export class Learner {
  readonly network: Network;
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
    this.allowed = (RESIDUAL_SHARE[k] * settings.tolerance) / Math.max(symmetricSteps, SHORT_WALK[k]);
    this.space = new Workspace(equation, settings, network, this.allowed);
  }

  /** Fit G from no units at all. Yields the relative residual after each new one. */
  *fitTerminal(): Generator<number> {
    const { equation, network, space, settings } = this;
    const G = field(extended(equation, equation.terminal));
    const aim = (): Objective => {
      const objective = space.objective(0);
      objective.fitTo(G(signedPoints(equation.domain, space.grid.points), equation.T));
      if (!Number.isFinite(mass(objective.target)))
        throw new InputError(
          "The given wave is not finite everywhere in the window and the margin round it.",
        );
      return space.adapt(network, objective.target) ? aim() : objective;
    };
    const wanted = FIT_SHARE[equation.dimension - 1] * settings.tolerance;
    let left = mass(aim().target) > 0 ? 1 : 0;
    while (left > wanted && network.packets.length < settings.mostUnits) {
      const objective = aim();
      const size = Math.sqrt(mass(objective.target));
      objective.measure(network.packets);
      this.addUnit(objective);
      left = space.trainer.descend(objective, network, GOAL * wanted * size, FIT_ROUNDS, FIT_STALLED) / size;
      yield left;
    }
    network.starved = left > wanted;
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
    const size = Math.max(Math.sqrt(mass(objective.target)), REMNANT * space.amplitude);
    const allowed = this.allowed * size;
    const frozen = network.packets;
    const { damping } = network;

    network.packets = this.bestGuess(objective, frozen, span);
    let left = space.trainer.descend(objective, network, GOAL * allowed, settings.rounds);
    const grows = left > allowed;
    for (let added = 0; added < MOST_ADDED_IN_A_STEP && left > allowed && !this.isFull(); added++) {
      this.addUnit(objective, false);
      left = space.trainer.descend(objective, network, GOAL * allowed, settings.rounds);
    }

    const failed = this.isFull() ? !Number.isFinite(left) : !(left < FAILED * allowed);
    if (failed && halvings < MOST_HALVINGS) {
      STATS.halves++;
      Object.assign(network, { packets: frozen, damping });
      const first = this.advance(t, span / 2, absorbFor / 2, false, halvings + 1);
      return first + this.advance(t - span / 2, span / 2, absorbFor / 2, false, halvings + 1);
    }
    if (!(left < size)) {
      throw new DivergenceError(
        `The packets lost the wave ${Math.round(100 * (1 - t / this.equation.T))}% of the way through. Raise the time steps M, or use the exact fit.`,
      );
    }
    network.starved ||= left > allowed && this.isFull();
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
    const end = ({ centre, width }: Packet): number => centre[0] + 5 * width[0];
    this.network.packets.sort((a, b) => end(a) - end(b));
  }

  private addUnit(objective: Objective, tidies = true): void {
    STATS.added++;
    if (tidies) this.tidy();
    this.network.packets.push(bestNewUnit(this.network.nextId++, objective.grid, objective.residual));
  }

  private bestGuess(objective: Objective, frozen: Packet[], span: number): Packet[] {
    const { dimension, nu } = this.equation;
    const guesses = [
      frozen.map(copyPacket),
      frozen.map((packet) => drifted(packet, span)),
      frozen.map((packet) => flown(packet, dimension, nu * span)),
    ];
    const sizes = guesses.map((guess, n) => {
      if (!(GUESSES & (1 << n))) return Infinity;
      for (const packet of guess) keepInShape(packet, objective.grid.limits);
      const size = objective.measure(guess);
      return Number.isNaN(size) ? Infinity : size;
    });
    STATS.guess[sizes.indexOf(Math.min(...sizes))]++;
    return guesses[sizes.indexOf(Math.min(...sizes))];
  }

  /** Drop the weakest unit, if the others can be trained to do without it. */
  private prune(objective: Objective, left: number, allowed: number): number {
    const { network, space } = this;
    const pruning = network.packets.length > 1 && withoutWeakest(network.packets, space.trainer.gram);
    const bearable = Math.max(left, GOAL * allowed) * tune("PB", 1.3);
    if (!pruning || pruning.cost > PRUNING.cost * bearable) return left;
    STATS.tried++;
    const fewer = { ...network, packets: pruning.packets };
    const after = space.trainer.descend(objective, fewer, GOAL * allowed, 2);
    if (!(after < bearable)) return left;
    STATS.pruned++;
    network.packets = fewer.packets;
    return after;
  }
}
