// How each solver stands in a race, in words.
import { reads } from "../../../experiment/solver-choice.ts";
import { describeDuration } from "../../../run/estimate.ts";
import { onThisMachine } from "../../../run/slowness.ts";
import { methodOf, type AnyMethod } from "../../../solver/methods.ts";
import { secondsForEach } from "../../../state/compare/jobs.ts";
import type { Row } from "../../../state/compare/plan.ts";
import type { LiveRun } from "../../../state/compare/queue.ts";
import { MEASURES } from "../sweep/sweep-figure.ts";
import { describeLive } from "../mosaic/mosaic-cells.ts";

const { error, time } = MEASURES;

export const runsOf = (rows: Row[], solver: AnyMethod): Row[] =>
  rows.filter(({ experiment }) => methodOf(experiment) === solver);

export const effortOf = ({ experiment }: Row): string =>
  reads(methodOf(experiment), "preset")
    ? `the ${experiment.preset} preset`
    : `tolerance ${experiment.tolerance}`;

/** A solver's closest run so far, or why it has none. */
export function standingOf(own: Row[]): string {
  const best = own
    .filter((row) => error.of(row) >= 0)
    .sort((a, b) => error.of(a) - error.of(b))
    .at(0);
  if (best)
    return `${error.text(error.of(best))} in ${describeDuration(time.of(best))}, with ${effortOf(best)}`;
  if (own.some(({ run }) => run)) return "Finished, with no reference to compare with.";
  return own.every(({ failure }) => failure) ? `Failed. ${own[0]?.failure}` : "…";
}

/** Where its runs under way have got to, or else what its runs that wait should take. */
export function workLeftOf(own: Row[], liveOf: (row: Row) => LiveRun | undefined): string {
  const left = own.filter(({ run, failure }) => !run && !failure);
  if (left.length === 0) return "Done";
  const count = `${left.length} ${left.length === 1 ? "run" : "runs"}`;
  const slowest = left
    .flatMap((row) => liveOf(row) ?? [])
    .sort((a, b) => (b.secondsLeft ?? 0) - (a.secondsLeft ?? 0))
    .at(0);
  if (slowest) {
    const wait = slowest.secondsLeft ? `, ${describeDuration(Math.ceil(slowest.secondsLeft))} left` : "";
    return `${count}. Now: ${describeLive(slowest)}${wait}`;
  }
  const experiments = left.map(({ experiment }) => experiment);
  const seconds = secondsForEach(experiments, 1).reduce((a, b) => a + b);
  const bound = experiments.some(({ measureSteps }) => measureSteps) ? "at least" : "about";
  return `${count}, ${bound} ${describeDuration(Math.ceil(onThisMachine(seconds)))}`;
}
