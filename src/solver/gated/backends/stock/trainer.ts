import * as tf from "@tensorflow/tfjs";
import type { TensorField } from "../../../../formula/emit/tensors.ts";
import { ADAM, type Pass, type Phase } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import type { Snapshot, Trainer } from "../trainer.ts";
import { heatObjective } from "./heat-objective.ts";
import { cutWeights, type Layers } from "./model.ts";
import { objective, type Loss, type Objective } from "./objective.ts";

export interface StockOptions {
  /** In place of f as tensor operations. */
  driver?: TensorField;
  layers?: Layers;
  /** Resolves when there is room in a GPU's queue for more. */
  afterPass?: (points: number) => Promise<void>;
  afterDispose?: () => void;
}

/** Trains with stock TensorFlow.js operations and automatic differentiation, on the current backend. */
export class StockTrainer implements Trainer {
  readonly chunk: number;
  readonly passesAtOnce = 1;
  private readonly plan: Plan;
  private readonly objective: Objective;
  // Adam costs a dozen kernels for each variable, so all the weights are one.
  private readonly state: Record<"weights" | "m" | "v" | "gradient" | "loss", tf.Variable>;
  private readonly options: StockOptions;
  private phase?: Phase;
  private frozen: tf.Tensor[] = [];
  private losses: tf.Tensor[] = [];
  private readonly unread = new Set<tf.Tensor>();

  constructor(plan: Plan, chunk: number, options: StockOptions = {}) {
    this.plan = plan;
    this.chunk = chunk;
    this.options = options;
    this.objective = objective(plan, options.driver, options.layers);
    const size = plan.architecture.weightCount;
    const zeros = (count: number): tf.Variable => tf.tidy(() => tf.variable(tf.zeros([count]), false));
    this.state = {
      weights: zeros(size),
      m: zeros(size),
      v: zeros(size),
      gradient: zeros(size),
      loss: zeros(1),
    };
  }

  setWeights(weights: Float32Array): void {
    tf.tidy(() => this.state.weights.assign(tf.tensor(weights)));
  }

  async begin(phase: Phase): Promise<void> {
    const { weights, m, v } = this.state;
    this.phase = phase;
    tf.dispose(this.frozen);
    this.frozen = tf.tidy(() => cutWeights(this.plan.architecture, weights));
    tf.tidy(() => [m, v].forEach((moment) => moment.assign(tf.zeros(moment.shape))));
  }

  async train(passes: Pass[]): Promise<void> {
    for (const pass of passes) {
      const { phase, plan, frozen } = this;
      if (!phase) throw new Error("Training needs a phase.");
      const ofHeat =
        phase.loss === "heat" && (await heatObjective(plan, phase, pass, this.state.weights, frozen));
      tf.tidy(() =>
        this.addGradient(pass, ofHeat || this.objective.lossOn(this.objective.draw(phase, pass), frozen)),
      );
      const { update } = pass;
      if (update) this.losses.push(tf.tidy(() => this.applyAdam(update)));
      await this.options.afterPass?.(pass.count);
    }
  }

  private addGradient(pass: Pass, lossOf: Loss): void {
    const { weights, gradient, loss } = this.state;
    const { architecture, settings } = this.plan;
    const { value, grads } = tf.valueAndGrads(lossOf)(cutWeights(architecture, weights));
    const addShare = (sum: tf.Variable, parts: tf.Tensor[]): void => {
      const share = tf.mul(tf.concat(parts.map((part) => tf.reshape(part, [-1]))), 1 / settings.batch);
      sum.assign(pass.first === 0 ? share : tf.add(sum, share));
    };
    addShare(gradient, grads);
    addShare(loss, [value]);
  }

  /** Gives the iteration's loss. */
  private applyAdam({ rate, epsilon }: NonNullable<Pass["update"]>): tf.Tensor {
    const { weights, m, v, gradient, loss } = this.state;
    m.assign(tf.add(tf.mul(m, ADAM.beta1), tf.mul(gradient, 1 - ADAM.beta1)));
    v.assign(tf.add(tf.mul(v, ADAM.beta2), tf.mul(tf.square(gradient), 1 - ADAM.beta2)));
    weights.assign(tf.sub(weights, tf.div(tf.mul(m, rate), tf.add(tf.sqrt(v), epsilon))));
    return tf.clone(loss);
  }

  snapshot(): () => Promise<Snapshot> {
    const joined = tf.tidy(() => tf.concat([tf.clone(this.state.weights), ...this.losses]));
    tf.dispose(this.losses.splice(0));
    this.unread.add(joined);
    return async () => {
      const values = await joined.data<"float32">();
      this.unread.delete(joined);
      joined.dispose();
      const size = this.plan.architecture.weightCount;
      return { weights: values.slice(0, size), losses: values.slice(size) };
    };
  }

  readGradient(): Promise<Float32Array> {
    return this.state.gradient.data<"float32">();
  }

  dispose(): void {
    tf.dispose([...Object.values(this.state), ...this.frozen, ...this.losses, ...this.unread]);
    this.options.afterDispose?.();
  }
}
