import * as tf from "@tensorflow/tfjs";
import type { TensorField } from "../../../../formula/emit/tensors.ts";
import { ADAM, type Pass, type Phase } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import type { Snapshot, Trainer } from "../trainer.ts";
import { doubleDriver } from "./double-driver.ts";
import { plainLayers, type Layers } from "./layers.ts";
import { cutWeights } from "./model.ts";
import { objective, type Drawn, type Objective } from "./objective.ts";
import { asWritten, replayed, type Preparation, type Prepared } from "./replay.ts";
import { simdLayers } from "./simd-layers.ts";

/** How the stock operations are put together, and how they are run. */
export interface StockPath {
  layers: Layers;
  prepare: Preparation;
  /** In place of f as tensor operations. */
  driverOf?: (plan: Plan) => TensorField;
}

/** What a GPU needs besides. */
export interface StockHooks {
  /** Resolves when there is room in the queue for more. */
  afterPass?: (points: number) => Promise<void>;
  afterDispose?: () => void;
}

/** TensorFlow.js as it comes: the reference for every faster path. */
export const PLAIN_PATH: StockPath = { layers: plainLayers, prepare: asWritten };
export const WASM_PATH: StockPath = { layers: simdLayers, prepare: replayed };
export const DOUBLE_DRIVER_PATH: StockPath = {
  layers: simdLayers,
  prepare: asWritten,
  driverOf: doubleDriver,
};

type AdamInputs = Record<"weights" | "m" | "v" | "gradient" | "rate" | "epsilon", tf.Tensor>;

/** The new weights and moments. */
function adam({ weights, m, v, gradient, rate, epsilon }: AdamInputs): tf.Tensor[] {
  const mean = tf.add(tf.mul(m, ADAM.beta1), tf.mul(gradient, 1 - ADAM.beta1));
  const square = tf.add(tf.mul(v, ADAM.beta2), tf.mul(tf.square(gradient), 1 - ADAM.beta2));
  return [tf.sub(weights, tf.div(tf.mul(mean, rate), tf.add(tf.sqrt(square), epsilon))), mean, square];
}

/** Trains with stock TensorFlow.js operations and automatic differentiation, on the current backend. */
export class StockTrainer implements Trainer {
  readonly chunk: number;
  readonly passesAtOnce = 1;
  private readonly plan: Plan;
  private readonly draw: Objective["draw"];
  /** A pass's shares of the gradient and of the loss. */
  private readonly shares: Prepared<{ weights: tf.Tensor; frozen: tf.Tensor[]; drawn: Drawn }>;
  private readonly adam: Prepared<AdamInputs>;
  // Adam costs a dozen kernels for each variable, so all the weights are one.
  private readonly state: Record<"weights" | "m" | "v" | "gradient" | "loss", tf.Variable>;
  private readonly hooks: StockHooks;
  private phase?: Phase;
  private frozen: tf.Tensor[] = [];
  private losses: tf.Tensor[] = [];
  private readonly unread = new Set<tf.Tensor>();

  constructor(plan: Plan, { layers, prepare, driverOf }: StockPath, chunk: number, hooks: StockHooks = {}) {
    this.hooks = hooks;
    this.plan = plan;
    this.chunk = chunk;
    const { draw, lossOn } = objective(plan, layers, driverOf);
    this.draw = draw;
    this.shares = prepare(({ weights, frozen, drawn }) => {
      const { value, grads } = tf.valueAndGrads(lossOn(drawn, frozen))(
        cutWeights(plan.architecture, weights),
      );
      return [grads, [value]].map((parts) =>
        tf.mul(tf.concat(parts.map((part) => tf.reshape(part, [-1]))), 1 / plan.settings.batch),
      );
    });
    this.adam = prepare(adam);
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
      tf.tidy(() => this.addGradient(pass));
      const { update } = pass;
      if (update) this.losses.push(tf.tidy(() => this.applyAdam(update)));
      await this.hooks.afterPass?.(pass.count);
    }
  }

  private addGradient(pass: Pass): void {
    if (!this.phase) throw new Error("Training needs a phase.");
    const { weights, gradient, loss } = this.state;
    const shares = this.shares.run({ weights, frozen: this.frozen, drawn: this.draw(this.phase, pass) });
    [gradient, loss].forEach((sum, n) => sum.assign(pass.first === 0 ? shares[n] : tf.add(sum, shares[n])));
  }

  private applyAdam(update: NonNullable<Pass["update"]>): tf.Tensor {
    const { weights, m, v, gradient, loss } = this.state;
    const rate = tf.scalar(update.rate);
    const epsilon = tf.scalar(update.epsilon);
    const updated = this.adam.run({ weights, m, v, gradient, rate, epsilon });
    [weights, m, v].forEach((variable, n) => variable.assign(updated[n]));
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
    this.shares.dispose();
    this.adam.dispose();
    this.hooks.afterDispose?.();
  }
}
