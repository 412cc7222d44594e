import { LOSS_POINTS, type LossPoint } from "../../losses.ts";
import type { GatedSettings } from "../settings.ts";
import type { Phase } from "./phase.ts";

/** Averages the losses of a walk into a few hundred points, the same however often they are read. */
export class LossHistory {
  private readonly settings: GatedSettings;
  private readonly total: number;
  private sum = 0;
  private count = 0;

  constructor(settings: GatedSettings) {
    this.settings = settings;
    this.total = settings.fitIterations + settings.steps * settings.iterations;
  }

  /** Take the losses that lead up to iteration `done` of a phase. */
  add(phase: Phase, done: number, latest: Float32Array): { fraction: number; losses: LossPoint[] } {
    const { steps, iterations, fitIterations } = this.settings;
    const before = phase.first ? 0 : fitIterations + (steps - 1 - phase.j) * iterations;
    const losses: LossPoint[] = [];
    latest.forEach((loss, n) => {
      const iteration = before + Math.floor(done) - latest.length + n + 1;
      this.sum += loss;
      this.count++;
      if (this.count * LOSS_POINTS < this.total && iteration !== fitIterations && iteration !== this.total)
        return;
      losses.push({ iteration, loss: this.sum / this.count });
      this.sum = 0;
      this.count = 0;
    });
    return { fraction: (before + done) / this.total, losses };
  }
}
