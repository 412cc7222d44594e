import type { FullExperiment } from "../experiment/experiment.ts";
import type { Frame, LossPoint, Results } from "../experiment/results.ts";
import type { ReferenceKind } from "../problem/reference/reference.ts";
import type { Curves } from "../problem/slices.ts";
import type { Placement, Weights } from "../solver/walk.ts";

/** Work that is not the walk: its name on screen, and roughly how much of it is done. */
export interface Activity {
  activity: string;
  fraction: number;
}

/** What a run reports as it goes. Frames come in order from j = M down to 0, and a long run skips some. */
export type RunEvent =
  /** The trials that measure M, if the tolerance is to choose it. They come before any frame. */
  | ({ kind: "choosing" } & Activity)
  /** The experiment that is run, now that M is known, and what kept M from meeting the tolerance. */
  | { kind: "chosen"; experiment: FullExperiment; limit?: string }
  /** Work on the reference or the error budget. */
  | ({ kind: "checking" } & Activity)
  /** Later frames carry their reference. Those that came before it have theirs in `earlier`, by j. */
  | { kind: "referenced"; reference: ReferenceKind | null; earlier?: Map<number, Curves> }
  | ({ kind: "placed" } & Placement)
  | {
      kind: "working";
      fraction: number;
      losses: LossPoint[];
      fit?: Curves;
      fitWeights?: Weights;
      fitReused?: true;
      activity?: string;
    }
  | { kind: "frame"; frame: Frame }
  | { kind: "finished"; results: Results };

/** Does it bring a new curve from a network, of the first fit or of a step? */
export const isLearnedCurve = (event: RunEvent): boolean =>
  event.kind === "frame" ? Boolean(event.frame.weights) : event.kind === "working" && Boolean(event.fit);

/** The wave is seen to move once it has had this many curves. Someone is waiting for those, so they are hurried. */
export const FIRST_CURVES = 2;

export const describeActivity = ({ activity, fraction }: Activity): string =>
  `${activity} · ${Math.floor(100 * fraction)}%`;

/** Frames with the references that came after them. */
export const withReferences = (frames: Frame[], earlier: Map<number, Curves>): Frame[] =>
  frames.map((frame) => ({ ...frame, reference: frame.reference ?? earlier.get(frame.j) }));

/** Why a run stopped early: bad input, divergence, or a fault of the device that another try may get past. */
export interface Failure {
  cause: "input" | "divergence" | "fault";
  message: string;
  /** Does the fault look like a file of the app that could not be loaded? */
  missingFile?: boolean;
}
