// The results of `auto`'s races. A worker has no localStorage, so the page keeps them and sends them with each run.
import { create } from "zustand";
import type { RunEvent } from "../run/events.ts";
import type { Race } from "../solver/walk.ts";
import { recall, remember } from "./preferences.ts";

interface DatedRace extends Race {
  /** When it was run, in milliseconds since 1970. */
  at: number;
}

const RACES_KEY = "backwave-races";
/** Drivers and browsers change, and a race may have been run on a busy device. */
const KEPT_MS = 30 * 24 * 3600 * 1000;

/** This visit's races, which last even where storage is denied. */
const useRaces = create<{ races: DatedRace[] }>(() => ({ races: [] }));

const isRace = (value: Partial<DatedRace> | null): value is DatedRace =>
  typeof value?.key === "string" && Number.isFinite(value.speedup) && Number.isFinite(value.at);

function storedRaces(): DatedRace[] {
  try {
    const stored: unknown = JSON.parse(recall(RACES_KEY) ?? "[]");
    return Array.isArray(stored) ? stored.filter(isRace) : [];
  } catch {
    // A race can be run again.
    return [];
  }
}

export function knownRaces(): DatedRace[] {
  const all = [...storedRaces(), ...useRaces.getState().races];
  const recent = all.filter(({ at }) => Date.now() - at < KEPT_MS);
  return [...new Map(recent.map((race) => [race.key, race])).values()];
}

/** Remember any new race that these events report. */
export function keepRaces(events: RunEvent[]): void {
  for (const event of events) {
    const race = event.kind === "placed" ? event.race : undefined;
    if (!race || knownRaces().some(({ key }) => key === race.key)) continue;
    const races = [...knownRaces(), { ...race, at: Date.now() }];
    useRaces.setState({ races });
    remember(RACES_KEY, JSON.stringify(races));
  }
}
