// Hands a sweep's runs to runners, and their outcomes on in the sweep's order.
import type { Job, KeyedFit, Notice, Outcome, Runner } from "./sweep-job.ts";

export interface QueuedRun {
  job: Job;
  /** The same for runs that can share a first fit. */
  family?: string;
}

export interface SweepOutput {
  /** `isNext` says whether the output is waiting for this run. */
  progress(text: string, isNext: boolean): void;
  outcome(outcome: Outcome): void;
}

/**
 * The first run of a family makes its fit, and the others start once that is done.
 * So no fit is made twice, and which runs reuse one does not depend on timing.
 */
export class SweepQueue {
  private readonly runs: QueuedRun[];
  private readonly output: SweepOutput;
  private readonly outcomes = new Map<number, Outcome>();
  /** For each family, its first run. */
  private readonly leaders = new Map<string | undefined, number>();
  /** For each family whose first run is past its fit: that fit, if there was one. */
  private readonly fits = new Map<string | undefined, KeyedFit | undefined>();
  private readonly sleepers: (() => void)[] = [];
  private waiting: number[];
  private next = 0;
  private failed = false;

  constructor(runs: QueuedRun[], output: SweepOutput) {
    this.runs = runs;
    this.output = output;
    this.waiting = [...runs.keys()];
    for (const [n, { family }] of runs.entries())
      if (family !== undefined && !this.leaders.has(family)) this.leaders.set(family, n);
  }

  get unstarted(): number {
    return this.waiting.length;
  }

  /** Gives a runner one run after another, for as long as there are any and `goOn` allows. */
  async feed(run: Runner, goOn = (): boolean => true): Promise<void> {
    while (this.waiting.length > 0 && goOn()) {
      const n = this.waiting.find((index) => this.isReady(index));
      if (n === undefined) await new Promise<void>((resolve) => this.sleepers.push(resolve));
      else this.finish(n, await run(this.take(n), (notice) => this.hear(n, notice)));
    }
  }

  private isReady(n: number): boolean {
    const { family } = this.runs[n];
    return family === undefined || this.leaders.get(family) === n || this.fits.has(family);
  }

  private take(n: number): Job {
    const { job, family } = this.runs[n];
    const earlierFit = this.fits.get(family);
    this.waiting = this.waiting.filter((index) => index !== n);
    if (!this.isAwaited(family)) this.fits.delete(family);
    return { ...job, earlierFit };
  }

  private isAwaited(family: string | undefined): boolean {
    return this.waiting.some((index) => this.runs[index].family === family);
  }

  private hear(n: number, notice: Notice): void {
    if (notice.kind === "fit") this.release(n, notice);
    else if (!this.failed) this.output.progress(notice.text, n === this.next);
  }

  private release(n: number, fit?: KeyedFit): void {
    const { family } = this.runs[n];
    if (this.leaders.get(family) === n && !this.fits.has(family) && this.isAwaited(family))
      this.fits.set(family, fit);
    for (const wake of this.sleepers.splice(0)) wake();
  }

  /** A failure ends the sweep, after the runs before it. */
  private finish(n: number, outcome: Outcome): void {
    if (outcome.kind === "failure") this.waiting = this.waiting.filter((index) => index < n);
    this.release(n);
    this.outcomes.set(n, outcome);
    while (!this.failed) {
      const due = this.outcomes.get(this.next);
      if (!due) return;
      this.outcomes.delete(this.next);
      this.next += 1;
      this.failed = due.kind === "failure";
      this.output.outcome(due);
    }
  }
}
