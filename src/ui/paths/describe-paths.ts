import type { Mean, PathMeans } from "../../course/path-means.ts";
import type { Complex } from "../../formula/wave.ts";
import { domainOf, middleOf } from "../../problem/domain.ts";
import { coordinateName } from "../../problem/formulas.ts";
import type { Problem } from "../../problem/problem.ts";
import { formatComplex, formatNumber, formatTime } from "../labels.ts";
import type { Answer } from "./use-path-means.ts";
import { wordingOf } from "./wording.ts";

const ROUNDING = 1e-12;

/** The figure in words. `height` is the size of the wave. */
export function describePaths(problem: Problem, height: number, answer?: Answer): string {
  const { wave, real, end } = wordingOf(problem);
  const opening = `Paths fan out over a map of ${real ? wave : "the wave"}, until t = ${end}. The arrow keys move their start.`;
  if (!answer?.means) return answer ? `${opening} They could not be followed: ${answer.fault}` : opening;
  const { experiment, j, x } = answer.request;
  return `${opening} ${describeMeans(problem, height, answer.means, (j * problem.T) / experiment.steps, x[0])}`;
}

/** t and x are as a solver has them. */
export function describeMeans(
  problem: Problem,
  height: number,
  means: PathMeans,
  t: number,
  x: number,
): string {
  const { given, real, clock, terms } = wordingOf(problem);
  const { count, heat, run, exact, classical } = means;
  const format = (value: Complex): string => (real ? formatNumber(value[0]) : formatComplex(value, height));
  const inWords = ({ value, bar }: Mean): string => `${format(value)} ± ${formatNumber(Math.hypot(...bar))}`;
  const start = `t = ${formatTime(clock(t))}, ${coordinateName(problem)} = ${formatNumber(x + middleOf(domainOf(problem)))}`;
  const alone = `Over ${classical?.ends.length ?? count} paths from ${start}, the mean of ${given} alone is ${inWords(heat)}.`;
  if (!run) return alone;
  const length = Math.hypot(run.withStar[0] - heat.value[0], run.withStar[1] - heat.value[1]);
  const star = terms.includes("star")
    ? ` The *dW term moves the mean by ${formatNumber(length < ROUNDING * height ? 0 : length)}.`
    : "";
  return `${alone} With all the terms it is ${inWords(run.full)}. The ${exact ? "exact value" : "estimate"} is ${format(run.estimate)}.${star}`;
}
