// What a run says of the time from which it is not to be trusted. Times are on the problem's own clock.
import { percent, TRUST_LIMIT } from "../experiment/results.ts";
import { toDigits } from "../numerics/rounding.ts";
import { isForward, type Problem } from "../problem/problem.ts";
import { DivergenceError, type Progress } from "../solver/walk.ts";

/** The rest of the walk from t, which in the paper's form runs backwards. */
export const fromTime = (problem: Problem, t: number): string =>
  `from t = ${toDigits(t, 3)} ${isForward(problem) ? "on" : "back to 0"}`;

export const describeUntrusted = (problem: Problem, t: number): string =>
  `The estimated error passes ${percent(TRUST_LIMIT)}, so this run is not to be trusted ${fromTime(problem, t)}.`;

/** The same walk, except that a DivergenceError is given the words of `explain` after its own. */
export async function* explainingDivergence(
  walk: AsyncIterable<Progress>,
  explain: () => string,
): AsyncGenerator<Progress> {
  try {
    yield* walk;
  } catch (error) {
    if (!(error instanceof DivergenceError)) throw error;
    throw new DivergenceError(`${error.message} ${explain()}`, { cause: error });
  }
}

/** `lost` is the time of the first step that was not kept. */
export function describeLoss(problem: Problem, lost: number, untrustedFrom?: number): string {
  const earlier = untrustedFrom === undefined ? "" : ` ${describeUntrusted(problem, untrustedFrom)}`;
  return `There is no answer ${fromTime(problem, lost)}.${earlier}`;
}
