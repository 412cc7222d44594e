// The losses of stock/losses.ts, with their adjoints written out. A place here holds a complex row: Re, and then Im.
// The adjoint of a complex number is ∂loss/∂Re + i ∂loss/∂Im, so that of a product with w is a product with its conjugate.
import { conjugate, scaled, type Complex } from "../../../../numerics/complex.ts";
import { range } from "../../../../numerics/vectors.ts";
import { endWeights } from "../../../scheme/coefficient.ts";
import type { Pass, Phase } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import { ESTIMATES, stencilOf } from "../../training/sample.ts";
import { driverProgram, trainingProgram } from "../programs.ts";
import { rowFormula, type RowFormula } from "./formulas.ts";
import type { Machine, Place } from "./machine.ts";
import type { Sampler } from "./sampler.ts";

/** For each copy of the points: the outputs of step j and of step j + 1, and the adjoints of the first. */
export type Outputs = Record<"now" | "next" | "adjoints", Place[]>;

const ONE: Complex = [1, 0];
const MINUS_ONE: Complex = [-1, 0];
const HALF: Complex = [0.5, 0];

export class Losses {
  private readonly machine: Machine;
  private readonly plan: Plan;
  private readonly sampler: Sampler;
  private readonly outputs: Outputs;
  private readonly outputRows: number;
  /** f, and then its derivatives in Re u and in Im u. */
  private readonly driver: RowFormula;
  private readonly driverValue: RowFormula;
  /** Those three, at each copy. */
  private readonly drivers: Place[];
  /** 1/batch for each point of the pass, and 0 for the places past them. */
  private readonly shares: Place;
  private readonly work: Place[];

  constructor(machine: Machine, plan: Plan, sampler: Sampler, outputs: Outputs, outputRows: number) {
    this.machine = machine;
    this.plan = plan;
    this.sampler = sampler;
    this.outputs = outputs;
    this.outputRows = outputRows;
    this.driver = rowFormula(machine, driverProgram(plan));
    this.driverValue = rowFormula(machine, trainingProgram(plan.equation, [plan.equation.driver]));
    this.drivers = outputs.now.map(() => machine.takeRows(6));
    this.shares = machine.take(machine.n);
    this.work = range(6).map(() => machine.take(2 * machine.n));
  }

  /** The pass's share of the loss. It leaves the adjoints. */
  of({ loss, t, laterShare }: Phase, { count }: Pass): number {
    const { machine, shares } = this;
    machine.fill(shares, machine.n, 0);
    machine.fill(shares, count, 1 / this.plan.settings.batch);
    if (loss === "heat") return this.heat(t, laterShare);
    return loss === "fit" ? this.fit() : loss === "paper" ? this.paper(t) : this.symmetric(t);
  }

  /** |U − G|² + |Z − ∇G|² */
  private fit(): number {
    const { machine, outputRows, outputs } = this;
    const { kernels, n } = machine;
    const [error] = outputs.adjoints;
    // With real factors, all the rows can pass for one long complex row.
    machine.fill(error, outputRows * n, 0);
    kernels.addTimes(error, 2, 0, outputs.now[0], (outputRows * n) / 2);
    kernels.addTimes(error, -2, 0, outputs.next[0], (outputRows * n) / 2);
    const loss = this.meanProduct(error, error, outputRows) / 4;
    kernels.scaleRows(error, error, this.shares, outputRows, n);
    return loss;
  }

  /** With K± = U_{j+1}(x ± δ) ∓ b Z_{j+1}(x ± δ)·δ, the residual's even part trains U, and its odd part trains Z. */
  private paper(t: number): number {
    const { plan, sampler } = this;
    const { c } = plan.equation;
    const { a, b } = endWeights(c);
    const { now, next } = this.outputs;
    const [even, odd, known, slope, adjoint] = this.work;

    this.driver(this.drivers[0], sampler.pointsOf(0), t, now[0]);
    this.sum(even, [MINUS_ONE, now[0]], [scaled(c, plan.dt), this.drivers[0]]);
    this.sum(odd, [scaled(a, -1), this.along(slope, now[0], sampler.delta)]);
    [1, -1].forEach((sign, side) => {
      const copy = 1 + side;
      this.sum(
        known,
        [ONE, next[copy]],
        [scaled(b, -sign), this.along(slope, next[copy], sampler.deltaFor(copy))],
      );
      sampler.unfold(known, copy);
      this.add(even, HALF, known);
      this.add(odd, scaled(HALF, sign), known);
    });

    this.throughDriver(0, this.sum(adjoint, [[-2, 0], even]), plan.dt);
    this.toSlopes(this.sum(adjoint, [scaled(conjugate(a), -2), odd]));
    return this.meanProduct(even, even) + this.meanProduct(odd, odd);
  }

