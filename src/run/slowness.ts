// How this machine compares with the core on which the solvers' costs were measured.
import { range } from "../numerics/vectors.ts";

/** Long enough to feel a processor that is shared, and too short to notice. */
const PROBE_MS = 15;
/** `npm run bench -- cost` prints this for your machine. */
const USUAL_PACE = 120;
const ROUND_SIZE = 170;

let slowness: number | undefined;

/**
 * Rounds in a millisecond. Any probe may be stalled, so the median of three counts. A round is the engine's own sort,
 * since on a busy machine a loop of ours may not be compiled before the probe ends.
 */
export function measurePace(now = (): number => performance.now()): number {
  const values = new Float64Array(ROUND_SIZE).map((_, n) => Math.sin(n * n));
  const paces = range(3).map(() => {
    const start = now();
    let rounds = 0;
    do {
      values.toSorted();
      rounds++;
    } while (now() < start + PROBE_MS);
    return rounds / (now() - start);
  });
  return paces.sort((a, b) => a - b)[1];
}

/** A solver's cost as seconds here. It is only for announcing: no choice may depend on it, or a link would differ by machine. */
export function onThisMachine(seconds: number): number {
  slowness ??= USUAL_PACE / measurePace();
  return seconds * slowness;
}
