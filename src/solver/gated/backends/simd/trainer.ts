// Training on the CPU, with kernels in WebAssembly's SIMD instructions. It is the twin of webgpu/trainer.ts.
import { clamp, range } from "../../../../numerics/vectors.ts";
import { ADAM, type Pass, type Phase } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import { stencilOf } from "../../training/sample.ts";
import { terminalProgram } from "../programs.ts";
import type { Snapshot, Trainer } from "../trainer.ts";
import { workPerPoint } from "../work.ts";
import { rowFormula, type RowFormula } from "./formulas.ts";
import { Losses, type Outputs } from "./losses.ts";
import { startMachine, type Machine, type Place } from "./machine.ts";
import { Networks } from "./network.ts";
import { Sampler } from "./sampler.ts";

export { hasSimd } from "./machine.ts";

/** Longer rows leave the cache, and shorter ones spend their time on sums across lanes. Measured. */
const MOST_POINTS = 192;
/** The kernels take eight points at a time. */
const POINTS_IN_A_BLOCK = 8;
/** Multiplications between chances to pause: a few milliseconds. */
const WORK_AT_ONCE = 1e8;
const MOST_PASSES_AT_ONCE = 64;

export async function simdTrainer(plan: Plan): Promise<Trainer> {
  const { batch } = plan.settings;
  const points = batch / Math.ceil(batch / MOST_POINTS);
  return new SimdTrainer(plan, await startMachine(POINTS_IN_A_BLOCK * Math.ceil(points / POINTS_IN_A_BLOCK)));
}

class SimdTrainer implements Trainer {
  readonly chunk: number;
  readonly passesAtOnce: number;
  private readonly plan: Plan;
  private readonly machine: Machine;
  private readonly networks: Networks;
  private readonly sampler: Sampler;
  private readonly outputs: Outputs;
  private readonly losses: Losses;
  private readonly terminal: RowFormula;
  private readonly state: Record<"weights" | "frozen" | "gradient" | "moments", Place>;
  private phase?: Phase;
  private loss = 0;
  private unread: number[] = [];

  constructor(plan: Plan, machine: Machine) {
    const { architecture, equation } = plan;
    const { copies, live } = stencilOf(architecture.loss, equation.dimension);
    this.plan = plan;
    this.machine = machine;
    this.chunk = machine.n;
    this.passesAtOnce = clamp(
      Math.floor(WORK_AT_ONCE / (machine.n * workPerPoint(plan))),
      1,
      MOST_PASSES_AT_ONCE,
    );
    this.networks = new Networks(machine, architecture, live);
    this.sampler = new Sampler(machine, plan, copies);
    const { size, outputRows } = this.networks;
    const forCopies = (count: number): Place[] => range(count).map(() => machine.takeRows(outputRows));
    this.outputs = { now: forCopies(live), next: forCopies(copies), adjoints: forCopies(live) };
    this.losses = new Losses(machine, plan, this.sampler, this.outputs, outputRows);
    // The program gives Re and Im in turn, and the networks all of Re Z before Im Z.
    const { instructions, outputs } = terminalProgram(plan);
    const slopes = (part: number): number[] => outputs.filter((_, n) => n >= 2 && n % 2 === part);
    this.terminal = rowFormula(machine, {
      instructions,
      outputs: [...outputs.slice(0, 2), ...slopes(0), ...slopes(1)],
    });
    this.state = {
      weights: machine.take(size),
      frozen: machine.take(size),
      gradient: machine.take(size),
      moments: machine.take(2 * size),
    };
  }

  setWeights(weights: Float32Array): void {
    const { floats } = this.machine;
    const { places } = this.networks;
    for (let n = 0; n < places.length; n++) floats[this.state.weights + places[n]] = weights[n];
  }

  async begin(phase: Phase): Promise<void> {
    const { weights, frozen, moments } = this.state;
    this.phase = phase;
    this.machine.floats.copyWithin(frozen, weights, weights + this.networks.size);
    this.machine.fill(moments, 2 * this.networks.size, 0);
  }

  async train(passes: Pass[]): Promise<void> {
    if (!this.phase) throw new Error("Training needs a phase.");
    const { weights, gradient, moments } = this.state;
    const { size } = this.networks;
    for (const pass of passes) {
      if (pass.first === 0) {
        this.machine.fill(gradient, size, 0);
        this.loss = 0;
      }
      this.addGradient(this.phase, pass);
      if (!pass.update) continue;
      const { rate, epsilon } = pass.update;
      this.machine.kernels.adam(weights, gradient, moments, size, ADAM.beta1, ADAM.beta2, rate, epsilon);
      this.unread.push(this.loss);
    }
  }

  private addGradient(phase: Phase, pass: Pass): void {
    const { networks, sampler } = this;
    const { weights, frozen, gradient } = this.state;
    const { now, next, adjoints } = this.outputs;
    const { dimension, T } = this.plan.equation;
    const { copies, live, targetFrom } = stencilOf(phase.loss, dimension);
    sampler.draw(phase, pass);
    for (let copy = targetFrom; copy < copies; copy++) {
      if (phase.terminal) this.terminal(next[copy], sampler.pointsOf(copy), T, next[copy]);
      else networks.forward(frozen, sampler.pointsOf(copy), next[copy]);
    }
    for (let copy = 0; copy < live; copy++)
      networks.forward(weights, sampler.pointsOf(copy), now[copy], copy);
    this.loss += this.losses.of(phase, pass);
    for (let copy = 0; copy < live; copy++)
      networks.backward(weights, gradient, sampler.pointsOf(copy), adjoints[copy], copy);
  }

  snapshot(): () => Promise<Snapshot> {
    const snapshot = { weights: this.read(this.state.weights), losses: Float32Array.from(this.unread) };
    this.unread = [];
    return async () => snapshot;
  }

  async readGradient(): Promise<Float32Array> {
    return this.read(this.state.gradient);
  }

  private read(from: Place): Float32Array {
    const { floats } = this.machine;
    const { places } = this.networks;
    const values = new Float32Array(places.length);
    for (let n = 0; n < places.length; n++) values[n] = floats[from + places[n]];
    return values;
  }

  /** Its memory is collected with it. */
  dispose(): void {}
}