  /** The regression of training/heat-targets.ts. Its targets hold still in the gradient. */
  private heat(t: number, laterShare: number): number {
    const { plan, sampler } = this;
    const { kernels, n } = this.machine;
    const { now, next, adjoints } = this.outputs;
    const [even, odd, f, known] = this.work;

    this.driverValue(f, sampler.pointsOf(0), t, now[0]);
    this.sum(even, [MINUS_ONE, now[0]], [[(1 - laterShare) * plan.dt, 0], f]);
    this.sum(odd, [MINUS_ONE, this.along(known, now[0], sampler.delta)]);
    [1, -1].forEach((sign, side) => {
      const copy = 1 + side;
      sampler.unfold(this.sum(known, [HALF, next[copy]]), copy);
      this.add(even, ONE, known);
      this.add(odd, [sign, 0], known);
      if (laterShare === 0) return;
      this.driverValue(f, sampler.pointsOf(copy), t + plan.dt, next[copy]);
      sampler.unfold(f, copy);
      this.add(even, [(laterShare * plan.dt) / 2, 0], f);
      this.add(odd, [sign * laterShare * plan.dt, 0], f);
    });

    kernels.scaleRows(adjoints[0], this.sum(known, [[-2, 0], even]), this.shares, 2, n);
    this.toSlopes(this.sum(known, [[-2, 0], odd]));
    return this.meanProduct(even, even) + this.meanProduct(odd, odd);
  }

  /** From the adjoint of Z·δ, write that of Z. */
  private toSlopes(adjoint: Place): void {
    const { kernels, n } = this.machine;
    const d = this.plan.equation.dimension;
    kernels.scaleRows(adjoint, adjoint, this.shares, 2, n);
    for (const part of [0, 1])
      kernels.scaleRows(
        this.outputs.adjoints[0] + (2 + part * d) * n,
        this.sampler.delta,
        adjoint + part * n,
        d,
        n,
      );
  }

  /** r = a V(x) + b V(x+δ) − b W(x) − a W(x+δ), estimated twice, and Re(r₁ · conj r₂). */
  private symmetric(t: number): number {
    const { plan, sampler, machine } = this;
    const { c, dimension } = plan.equation;
    const { a, b } = endWeights(c);
    const { now, next } = this.outputs;
    const [r1, r2, V, W, f, moved] = this.work;
    const { copies } = stencilOf("symmetric", dimension);
    const [in1, in2] = ESTIMATES[copies];

    for (let copy = 0; copy < copies; copy++) {
      this.driver(this.drivers[copy], sampler.pointsOf(copy), t, now[copy]);
      this.driverValue(f, sampler.pointsOf(copy), t + plan.dt, next[copy]);
      sampler.unfold(this.sum(V, [ONE, now[copy]], [scaled(c, -plan.dt / 2), this.drivers[copy]]), copy);
      sampler.unfold(this.sum(W, [ONE, next[copy]], [scaled(c, plan.dt / 2), f]), copy);
      if (copy === 0) {
        this.sum(r1, [a, V], [scaled(b, -1), W]);
        machine.floats.copyWithin(r2, r1, r1 + 2 * machine.n);
      }
      this.sum(moved, [b, V], [scaled(a, -1), W]);
      this.add(r1, [in1[copy], 0], moved);
      this.add(r2, [in2[copy], 0], moved);
    }
    for (let copy = 0; copy < copies; copy++) {
      this.sum(V, [scaled(conjugate(b), in1[copy]), r2], [scaled(conjugate(b), in2[copy]), r1]);
      if (copy === 0) for (const r of [r1, r2]) this.add(V, conjugate(a), r);
      sampler.unfold(V, copy);
      this.throughDriver(copy, V, plan.dt / 2);
    }
    return this.meanProduct(r1, r2);
  }

  /** From the adjoint of U − c · span · f(U) at a copy, write that of U. */
  private throughDriver(copy: number, adjoint: Place, span: number): void {
    const { kernels, n } = this.machine;
    const ofU = this.outputs.adjoints[copy];
    const ofDriver = this.sum(this.work[5], [scaled(conjugate(this.plan.equation.c), -span), adjoint]);
    for (const part of [0, 1])
      kernels.dotRows(ofU + part * n, ofDriver, this.drivers[copy] + 2 * (1 + part) * n, 2, n);
    this.add(ofU, ONE, adjoint);
    kernels.scaleRows(ofU, ofU, this.shares, 2, n);
  }

  /** Z·δ, for the Z among these outputs. */
  private along(into: Place, outputs: Place, delta: Place): Place {
    const { kernels, n } = this.machine;
    const d = this.plan.equation.dimension;
    for (const part of [0, 1]) kernels.dotRows(into + part * n, outputs + (2 + part * d) * n, delta, d, n);
    return into;
  }

  private add(into: Place, [re, im]: Complex, row: Place): void {
    this.machine.kernels.addTimes(into, re, im, row, this.machine.n);
  }

  private sum(into: Place, ...terms: [factor: Complex, row: Place][]): Place {
    this.machine.fill(into, 2 * this.machine.n, 0);
    for (const [factor, row] of terms) this.add(into, factor, row);
    return into;
  }

  /** Σ Re(a · conj b) over the pass, divided by the batch. */
  private meanProduct(a: Place, b: Place, rows = 2): number {
    const { kernels, floats, n } = this.machine;
    const products = this.work[5];
    kernels.dotRows(products, a, b, rows, n);
    let sum = 0;
    for (let p = 0; p < n; p++) sum += floats[products + p] * floats[this.shares + p];
    return sum;
  }
}
