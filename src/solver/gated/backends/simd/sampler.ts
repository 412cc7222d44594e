// The points of training/sample.ts, drawn by the kernels.
import { fold, isOpen } from "../../../../problem/domain.ts";
import type { Pass, Phase } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import { stencilOf } from "../../training/sample.ts";
import type { Machine, Place } from "./machine.ts";

export class Sampler {
  /** δ₁, with a row for each coordinate. */
  readonly delta: Place;
  private readonly machine: Machine;
  private readonly plan: Plan;
  /** The floats in one copy of the points. */
  private readonly size: number;
  private readonly x: Place;
  private readonly spare: Place;
  private readonly ends: Place;
  /** Which of the region's ends the first point of `ends` has. */
  private firstEnd = -1;
  private readonly walls?: { signs: Place; deltas: Place };

  constructor(machine: Machine, plan: Plan, copies: number) {
    this.machine = machine;
    this.plan = plan;
    this.size = plan.equation.dimension * machine.n;
    this.delta = machine.take(this.size);
    this.x = machine.take(copies * this.size);
    this.spare = machine.take(2 * this.size);
    this.ends = machine.take(this.size);
    if (!isOpen(plan.equation.domain))
      this.walls = { signs: machine.take(copies * machine.n), deltas: machine.take(copies * this.size) };
  }

  /** Between walls, a copy is folded into the domain. */
  pointsOf(copy: number): Place {
    return this.x + copy * this.size;
  }

  /** What Z at a copy's points is dotted with to give Z·δ₁ at the unfolded ones. */
  deltaFor(copy: number): Place {
    return this.walls ? this.walls.deltas + copy * this.size : this.delta;
  }

  /** Take a complex row from a copy's folded points to the unfolded ones, or back. */
  unfold(row: Place, copy: number): void {
    const { kernels, n } = this.machine;
    if (this.walls) kernels.scaleRows(row, row, this.walls.signs + copy * n, 2, n);
  }

  draw({ loss, spread }: Phase, { key, first, count }: Pass): void {
    const { x, delta, spare, size } = this;
    const { kernels, n } = this.machine;
    const { equation, region, sigma, settings } = this.plan;
    const d = equation.dimension;
    const { copies, quadrature } = stencilOf(loss, d);

    if (d === 1) kernels.drawLattice(x, delta, key, first, count, n);
    else kernels.drawUniforms(x, delta, 0, key, first, count, d, n);
    kernels.toNormals(x, delta, size, spread, sigma);
    if (quadrature) this.machine.fill(delta, size, sigma * Math.sqrt(3));
    this.layOutEnds(first % region.ends.length);
    kernels.addPlaces(x, this.ends, region.shape === "box", settings.batch, key, first, count, d, n);
    if (copies > 1) kernels.moveBothWays(this.pointsOf(1), x, delta, size);
    if (copies > 3) {
      kernels.drawUniforms(spare, spare + size, 2, key, first, count, d, n);
      kernels.toNormals(spare, spare + size, size, sigma, 0);
      kernels.moveBothWays(this.pointsOf(3), x, spare, size);
    }
    for (let copy = 0; this.walls && copy < copies; copy++) this.foldIn(copy, this.walls.signs);
  }

  /** The points take the region's ends in turn. */
  private layOutEnds(firstEnd: number): void {
    if (firstEnd === this.firstEnd) return;
    this.firstEnd = firstEnd;
    const { floats, n } = this.machine;
    const { ends } = this.plan.region;
    for (let p = 0; p < n; p++)
      ends[(firstEnd + p) % ends.length].forEach((end, k) => {
        floats[this.ends + k * n + p] = end;
      });
  }

  private foldIn(copy: number, signs: Place): void {
    const { floats, n } = this.machine;
    const x = this.pointsOf(copy);
    const delta = this.deltaFor(copy);
    for (let p = 0; p < n; p++) {
      let sign = 1;
      for (let at = p; at < this.size; at += n) {
        const folded = fold(this.plan.equation.domain, floats[x + at]);
        floats[x + at] = folded.x;
        floats[delta + at] = folded.flip * floats[this.delta + at];
        sign *= folded.sign;
      }
      floats[signs + copy * n + p] = sign;
    }
  }
}
