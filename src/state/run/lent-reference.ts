// In two dimensions a reference costs as much as the exact fit's whole walk, so the preview takes the run's.
import type { Frame } from "../../experiment/results.ts";
import { methodOf } from "../../solver/methods.ts";
import { frontier, type RunRecord } from "./run-record.ts";

/** A whole walk's frames, each with its reference, or word that they are on their way. */
export type Lent = Frame[] | "coming";

/** A network trains for too long for the preview to wait. */
export function lentReference(record: RunRecord | undefined, isRunning: boolean): Lent | undefined {
  if (record?.experiment.problem.dimension !== 2 || methodOf(record.experiment).trains) return undefined;
  if (frontier(record) === 0 && record.frames.every(({ reference }) => reference)) return record.frames;
  return isRunning ? "coming" : undefined;
}
