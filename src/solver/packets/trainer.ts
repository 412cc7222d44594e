// Levenberg and Marquardt's method on every weight: solve (JᴴJ + λ) δ = −Jᴴr, and keep δ if it lowers ‖r‖.
import { mass } from "../../formula/wave.ts";
import { HermitianMatrix } from "../../numerics/hermitian.ts";
import type { Grid } from "./grid.ts";
import type { Network } from "./network.ts";
import { fillGram, fillPull } from "./normal-equations.ts";
import type { Objective } from "./objective.ts";
import { C, keepInShape, WEIGHTS, type Packet } from "./packet.ts";
import { Columns } from "./raster.ts";
import { tune } from "./region.ts";

/** λ, in units of the wave's own ‖·‖². It is divided by the factor after a gain, and multiplied by it after a loss. */
export const DAMPING = { first: 1e-1, least: tune("LAM", 1e-3), most: 1e3, factor: 5 };
const MOST_LOSSES = 8;
/** The factors are used again for as long as each use leaves less than this share of ‖r‖. */
const WORTH_REUSING = tune("RE", 0.6);
const MOST_REUSES = 6;
/** A round with fresh factors that leaves more than this share has found all that these units can give. */
const STALLED = tune("ST", 0.9);
const UNSEEN = tune("UN", 1e-2);
const LONGEST_CHANGE = tune("LC", 0.5);
const SLIGHT = 1e-3;
const HEIGHT_DAMPING = tune("HD", 1);
const SECOND = tune("SE", 1);
export const STATS = {
  grams: 0,
  factors: 0,
  measures: 0,
  units: 0,
  guess: [0, 0, 0, 0],
  halves: 0,
  added: 0,
  pruned: 0,
  tried: 0,
};

export class Trainer {
  /** JᴴJ of the last round. */
  readonly gram = new HermitianMatrix();
  private readonly grid: Grid;
  private readonly amplitude: number;
  private readonly columns: Columns[] = [];
  private readonly pull: Float64Array;
  private readonly change: Float64Array;
  private readonly scales: Float64Array;
  private readonly before: Float64Array;

  constructor(grid: Grid, amplitude: number, mostUnits: number) {
    this.grid = grid;
    this.amplitude = amplitude;
    this.pull = new Float64Array(WEIGHTS * mostUnits);
    this.change = new Float64Array(WEIGHTS * mostUnits);
    this.scales = new Float64Array(WEIGHTS * mostUnits);
    this.before = new Float64Array(WEIGHTS * mostUnits);
  }

  /** Train for at least one round, until ‖r‖ is under the goal or stops falling. Gives ‖r‖, with the objective measured there. */
  descend(objective: Objective, network: Network, goal: number, rounds: number, stalled = STALLED): number {
    const { packets } = network;
    let size = objective.measure(packets);
    for (let round = 0; round < rounds && packets.length > 0 && Number.isFinite(size); round++) {
      const atStart = size;
      this.linearise(objective, packets);
      size = this.dampedStep(objective, network, size);
      for (
        let reuse = 0, last = atStart;
        reuse < MOST_REUSES && size > goal && size < WORTH_REUSING * last;
        reuse++
      ) {
        last = size;
        fillPull(this.pull, this.columns, packets.length, objective.residual);
        size = this.tryStep(objective, packets, size);
        if (size === last) objective.measure(packets);
      }
      if (size <= goal || size > stalled * atStart) break;
    }
    return size;
  }

  private linearise(objective: Objective, packets: Packet[]): void {
    const { dimension } = this.grid;
    while (this.columns.length < packets.length) this.columns.push(new Columns(this.grid));
    STATS.grams++;
    STATS.units += packets.length;
    objective.differentiate(packets, this.columns);
    fillGram(this.gram, this.columns, packets.length, dimension);
    fillPull(this.pull, this.columns, packets.length, objective.residual);
    // The unknowns are δc, c δb and c δA. A change of shape δ brings an error of about ‖unit‖ δ², which is set against ‖r‖.
    const size = Math.sqrt(mass(objective.residual));
    const wave = Math.max(Math.sqrt(mass(objective.target)), size);
    for (let k = 0, at = 0; k < packets.length; k++, at += 3 * dimension) {
      const { weights } = packets[k];
      const square = this.gram.entries[this.gram.at(at, at)] + UNSEEN;
      const unit = Math.hypot(weights[C], weights[C + 1]) * Math.sqrt(square);
      this.scales.fill((square * size) / Math.max(unit, SLIGHT * size), at, at + 3 * dimension);
      this.scales[at] = (HEIGHT_DAMPING * square * size) / wave;
    }
  }

  /** Raise λ until a step gains. */
  private dampedStep(objective: Objective, network: Network, size: number): number {
    for (let losses = 0; losses < MOST_LOSSES; losses++) {
      STATS.factors++;
      const after = this.gram.factor(this.scales, network.damping)
        ? this.tryStep(objective, network.packets, size, SECOND > 0)
        : size;
      if (after < size) {
        if (losses === 0) network.damping = Math.max(network.damping / DAMPING.factor, DAMPING.least);
        return after;
      }
      network.damping = Math.min(network.damping * DAMPING.factor, DAMPING.most);
    }
    return objective.measure(network.packets);
  }

  /** Take the step that the present factors give, or undo it if it does not gain. Gives the lesser ‖r‖. */
  private tryStep(objective: Objective, packets: Packet[], size: number, corrects = false): number {
    const { before } = this;
    for (let k = 0; k < packets.length; k++) before.set(packets[k].weights, k * WEIGHTS);
    let after = this.move(objective, packets, this.pull);
    // Much of what a long step gets wrong is its curvature, which the same factors can take back.
    if (corrects && after >= size && after < 100 * size) {
      fillPull(this.change, this.columns, packets.length, objective.residual);
      after = this.move(objective, packets, this.change);
    }
    if (after < size) return after;
    for (let k = 0; k < packets.length; k++) {
      for (let n = 0; n < WEIGHTS; n++) packets[k].weights[n] = before[k * WEIGHTS + n];
    }
    return size;
  }

  private move(objective: Objective, packets: Packet[], pull: Float64Array): number {
    const { change } = this;
    const length = 6 * this.grid.dimension;
    change.set(pull);
    this.gram.solve(change);
    for (let k = 0, at = 0; k < packets.length; k++, at += length) {
      const w = packets[k].weights;
      w[C] += change[at];
      w[C + 1] += change[at + 1];
      // Dividing by the new c, and not the old, is exact for a unit that only moves and turns.
      const height = Math.sqrt(w[C] ** 2 + w[C + 1] ** 2) + 1e-150;
      let length2 = 0;
      for (let n = 2; n < length; n++) length2 += change[at + n] ** 2;
      const square = height * Math.max(height, Math.sqrt(length2) / LONGEST_CHANGE);
      for (let n = 2; n < length; n += 2) {
        w[n] += (change[at + n] * w[C] + change[at + n + 1] * w[C + 1]) / square;
        w[n + 1] += (change[at + n + 1] * w[C] - change[at + n] * w[C + 1]) / square;
      }
      keepInShape(packets[k], this.grid.limits);
    }
    STATS.measures++;
    return objective.measure(packets);
  }
}
