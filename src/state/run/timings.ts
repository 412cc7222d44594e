// The results of `auto`'s timings. A worker has no localStorage, so the page keeps them and sends them with each run.
import type { RunEvent } from "../../run/events.ts";
import type { Timing } from "../../solver/walk.ts";
import type { Services } from "../services.ts";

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
}

export function createTimings(app: Services): Timings {
  const { storage, clock } = app;

  /** This visit's timings, which last even where storage is denied. */
  let timings: DatedTiming[] = [];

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

  function keepTimings(events: RunEvent[]): void {
    for (const event of events) {
      const timing = event.kind === "placed" ? event.race : undefined;
      if (!timing || knownTimings().some(({ key }) => key === timing.key)) continue;
      timings = [...knownTimings(), { ...timing, at: clock.date() }];
      storage.remember(TIMINGS_KEY, JSON.stringify(timings));
    }
  }

  return { knownTimings, keepTimings };
}
