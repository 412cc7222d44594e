// The reference of a run, worked out a little at a time so that the walk need not wait for it.
import { keptSteps, strideOf } from "../experiment/frames.ts";
import type { Resolved } from "../experiment/resolve.ts";
import { numericalReference } from "../problem/reference/numerical.ts";
import { exactReference, type Reference } from "../problem/reference/reference.ts";
import type { RunEvent } from "./events.ts";

/** The two are the same, unless a typed exact solution is wrong. */
interface References {
  /** What is drawn beside the estimate. */
  shown?: Reference;
  /** What the estimate is judged by. */
  trusted?: Reference;
}

/** Yields roughly how much is done. */
export function* references({ experiment, analysis }: Resolved): Generator<number, References> {
  const { problem, steps } = experiment;
  const exact = problem.exact === undefined ? undefined : exactReference(problem, steps);
  const trusted =
    exact && !analysis.exactFault
      ? exact
      : yield* numericalReference(problem, steps, strideOf(experiment), experiment.tolerance);
  return { shown: exact ?? trusted, trusted };
}

export interface Checker {
  /** Empty until the work is done. */
  found: References;
  /** Work until `seconds` have gone into it in all, or it is done. Frames down to step `sent` were sent with no reference, and get theirs then. */
  workUntil(seconds: number, sent?: number): Generator<RunEvent>;
}

export function createChecker(resolved: Resolved): Checker {
  const work = references(resolved);
  const found: References = {};
  let spent = 0;
  let done = false;

  function announce(sent = Infinity): RunEvent {
    const { shown } = found;
    const steps = keptSteps(resolved.experiment).filter((j) => j >= sent);
    const earlier = shown && steps.length > 0 && new Map(steps.map((j) => [j, shown.at(j)]));
    return { kind: "referenced", reference: shown?.kind ?? null, ...(earlier && { earlier }) };
  }

  return {
    found,
    *workUntil(seconds, sent) {
      while (!done && spent < seconds) {
        const since = performance.now();
        const next = work.next();
        spent += (performance.now() - since) / 1000;
        if (next.done) {
          done = true;
          Object.assign(found, next.value);
          yield announce(sent);
        } else yield { kind: "checking", activity: "Working out the reference", fraction: next.value };
      }
    },
  };
}
