import type { FullExperiment } from "../../experiment/experiment.ts";
import type { Frame, LossPoint, Results } from "../../experiment/results.ts";
import type { ReferenceKind } from "../../problem/reference/reference.ts";
import type { Curves } from "../../problem/slices.ts";
import type { RunEvent } from "../../run/events.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Checkpoint, Placement } from "../../solver/walk.ts";

/** All that is known of a run so far. */
export interface RunRecord {
  experiment: FullExperiment;
  /** From j = M downwards. */
  frames: Frame[];
  losses: LossPoint[];
  fraction: number;
  fit?: Curves;
  reference?: ReferenceKind | null;
  placement?: Placement;
  results?: Results;
}

/** Past this, only the latest step keeps its weights, which is all that carrying on needs. */
const MOST_WEIGHTS = 2 ** 24;

export const emptyRecord = (experiment: FullExperiment): RunRecord => ({
  experiment,
  frames: [],
  losses: [],
  fraction: 0,
});

/** A new record, with new arrays wherever something was added, since Plotly ignores changes in place. */
export function withEvents(record: RunRecord, events: RunEvent[]): RunRecord {
  const next = { ...record };
  const frames: Frame[] = [];
  const losses: LossPoint[] = [];
  for (const event of events) {
    if (event.kind === "referenced") next.reference = event.reference;
    if (event.kind === "placed") next.placement = event;
    if (event.kind === "frame") frames.push(event.frame);
    if (event.kind === "working") {
      losses.push(...event.losses);
      Object.assign(next, { fraction: event.fraction, fit: event.fit ?? next.fit });
    }
    // A run that carried on from a checkpoint knows only its later losses.
    if (event.kind === "finished") next.results = { ...event.results, losses: [...record.losses, ...losses] };
  }
  if (losses.length > 0) next.losses = [...record.losses, ...losses];
  if (frames.length > 0) {
    const tooMany = (frames.at(-1)?.weights?.length ?? 0) * record.experiment.steps > MOST_WEIGHTS;
    next.frames = [...record.frames, ...frames].map((frame, n, all) =>
      tooMany && frame.weights && n < all.length - 1 ? { ...frame, weights: undefined } : frame,
    );
  }
  return next;
}

/** The earliest step that is finished. */
export const frontier = ({ experiment, frames }: RunRecord): number => frames.at(-1)?.j ?? experiment.steps;

/** Step j or, in a file that holds only some steps, the next one that it does. */
export function frameAt({ experiment, frames }: RunRecord, j: number): Frame | undefined {
  const direct = frames[experiment.steps - j];
  return direct?.j === j ? direct : frames.find((frame) => frame.j <= j);
}

/** Where a stopped run can go on from, and its record up to there. Step 0 is taken again, since the results are made from it. */
export function lastCheckpoint(
  stopped: RunRecord,
  experiment: FullExperiment,
): { record: RunRecord; checkpoint?: Checkpoint } {
  const frames = stopped.frames.filter(({ j }) => j > 0);
  const last = frames.at(-1);
  const checkpoint = last?.weights && { j: last.j, weights: last.weights };
  const lastIteration = methodOf(experiment).iterationAt?.(experiment, last?.j ?? experiment.steps) ?? 0;
  const losses = stopped.losses.filter(({ iteration }) => iteration <= lastIteration);
  const record = checkpoint ? { ...stopped, frames, losses } : emptyRecord(stopped.experiment);
  return { record, checkpoint };
}
