// A walk that moves to a better box whenever the present one no longer holds the wave.
import { pointsIn, type BoxShape } from "../../problem/box/shape.ts";
import type { Sizing } from "../../problem/box/sizing.ts";
import type { Equation } from "../../problem/equation.ts";
import { DivergenceError, type Progress, type Stepper } from "../walk.ts";
import { stepsInBox, type BoxSteps, type Drawn, type Snapshot, type StepSettings } from "./stepper.ts";

/**
 * A walk has about this many stretches, and each ends with a snapshot. A wave is already a little spoilt when the strain
 * shows, so it is carried over from the last snapshot but one, and the steps since that one are not yet reported.
 */
const STRETCHES = 64;
/** A wave that is carried over with no more strain than this ends within 0.05% of one that had the better box all along. */
const FAINT_STRAIN = 2e-5;
/** Grid points times steps between reports of progress, which cost more than a step on a small grid. */
const WORK_BETWEEN_REPORTS = 2 ** 15;

type Step = Extract<Progress, { kind: "step" }>;

export class RegriddingStepper implements Stepper {
  /** Each box so far, and last the present one, with its largest tails. */
  readonly boxes: { shape: BoxShape; tails: number[] }[] = [];
  private readonly sizing: Sizing;
  private readonly steps: number;
  private readonly enter: (shape: BoxShape, from?: Snapshot) => BoxSteps;
  private box: BoxSteps;
  private reached: number;
  /** Until there is one, a better box starts from G itself. */
  private sound?: Snapshot;
  private latest?: Snapshot;
  private readonly mostStrain: number;
  private held: Step[] = [];
  /** Steps from here up have been reported, and are not reported again. */
  private reported: number;
  private stretchEnd: number;
  private work = 0;

  constructor(equation: Equation, settings: StepSettings, sizing: Sizing, drawn: Drawn) {
    this.sizing = sizing;
    this.steps = settings.steps;
    this.reached = settings.steps;
    this.reported = settings.steps;
    this.stretchEnd = settings.steps;
    this.mostStrain = settings.carriesStrainedWaves ? Infinity : FAINT_STRAIN;
    this.enter = (shape, from) => {
      const box = stepsInBox(equation, settings, shape, drawn, from);
      this.boxes.push({ shape, tails: box.strain.tails });
      return box;
    };
    this.box = this.enter(sizing.first);
  }

  get shape(): BoxShape {
    return this.box.shape;
  }

  *start(): Generator<Progress> {
    yield { kind: "working", fraction: 0, losses: [] };
  }

  *learn(j: number): Generator<Progress> {
    while (this.reached > j) {
      try {
        this.advance();
      } catch (error) {
        if (error instanceof DivergenceError) yield* this.held;
        throw error;
      }
      if (this.reached === 0) this.reported = 0;
      while (this.held.length > 0 && this.held[0].j >= this.reported) yield this.held.shift() as Step;
      this.work += pointsIn(this.shape);
      if (this.work < WORK_BETWEEN_REPORTS && this.reached > 0) continue;
      this.work = 0;
      yield { kind: "working", fraction: 1 - j / this.steps, losses: [] };
    }
  }

  /** Take a step, or go back a little and into a better box. */
  private advance(): void {
    const { box } = this;
    const j = this.reached - 1;
    box.step(j);
    const better = this.sizing.after(box.shape, box.strain);
    if (better) {
      this.box = this.enter(better, this.sound);
      this.reached = this.sound?.j ?? this.steps;
      this.latest = this.sound;
      this.stretchEnd = this.reached;
      this.held = [];
      return;
    }
    this.reached = j;
    const values = j < this.reported ? box.draw(j) : undefined;
    if (values) this.held.push({ kind: "step", j, values });
    if (j % Math.ceil(this.steps / STRETCHES) !== 0 || !box.watches(j)) return;
    this.reported = Math.min(this.reported, this.stretchEnd);
    this.stretchEnd = j;
    if (this.sizing.restarts || Math.max(box.strain.outside, ...box.strain.tails) > this.mostStrain) return;
    this.sound = this.latest;
    this.latest = box.snapshot(j);
  }
}
