import type { Resolved } from "../experiment/resolve.ts";
import { describeDuration, estimateCost, PATIENCE_SECONDS, quickerSolver } from "../run/estimate.ts";
import { onThisMachine } from "../run/slowness.ts";
import type { RunEvent } from "../run/events.ts";
import { methodOf } from "../solver/methods.ts";

/** A pace measured over less time is mostly that of setting up. */
const SHORTEST_PACE_SECONDS = 5;

/** Says once that training is long: from its cost as soon as M is known, or else from its pace. */
export function longRunWatcher(
  resolved: Resolved,
  say: (message: string) => void,
  now = (): number => performance.now() / 1000,
): (event: RunEvent) => void {
  let settled = !methodOf(resolved.experiment).trains;
  let start: number | undefined;

  function consider(seconds: number, isPaced = false): void {
    if (settled || seconds <= PATIENCE_SECONDS) return;
    settled = true;
    const quicker = quickerSolver(resolved);
    const offer = quicker
      ? ` For a quicker answer that trains nothing, set "method": "${quicker.name}".`
      : "";
    say(`Training takes about ${describeDuration(isPaced ? seconds : onThisMachine(seconds))}.${offer}`);
  }

  if (!resolved.experiment.measureSteps) consider(estimateCost(resolved).seconds);
  return (event) => {
    if (event.kind === "chosen")
      consider(estimateCost({ ...resolved, experiment: event.experiment }).seconds);
    if (event.kind !== "working") return;
    start ??= now();
    const spent = now() - start;
    if (spent > SHORTEST_PACE_SECONDS && event.fraction > 0) consider(spent / event.fraction, true);
  };
}
