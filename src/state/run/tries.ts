// The latest runs of one equation, to compare with and to go back to. They are held in memory only.
import { create } from "zustand";
import type { Experiment, FullExperiment } from "../../experiment/experiment.ts";
import { runKey } from "../../experiment/run-key.ts";
import { equationKeys, lambdaOf } from "../../problem/problem.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { Services } from "../services.ts";
import { bytesOf, totalBytes } from "../storage/ledger.ts";
import type { Store } from "../store.ts";
import { askedOf, type RunRecord } from "./run-record.ts";
import { isCurrent, type RunPart, type RunState } from "./run.ts";

const MOST_TRIES = 5;
/** The try on screen and its ghost are kept whatever they take. */
const MOST_BYTES = 2 ** 27;
/** The exact fit answers at each point of a drag. An answer that is left sooner than this was only on the way. */
const GLANCE_MS = 700;

/** A run that finished or diverged. */
export interface Try {
  /** The same for runs with the same settings. */
  key: string;
  record: RunRecord;
  /** What the user had set, unless the panel had moved on when the run ended. */
  given?: Experiment;
  bytes: number;
}

interface TriesState {
  /** Oldest first. */
  tries: Try[];
  /** The one on screen, unless that is a run which has not ended. */
  current?: Try;
  /** The one that was on screen before. */
  ghost?: Try;
}

export interface Tries {
  useTries: Store<TriesState>;
}

/** Parameters and numbers are left out, since they are what a try changes. */
const equationOf = ({ example, problem }: FullExperiment): string =>
  JSON.stringify([
    example,
    problem.writtenAs?.equation ?? lambdaOf(problem),
    equationKeys(problem).map((key) => problem[key]),
  ]);

/** Without the oldest, until the rest are few and small enough. */
export function withinBounds(tries: Try[], spared: string[]): Try[] {
  const fits = tries.length <= MOST_TRIES && totalBytes(tries) <= MOST_BYTES;
  const oldest = tries.find(({ key }) => !spared.includes(key));
  if (fits || !oldest) return tries;
  const rest = tries.filter((other) => other !== oldest);
  return withinBounds(rest, spared);
}

export function createTries(app: Services & ExperimentPart & RunPart): Tries {
  const { clock, useExperiment, useRun } = app;

  const useTries = create<TriesState>(() => ({ tries: [] }));

  /** The keys of the last two tries on screen, latest first. */
  let seen: string[] = [];
  /** The latest try, if the exact fit made it at a change of the panel, and when. */
  let live: { key: string; at: number } | undefined;
  /** The key of the try that a drag has passed, whose place the next one takes. */
  let passed: string | undefined;

  function withTry(tries: Try[], record: RunRecord, origin: RunState["origin"]): Try[] {
    const key = runKey(askedOf(record));
    const earlier = tries.find((other) => other.key === key);
    const { given, resolved } = useExperiment.getState();
    const added = {
      key,
      record,
      given: isCurrent(record, resolved.experiment) ? given : undefined,
      bytes: earlier?.record === record ? earlier.bytes : bytesOf(record),
    };
    const all = earlier ? tries.map((other) => (other === earlier ? added : other)) : [...tries, added];
    const kept = all.filter((other) => other === added || other.key !== passed);
    seen = [key, ...seen.filter((other) => other !== key && other !== passed)].slice(0, 2);
    live = origin === "live" && (!earlier || key === passed) ? { key, at: clock.now() } : undefined;
    passed = undefined;
    return withinBounds(kept, seen);
  }

  useRun.subscribe(({ record, origin, status, retryDue }, before) => {
    if (origin !== "live") passed = undefined;
    else if (status === "running" && live && clock.now() - live.at < GLANCE_MS) passed = live.key;
    if (record === before.record && retryDue === before.retryDue) return;
    const state = useTries.getState();
    const hasEnded = record !== before.record && (record?.results ?? record?.divergence);
    const tries = record && hasEnded ? withTry(state.tries, record, origin) : state.tries;
    const current = tries.find((other) => other.record === record);
    const onScreen = record && runKey(askedOf(record));
    const last = seen.find((key) => key !== onScreen && key !== passed);
    // The first ghost is laid down while the slider is still held, since adding a curve is slow to draw.
    const ghost = record && (tries.find(({ key }) => key === last) ?? (retryDue ? current : undefined));
    if (tries !== state.tries || current !== state.current || ghost !== state.ghost)
      useTries.setState({ tries, current, ghost });
  });

  useExperiment.subscribe(({ resolved }, before) => {
    if (equationOf(resolved.experiment) === equationOf(before.resolved.experiment)) return;
    seen = [];
    live = undefined;
    passed = undefined;
    useTries.setState({ tries: [], current: undefined, ghost: undefined });
  });

  return { useTries };
}
