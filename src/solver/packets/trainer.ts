// Levenberg and Marquardt's method on every weight: solve (JᴴJ + λ D) δ = −Jᴴr, and keep δ if it lowers the loss.
// The unknowns are δc, c δb and c δA, in which U is linear. A round allocates no arrays of the grid's size.
import { mass } from "../../formula/wave.ts";
import { HermitianMatrix } from "../../numerics/hermitian.ts";
import type { Grid } from "./grid.ts";
import type { Network } from "./network.ts";
import { fillGram, fillPull } from "./normal-equations.ts";
import type { Objective } from "./objective.ts";
import { C, keepInShape, WEIGHTS, type Packet } from "./packet.ts";
import { Columns } from "./raster.ts";
import { DAMPING, TRAINING } from "./tuning.ts";

export class Trainer {
  /** JᴴJ of the last round. */
  readonly gram = new HermitianMatrix();
  private readonly grid: Grid;
  private readonly columns: Columns[] = [];
  private readonly pull: Float64Array;
  private readonly change: Float64Array;
  /** The diagonal of D. */
  private readonly scales: Float64Array;
  private readonly decays: Float64Array;
  private readonly before: Float64Array;

  constructor(grid: Grid, mostUnits: number) {
    this.grid = grid;
    this.pull = new Float64Array(WEIGHTS * mostUnits);
    this.change = new Float64Array(WEIGHTS * mostUnits);
    this.scales = new Float64Array(WEIGHTS * mostUnits);
    this.decays = new Float64Array(mostUnits);
    this.before = new Float64Array(WEIGHTS * mostUnits);
  }

  /** Train for at least one round, until ‖r‖ is under the goal or stops falling. Gives ‖r‖, with the objective measured there. */
  descend(objective: Objective, network: Network, goal: number, rounds: number, stalled?: number): number {
    const { reuse } = TRAINING;
    const { packets } = network;
    let size = objective.measure(packets);
    for (let round = 0; round < rounds && packets.length > 0 && Number.isFinite(size); round++) {
      const atStart = size;
      this.linearise(objective, packets, goal);
      size = this.dampedStep(objective, network, size);
      for (let use = 0, last = atStart; use < reuse.most; use++) {
        if (size <= reuse.downTo * goal || size >= reuse.leaving * last) break;
        last = size;
        this.findPull(this.pull, objective, packets);
        size = this.tryStep(objective, packets, size, false) ?? objective.measure(packets);
      }
      if (size <= goal || size > (stalled ?? TRAINING.stalled) * atStart) break;
    }
    return size;
  }

  private linearise(objective: Objective, packets: Packet[], goal: number): void {
    const { gram, grid } = this;
    while (this.columns.length < packets.length) this.columns.push(new Columns(grid));
    objective.differentiate(packets, this.columns);
    fillGram(gram, this.columns, packets.length, grid.dimension);
    const size = Math.sqrt(mass(objective.residual));
    const wave = Math.max(objective.targetSize, size);
    for (let k = 0, at = 0; k < packets.length; k++, at += 3 * grid.dimension) {
      const square = gram.entries[gram.at(at, at)] + DAMPING.unseen;
      const unit = Math.sqrt(square * squaredHeight(packets[k]));
      // Changing a shape by δ brings an error of about ‖unit‖ δ², which should stay under ‖r‖.
      this.scales.fill((square * size) / Math.max(unit, DAMPING.slight * size), at, at + 3 * grid.dimension);
      this.scales[at] = (DAMPING.height * square * size) / wave;
      this.decays[k] = square * ((TRAINING.decay * goal) / wave) ** 2;
      gram.entries[gram.at(at, at)] += this.decays[k];
    }
    this.findPull(this.pull, objective, packets);
  }

  private findPull(pull: Float64Array, objective: Objective, packets: Packet[]): void {
    fillPull(pull, this.columns, packets.length, objective.residual);
    for (let k = 0, at = 0; k < packets.length; k++, at += 6 * this.grid.dimension) {
      pull[at] -= this.decays[k] * packets[k].weights[C];
      pull[at + 1] -= this.decays[k] * packets[k].weights[C + 1];
    }
  }

  private lossOf(packets: Packet[], size: number): number {
    let loss = size * size;
    for (let k = 0; k < packets.length; k++) loss += this.decays[k] * squaredHeight(packets[k]);
    return loss;
  }

  /** Raise λ until a step gains. */
  private dampedStep(objective: Objective, network: Network, size: number): number {
    for (let losses = 0; losses < DAMPING.mostLosses; losses++) {
      const factored = this.gram.factor(this.scales, network.damping);
      const after = factored ? this.tryStep(objective, network.packets, size, true) : undefined;
      if (after !== undefined) {
        if (losses === 0) network.damping = Math.max(network.damping / DAMPING.factor, DAMPING.least);
        return after;
      }
      network.damping = Math.min(network.damping * DAMPING.factor, DAMPING.most);
    }
    return objective.measure(network.packets);
  }

  /** Take the step that the present factors give, and give ‖r‖ after it. One that does not gain is undone. */
  private tryStep(
    objective: Objective,
    packets: Packet[],
    size: number,
    corrects: boolean,
  ): number | undefined {
    const { before } = this;
    for (let k = 0; k < packets.length; k++) before.set(packets[k].weights, k * WEIGHTS);
    const loss = this.lossOf(packets, size);
    let after = this.move(objective, packets, this.pull);
    // Much of what a long step gets wrong is its curvature, which the same factors can take back.
    if (corrects && this.lossOf(packets, after) >= loss && after < TRAINING.hopeless * size) {
      this.findPull(this.change, objective, packets);
      after = this.move(objective, packets, this.change);
    }
    if (this.lossOf(packets, after) < loss) return after;
    packets.forEach(({ weights }, k) => weights.set(before.subarray(k * WEIGHTS, (k + 1) * WEIGHTS)));
    return undefined;
  }

  private move(objective: Objective, packets: Packet[], pull: Float64Array): number {
    const { change } = this;
    const count = 6 * this.grid.dimension;
    change.set(pull);
    this.gram.solve(change);
    for (let k = 0, at = 0; k < packets.length; k++, at += count) {
      const w = packets[k].weights;
      w[C] += change[at];
      w[C + 1] += change[at + 1];
      // Dividing by the new c, and not the old, is exact for a unit that only moves and turns.
      const height = Math.sqrt(squaredHeight(packets[k])) + 1e-150;
      let square = 0;
      for (let n = 2; n < count; n++) square += change[at + n] ** 2;
      const divisor = height * Math.max(height, Math.sqrt(square) / TRAINING.longestChange);
      for (let n = 2; n < count; n += 2) {
        w[n] += (change[at + n] * w[C] + change[at + n + 1] * w[C + 1]) / divisor;
        w[n + 1] += (change[at + n + 1] * w[C] - change[at + n] * w[C + 1]) / divisor;
      }
      keepInShape(packets[k], this.grid.limits);
    }
    return objective.measure(packets);
  }
}

const squaredHeight = ({ weights }: Packet): number => weights[C] ** 2 + weights[C + 1] ** 2;
