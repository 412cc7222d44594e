import type { Resolved } from "../experiment/resolve.ts";
import {
  describeDuration,
  estimateCost,
  isOverrun,
  isWorstCase,
  PATIENCE_SECONDS,
  quickerSolver,
} from "../run/estimate.ts";
import type { RunEvent } from "../run/events.ts";
import { onThisMachine } from "../run/slowness.ts";
import { methodOf } from "../solver/methods.ts";

/** A pace measured over less time is mostly that of setting up. */
const SHORTEST_PACE_SECONDS = 5;

/** Says that training is long, from its cost or else from its pace, and again whenever it turns out several times slower. */
export function longRunWatcher(
  resolved: Resolved,
  say: (message: string) => void,
  now = (): number => performance.now() / 1000,
): (event: RunEvent) => void {
  if (!methodOf(resolved.experiment).trains) return () => {};
  const quicker = quickerSolver(resolved);
  const offer = quicker ? ` For a quicker answer that trains nothing, set "method": "${quicker.name}".` : "";
  let expected = 0;
  let said = false;
  let start: number | undefined;
  let mark = { at: 0, fraction: 0 };

  function expect(seconds: number): void {
    if (said) return;
    expected = seconds;
    said = seconds > PATIENCE_SECONDS;
    if (said) say(`Training takes about ${describeDuration(seconds)}.${offer}`);
  }

  function pace(seconds: number): void {
    if (expected > 0 && isOverrun(expected, seconds)) {
      const times = `about ${describeDuration(seconds)}, and not ${describeDuration(expected)}`;
      say(`Training is slower than expected. At this pace it takes ${times}.${offer}`);
      expected = seconds;
      said = true;
    } else if (seconds > PATIENCE_SECONDS) expect(seconds);
  }

  function foresee(own: Resolved): void {
    const seconds = onThisMachine(estimateCost(own).seconds);
    if (isWorstCase(own) && seconds > PATIENCE_SECONDS) say(`Training may take many minutes.${offer}`);
    else expect(seconds);
  }

  if (!resolved.experiment.measureSteps) foresee(resolved);
  return (event) => {
    if (event.kind === "chosen") foresee({ ...resolved, experiment: event.experiment });
    if (event.kind !== "working") return;
    const at = now();
    const { fraction } = event;
    if (start === undefined) mark = { at, fraction };
    start ??= at;
    if (at - mark.at <= SHORTEST_PACE_SECONDS || fraction <= mark.fraction) return;
    // The latest pace, since a network that grows slows down.
    pace(at - start + ((at - mark.at) * (1 - fraction)) / (fraction - mark.fraction));
    mark = { at, fraction };
  };
}
