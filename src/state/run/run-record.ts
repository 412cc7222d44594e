import type { FullExperiment } from "../../experiment/experiment.ts";
import { keptSteps } from "../../experiment/frames.ts";
import { isUntrusted, type Frame, type LossPoint, type Results } from "../../experiment/results.ts";
import { iterationAt } from "../../experiment/solver-settings.ts";
import type { ReferenceKind } from "../../problem/reference/reference.ts";
import type { Curves } from "../../problem/slices.ts";
import {
  FIRST_CURVES,
  isLearnedCurve,
  withReferences,
  type Activity,
  type RunEvent,
} from "../../run/events.ts";
import type { Checkpoint, Placement, Weights } from "../../solver/walk.ts";

/** All that is known of a run so far. */
export interface RunRecord {
  /** With the M that was measured, as soon as that is known. */
  experiment: FullExperiment;
  /** The experiment as it was before M was measured, and what kept M from meeting its tolerance. */
  measured?: { asked: FullExperiment; limit?: string };
  /** From j = M downwards. A long run skips some. */
  frames: Frame[];
  losses: LossPoint[];
  fraction: number;
  /** What is being done, while that is not the walk. */
  doing?: Activity;
  /** The seconds from its start to its verdict, without pauses, if it was run on this page. */
  waited?: number;
  /** How many curves its networks have brought, if it was run on this page. */
  curves?: number;
  fit?: Curves;
  fitWeights?: Weights;
  reference?: ReferenceKind | null;
  placement?: Placement;
  results?: Results;
  /** What was said when the run diverged. */
  divergence?: string;
}

/** Past this, only the latest step keeps its weights, which is all that carrying on needs. */
const MOST_WEIGHTS = 2 ** 24;

export const emptyRecord = (experiment: FullExperiment): RunRecord => ({
  experiment,
  frames: [],
  losses: [],
  fraction: 0,
});

export const hasMoved = ({ curves = 0 }: RunRecord): boolean => curves >= FIRST_CURVES;

/** A new record, with new arrays wherever something was added, since Plotly ignores changes in place. */
export function withEvents(record: RunRecord, events: RunEvent[]): RunRecord {
  const next = { ...record, curves: (record.curves ?? 0) + events.filter(isLearnedCurve).length };
  let frames: Frame[] = [];
  const losses: LossPoint[] = [];
  for (const event of events) {
    if (event.kind === "choosing") next.doing = event;
    if (event.kind === "chosen") {
      next.measured = { asked: next.experiment, limit: event.limit };
      next.experiment = event.experiment;
      next.doing = undefined;
    }
    // Checks that are made beside the walk leave the status to it.
    if (event.kind === "checking" && (frames.at(-1) ?? next.frames.at(-1))?.j === 0) next.doing = event;
    if (event.kind === "referenced") {
      next.reference = event.reference;
      if (event.earlier) {
        next.frames = withReferences(next.frames, event.earlier);
        frames = withReferences(frames, event.earlier);
      }
    }
    if (event.kind === "placed") next.placement = event;
    if (event.kind === "frame") frames.push(event.frame);
    if (event.kind === "working") {
      losses.push(...event.losses);
      const { fraction, activity, fit = next.fit, fitWeights = next.fitWeights } = event;
      Object.assign(next, {
        fraction,
        fit,
        fitWeights,
        doing: activity ? { activity, fraction } : undefined,
      });
    }
    if (event.kind === "finished") {
      // A run that carried on from a checkpoint knows only its later losses, and not how M was chosen.
      const limit = next.measured?.limit;
      const warnings = [...new Set([...event.results.warnings, ...(limit ? [limit] : [])])];
      next.results = { ...event.results, warnings, losses: [...record.losses, ...losses] };
    }
  }
  if (losses.length > 0) next.losses = [...record.losses, ...losses];
  if (frames.length > 0) {
    const tooMany =
      (frames.at(-1)?.weights?.length ?? 0) * (keptSteps(next.experiment).length - 1) > MOST_WEIGHTS;
    next.frames = [...next.frames, ...frames].map((frame, n, all) =>
      tooMany && frame.weights && n < all.length - 1 ? { ...frame, weights: undefined } : frame,
    );
  }
  return next;
}

/** The experiment as it stood on the panel when the run began. */
export const askedOf = ({ measured, experiment }: RunRecord): FullExperiment => measured?.asked ?? experiment;

/** The earliest step that is finished. */
export const frontier = ({ experiment, frames }: RunRecord): number => frames.at(-1)?.j ?? experiment.steps;

/** Step j or, if that was not kept, the next one of the walk that was. */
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
  const untrustedFrom = frames.find(isUntrusted)?.t;
  const checkpoint = last?.weights && { j: last.j, weights: last.weights, untrustedFrom };
  const lastIteration = iterationAt(experiment, last?.j ?? experiment.steps) ?? 0;
  const losses = stopped.losses.filter(({ iteration }) => iteration <= lastIteration);
  const record = checkpoint
    ? { ...stopped, frames, losses, doing: undefined }
    : { ...emptyRecord(stopped.experiment), measured: stopped.measured, waited: stopped.waited };
  return { record, checkpoint };
}
