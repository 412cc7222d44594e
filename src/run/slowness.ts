// How this machine compares with the core on which the solvers' costs were measured.
import { range } from "../numerics/vectors.ts";

/** Long enough to feel a processor that is shared, and too short to notice. */
const PROBE_MS = 15;
/** `npm run bench -- cost` prints this for your machine. */
const USUAL_PACE = 120;
/** On a busy machine the probe may end before its loop is compiled, and seem a hundred times slower than it is. */
const SLOWEST = 8;
const ROUND_SIZE = 4096;

let slowness: number | undefined;

/** A few multiplications and additions for each number, as the solvers do. */
function round(values: Float64Array): void {
  for (let n = 0; n < values.length; n++) {
    const x = values[n];
    values[n] = 0.5 + x * (0.25 + x * (0.125 - x * 0.0625));
  }
}

/** Rounds in a millisecond. The first probe also compiles the loop and any may be stalled, so the median of three counts. */
export function measurePace(now = (): number => performance.now()): number {
  const values = new Float64Array(ROUND_SIZE);
  const paces = range(3).map(() => {
    const start = now();
    let rounds = 0;
    do {
      round(values);
      rounds++;
    } while (now() < start + PROBE_MS);
    return rounds / (now() - start);
  });
  return paces.sort((a, b) => a - b)[1];
}

/** A solver's cost as seconds here. It is only for announcing: no choice may depend on it, or a link would differ by machine. */
export function onThisMachine(seconds: number): number {
  slowness ??= Math.min(USUAL_PACE / measurePace(), SLOWEST);
  return seconds * slowness;
}
