// The results of `auto`'s races. A worker has no localStorage, so the page keeps them and sends them with each run.
import { create } from "zustand";
import type { RunEvent } from "../../run/events.ts";
import type { Race } from "../../solver/walk.ts";
import type { Services } from "../services.ts";

interface DatedRace extends Race {
  /** When it was run, in milliseconds since 1970. */
  at: number;
}

const RACES_KEY = "backwave-races";
/** Drivers and browsers change, and a race may have been run on a busy device. */
const KEPT_MS = 30 * 24 * 3600 * 1000;

const isRace = (value: Partial<DatedRace> | null): value is DatedRace =>
  typeof value?.key === "string" && Number.isFinite(value.speedup) && Number.isFinite(value.at);

export interface Races {
  knownRaces(): DatedRace[];
  /** Remember any new race that these events report. */
  keepRaces(events: RunEvent[]): void;
}

export function createRaces(app: Services): Races {
  const { storage, clock } = app;

  /** This visit's races, which last even where storage is denied. */
  const useRaces = create<{ races: DatedRace[] }>(() => ({ races: [] }));

  function storedRaces(): DatedRace[] {
    try {
      const stored: unknown = JSON.parse(storage.recall(RACES_KEY) ?? "[]");
      return Array.isArray(stored) ? stored.filter(isRace) : [];
    } catch {
      // A race can be run again.
      return [];
    }
  }

  function knownRaces(): DatedRace[] {
    const all = [...storedRaces(), ...useRaces.getState().races];
    const recent = all.filter(({ at }) => clock.date() - at < KEPT_MS);
    return [...new Map(recent.map((race) => [race.key, race])).values()];
  }

  function keepRaces(events: RunEvent[]): void {
    for (const event of events) {
      const race = event.kind === "placed" ? event.race : undefined;
      if (!race || knownRaces().some(({ key }) => key === race.key)) continue;
      const races = [...knownRaces(), { ...race, at: clock.date() }];
      useRaces.setState({ races });
      storage.remember(RACES_KEY, JSON.stringify(races));
    }
  }

  return { knownRaces, keepRaces };
}
