import type { Frame, LossPoint, Results } from "../experiment/results.ts";
import type { ReferenceKind } from "../problem/reference/reference.ts";
import type { Curves } from "../problem/slices.ts";
import type { Placement } from "../solver/walk.ts";

/** What a run reports as it goes. Frames come in order from j = M down to 0. */
export type RunEvent =
  /** Work on the reference or the error budget. It reports nothing, but lets the run be paused. */
  | { kind: "checking" }
  | { kind: "referenced"; reference: ReferenceKind | null }
  | ({ kind: "placed" } & Placement)
  | { kind: "working"; fraction: number; losses: LossPoint[]; fit?: Curves }
  | { kind: "frame"; frame: Frame }
  | { kind: "finished"; results: Results };

/** Why a run stopped early: bad input, divergence, or a fault of the device that another try may get past. */
export interface Failure {
  cause: "input" | "divergence" | "fault";
  message: string;
}
