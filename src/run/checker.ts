// The reference of a run, worked out a little at a time so that the walk need not wait for it.
import { keptSteps, strideOf } from "../experiment/frames.ts";
import type { Resolved } from "../experiment/resolve.ts";
import { rulesOf } from "../experiment/versions/versions.ts";
import { hasTrueExact } from "../problem/analysis/analysis.ts";
import { numericalReference } from "../problem/reference/numerical.ts";
import { exactReference, type Reference } from "../problem/reference/reference.ts";
import type { RunEvent } from "./events.ts";

/** What the estimate is drawn beside and judged by. It yields roughly how much is done. */
export function* referenceOf({ experiment }: Resolved): Generator<number, Reference | undefined> {
  const { problem, steps, tolerance } = experiment;
  if (hasTrueExact(problem)) return exactReference(problem, steps);
  const { reference } = rulesOf(experiment);
  return yield* numericalReference(problem, steps, reference, strideOf(experiment), tolerance);
}

export interface Checker {
  /** Nothing until the work is done, or if there is none. */
  found(): Reference | undefined;
  /** Work until `seconds` have gone into it in all, or it is done. Frames down to step `sent` were sent with no reference, and get theirs then. */
  workUntil(seconds: number, sent?: number): Generator<RunEvent>;
}

export function createChecker(resolved: Resolved): Checker {
  const work = referenceOf(resolved);
  let found: Reference | undefined;
  let spent = 0;
  let done = false;

  function announce(sent = Infinity): RunEvent {
    const reference = found;
    const steps = keptSteps(resolved.experiment).filter((j) => j >= sent);
    const earlier = reference && steps.length > 0 && new Map(steps.map((j) => [j, reference.at(j)]));
    return { kind: "referenced", reference: found?.kind ?? null, ...(earlier && { earlier }) };
  }

  return {
    found: () => found,
    *workUntil(seconds, sent) {
      while (!done && spent < seconds) {
        const since = performance.now();
        const next = work.next();
        spent += (performance.now() - since) / 1000;
        if (next.done) {
          done = true;
          found = next.value;
          yield announce(sent);
        } else yield { kind: "checking", activity: "Working out the reference", fraction: next.value };
      }
    },
  };
}
