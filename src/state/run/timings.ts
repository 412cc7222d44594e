// The results of `auto`'s timings. A worker has no localStorage, so the page keeps them and sends them with each run.
import type { RunEvent } from "../../run/events.ts";
import type { Timing } from "../../solver/walk.ts";
import { TaskError, type SolverWorker } from "../../worker/client.ts";
import type { Services } from "../services.ts";
import type { RunRecord } from "./run-record.ts";

interface DatedTiming extends Timing {
  /** When it was run, in milliseconds since 1970. */
  at: number;
}

const TIMINGS_KEY = "backwave-races";
/** Drivers and browsers change, and a timing may have been run on a busy device. */
const KEPT_MS = 30 * 24 * 3600 * 1000;

const isTiming = (value: Partial<DatedTiming> | null): value is DatedTiming =>
  typeof value?.key === "string" && Number.isFinite(value.speedup) && Number.isFinite(value.at);

export interface Timings {
  knownTimings(): DatedTiming[];
  /** Remember any new timing that these events report. */
  keepTimings(events: RunEvent[]): void;
  /** Once a run has ended, make the timing that it was too short to wait for, if there is one. */
  timeAfter(record?: RunRecord): Promise<void>;
  /** Give that timing up, since other work would spoil it. */
  stopTiming(): void;
}

export function createTimings(app: Services): Timings {
  const { storage, clock, createWorker } = app;

  /** This visit's timings, which last even where storage is denied. */
  let timings: DatedTiming[] = [];
  /** The keys of timings that were made after a run, so that a GPU that fails is not tried after every one. */
  const tried = new Set<string>();
  let timer: SolverWorker | undefined;

  function storedTimings(): DatedTiming[] {
    try {
      const stored: unknown = JSON.parse(storage.recall(TIMINGS_KEY) ?? "[]");
      return Array.isArray(stored) ? stored.filter(isTiming) : [];
    } catch {
      // A timing can be run again.
      return [];
    }
  }

  function knownTimings(): DatedTiming[] {
    const all = [...storedTimings(), ...timings];
    const recent = all.filter(({ at }) => clock.date() - at < KEPT_MS);
    return [...new Map(recent.map((timing) => [timing.key, timing])).values()];
  }

  function keep(timing?: Timing): void {
    if (!timing || knownTimings().some(({ key }) => key === timing.key)) return;
    timings = [...knownTimings(), { ...timing, at: clock.date() }];
    storage.remember(TIMINGS_KEY, JSON.stringify(timings));
  }

  function keepTimings(events: RunEvent[]): void {
    for (const event of events) if (event.kind === "placed") keep(event.race);
  }

  async function timeAfter(record?: RunRecord): Promise<void> {
    const key = record?.placement?.untimed;
    if (!key || tried.has(key)) return;
    stopTiming();
    const own = createWorker();
    timer = own;
    try {
      for await (const found of own.start("timeGpu", record.experiment)) found.forEach(keep);
    } catch (error) {
      // Nobody asked for this timing, and runs go on without it.
      if (!(error instanceof TaskError)) throw error;
    }
    if (timer !== own) return;
    tried.add(key);
    stopTiming();
  }

  function stopTiming(): void {
    timer?.dispose();
    timer = undefined;
  }

  return { knownTimings, keepTimings, timeAfter, stopTiming };
}
