// A physical quantity, read off a run's last wave and off its reference.
import { domainOf, middleOf } from "../../problem/domain.ts";
import { toEquation } from "../../problem/equation.ts";
import { isClassical } from "../../problem/physics/classical.ts";
import { massOf, meanEnergy, sharePast } from "../../problem/physics/observables.ts";
import { InputError, type Problem } from "../../problem/problem.ts";
import { middleValue, type Curves } from "../../problem/slices.ts";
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
  value: (_, { slices }) => middleValue(slices[0])[0],
};

const TOO_MANY_DIMENSIONS =
  "A physical result is an integral over the whole wave, which a run keeps only in one or two dimensions.";

/** Heat has no mass or energy, and only a real u is one number. */
export const suits = (problem: Problem, result: ResultName): boolean =>
  result === "value" ? toEquation(problem).real : !isClassical(problem);

/** Why a run of this problem cannot give that result, if it cannot. */
export function objectionTo(problem: Problem, result: ResultName): string | undefined {
  if (suits(problem, result))
    return result !== "value" && problem.dimension > 2 ? TOO_MANY_DIMENSIONS : undefined;
  return result === "value"
    ? "The result value is a real u in the middle of the window, and this problem’s u is complex. Each run’s origin has both its parts."
    : `The result ${result} belongs to a wave, and this is a heat problem. Ask for value, which is u in the middle of the window.`;
}

/** The marker, or the middle of the window if it is not given or lies outside. */
export function markerIn(problem: Problem, marker?: number): number {
  const domain = domainOf(problem);
  return marker !== undefined && marker >= domain.low && marker <= domain.high ? marker : middleOf(domain);
}

/** Refuse a question that a run of this problem could not answer as it was asked. */
export function checkQuestion(problem: Problem, { result, marker }: Question): void {
  const objection = objectionTo(problem, result);
  if (objection) throw new InputError(objection);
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
    (last && wave && suits(problem, result) ? READERS[result](problem, wave, { t: last.t, marker }) : null) ??
    null;
  return {
    result,
    ...(result === "share" && { marker }),
    value: read(last?.estimate),
    reference: read(last?.reference),
  };
}
