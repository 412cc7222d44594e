// A physical quantity, read off a run's last wave and off its reference.
import { domainOf, middleOf } from "../../problem/domain.ts";
import { massOf, meanEnergy, sharePast } from "../../problem/physics/observables.ts";
import { InputError, type Problem } from "../../problem/problem.ts";
import type { Curves } from "../../problem/slices.ts";
import type { Frame } from "../results.ts";
import type { Question, ResultName } from "./question.ts";

export interface PhysicalResult {
  result: ResultName;
  /** The position that a share was read past. */
  marker?: number;
  /** Null where the wave does not give it. */
  value: number | null;
  reference: number | null;
}

type Reader = (problem: Problem, wave: Curves, at: { t: number; marker: number }) => number | undefined;

const READERS: Record<ResultName, Reader> = {
  share: (problem, wave, { marker }) => sharePast(problem, wave, marker),
  mass: massOf,
  energy: (problem, wave, { t }) => meanEnergy(problem, wave, t),
};

export const TOO_MANY_DIMENSIONS =
  "A physical result is an integral over the whole wave, which a run keeps only in one or two dimensions.";

export const keepsWholeWave = ({ dimension }: Problem): boolean => dimension <= 2;

/** The marker, or the middle of the window if it is not given or lies outside. */
export function markerIn(problem: Problem, marker?: number): number {
  const domain = domainOf(problem);
  return marker !== undefined && marker >= domain.low && marker <= domain.high ? marker : middleOf(domain);
}

/** Refuse a question that a run of this problem could not answer as it was asked. */
export function checkQuestion(problem: Problem, { result, marker }: Question): void {
  if (!keepsWholeWave(problem)) throw new InputError(TOO_MANY_DIMENSIONS);
  if (result !== "share" || marker === undefined || markerIn(problem, marker) === marker) return;
  const { low, high } = domainOf(problem);
  throw new InputError(`marker must lie in the window, from ${low} to ${high}, not at ${marker}.`);
}

export function physicalResult(
  problem: Problem,
  last: Frame | undefined,
  question: Question,
): PhysicalResult {
  const { result } = question;
  const marker = markerIn(problem, question.marker);
  const read = (wave?: Curves): number | null =>
    (last && wave && READERS[result](problem, wave, { t: last.t, marker })) ?? null;
  return {
    result,
    ...(result === "share" && { marker }),
    value: read(last?.estimate),
    reference: read(last?.reference),
  };
}
