import { peak, type Points, type Wave } from "../../../formula/wave.ts";
import { toDigits } from "../../../numerics/rounding.ts";
import type { FirstFit, FitSlot } from "../../fit-cache.ts";
import { DivergenceError, type Progress, type Stepper, type Checkpoint } from "../../walk.ts";
import { forward } from "../model/forward.ts";
import { solveHeatLayers } from "./heat-last-layer.ts";
import { solveLastLayer } from "./last-layer.ts";
import { LossHistory } from "./loss-history.ts";
import { passesOf, phaseOf, type Pass, type Phase } from "./phase.ts";
import { firstWeights, toU, type Plan } from "./plan.ts";
import { LOSS_CAPACITY, type Snapshot, type Trainer } from "../backends/trainer.ts";

/** Reading from a GPU stalls it, so it happens at most this often. */
const READ_EVERY_MS = 100;
/** Someone is waiting to see the wave move, so the first reads come sooner. The gap doubles with each. */
const FIRST_READ_MS = 25;
/** In the network's units, where max |G| = 1. A shader may turn NaN into a number, so size is checked too. */
const LARGEST_U = 100;
/** Heat may grow, as it does under a negative potential. */
const LARGEST_HEAT = 1e4;

interface Unread {
  phase: Phase;
  /** Iterations of the phase that were done by then. */
  done: number;
  read(): Promise<Snapshot>;
}

/** Takes a time step as the paper does: by training every weight with Adam. */
export class AdamStepper implements Stepper {
  private readonly plan: Plan;
  private readonly trainer: Trainer;
  private readonly inputs: Points;
  private readonly checkpoint?: Checkpoint;
  private readonly slot?: FitSlot;
  private readonly fitLosses: number[] = [];
  private readonly history: LossHistory;
  private readonly unread: Unread[] = [];
  private lastRead = performance.now();
  private readGap = FIRST_READ_MS;
  /** The weights of the latest step that was read back. */
  private latest: Float32Array;

  constructor(plan: Plan, trainer: Trainer, shown: Points, checkpoint?: Checkpoint, slot?: FitSlot) {
    this.plan = plan;
    this.trainer = trainer;
    this.inputs = plan.toInputs(shown);
    this.checkpoint = checkpoint;
    this.slot = slot;
    this.history = new LossHistory(plan.settings);
    this.latest = checkpoint ? Float32Array.from(checkpoint.weights) : firstWeights(plan);
  }

  /** The fit to G only supplies starting weights: step M − 1 still trains against G and ∇G themselves. */
  async *start(): AsyncGenerator<Progress> {
    const earlier = this.checkpoint ? undefined : this.slot?.recall();
    if (earlier) this.latest = earlier.weights;
    this.trainer.setWeights(this.latest);
    if (earlier) yield this.replay(earlier);
    else if (!this.checkpoint) yield* this.learn(this.plan.settings.steps);
  }

  /** The losses are averaged anew, since their groups depend on the length of the walk. */
  private replay({ trained, losses }: FirstFit): Progress {
    const phase = phaseOf(this.plan, this.plan.settings.steps);
    return {
      kind: "working",
      ...this.history.add(phase, phase.iterations, losses),
      fit: this.draw(phase, trained),
      fitWeights: trained,
      fitReused: true,
    };
  }

  async *learn(j: number): AsyncGenerator<Progress> {
    const { plan, trainer } = this;
    const phase = phaseOf(plan, j);
    await trainer.begin(phase);

    let queued: Pass[] = [];
    let snapshotAt = 0;
    for (const pass of passesOf(plan, phase, trainer.chunk)) {
      queued.push(pass);
      const done = pass.iteration + (pass.first + pass.count) / plan.settings.batch;
      if (queued.length < trainer.passesAtOnce && done < phase.iterations) continue;
      await trainer.train(queued);
      queued = [];
      if (
        done < phase.iterations &&
        (this.isDue() || done - snapshotAt > LOSS_CAPACITY - trainer.passesAtOnce - 1)
      ) {
        snapshotAt = done;
        this.unread.push({ phase, done, read: trainer.snapshot() });
        if (this.isDue()) yield* this.readBack();
      }
    }
    this.unread.push({ phase, done: phase.iterations, read: trainer.snapshot() });
    const isAwaited = j === 0 || j === plan.settings.steps - 1;
    if (isAwaited || this.solvesLastLayer() || this.isDue()) yield* this.readBack();
  }

  private isDue(): boolean {
    return performance.now() - this.lastRead >= this.readGap;
  }

  private solvesLastLayer(): boolean {
    return this.plan.settings.lastLayer === "least-squares";
  }

  private async *readBack(): AsyncGenerator<Progress> {
    const unread = this.unread.splice(0);
    const snapshots = await Promise.all(unread.map(({ read }) => read()));
    for (const [n, { phase, done }] of unread.entries()) {
      const { weights, losses } = snapshots[n];
      if (!losses.every(Number.isFinite)) throw this.divergence(phase);
      const finished = done === phase.iterations;
      if (finished) this.finish(phase, weights);
      const fit = phase.first ? this.draw(phase, weights) : undefined;
      if (fit) this.fitLosses.push(...losses);
      if (fit && finished)
        this.slot?.keep({
          trained: weights,
          weights: this.latest,
          losses: Float32Array.from(this.fitLosses),
        });
      yield { kind: "working", ...this.history.add(phase, done, losses), fit, fitWeights: fit && weights };
      if (finished && !phase.first) {
        yield { kind: "step", j: phase.j, values: this.draw(phase, this.latest), weights: this.latest };
      }
    }
    this.lastRead = performance.now();
    this.readGap = Math.min(2 * this.readGap, READ_EVERY_MS);
  }

  private finish(phase: Phase, trained: Float32Array): void {
    const solved = this.solvesLastLayer() && trained.every(Number.isFinite);
    const solve = phase.loss === "heat" ? solveHeatLayers : solveLastLayer;
    this.latest = solved ? solve(this.plan, phase, trained, this.latest) : trained;
    if (solved) this.trainer.setWeights(this.latest);
  }

  private draw(phase: Phase, weights: Float32Array): Wave {
    const values = forward("u", this.plan.architecture, weights, this.inputs);
    const largest =
      (phase.loss === "heat" ? LARGEST_HEAT : LARGEST_U) * (1 + Math.hypot(...(this.plan.level ?? [])));
    if (!phase.first ? !(peak(values) < largest) : Number.isNaN(peak(values))) throw this.divergence(phase);
    return toU(this.plan, this.inputs, values);
  }

  private divergence({ first, t, peakRate }: Phase): DivergenceError {
    return new DivergenceError(
      first
        ? `The first fit to G diverged. Lower the first fit's learning rate from ${peakRate}, and check that G is finite beyond the window too.`
        : `Training diverged at t = ${toDigits(t, 3)}. Lower the learning rate from ${peakRate}, or raise the time steps M.`,
    );
  }
}
