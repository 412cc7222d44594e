import type { Mean } from "../../course/path-means.ts";
import { domainOf, middleOf } from "../../problem/domain.ts";
import { timeOfStep, type Problem } from "../../problem/problem.ts";
import { formatComplex, formatNumber, formatTime } from "../labels.ts";
import type { Answer } from "./use-path-means.ts";
import { wordingOf } from "./wording.ts";

/** The figure in words. `height` is the size of the wave. */
export function describePaths(problem: Problem, height: number, answer?: Answer): string {
  const { given, end } = wordingOf(problem);
  const opening = `Paths fan out over a map of the wave, until t = ${end}. The arrow keys move their start.`;
  if (!answer?.means) return answer ? `${opening} They could not be followed: ${answer.fault}` : opening;
  const { experiment, j, x } = answer.request;
  const { count, heat, run } = answer.means;
  const inWords = ({ value, bar }: Mean): string =>
    `${formatComplex(value, height)} ± ${formatNumber(Math.hypot(...bar))}`;
  const t = formatTime(timeOfStep(problem, j, experiment.steps));
  const place = formatNumber(x[0] + middleOf(domainOf(problem)));
  const alone = `${opening} Over ${count} paths from t = ${t}, x = ${place}, the mean of ${given} alone is ${inWords(heat)}.`;
  return run
    ? `${alone} With all the terms it is ${inWords(run.full)}. The estimate is ${formatComplex(run.estimate, height)}.`
    : alone;
}
