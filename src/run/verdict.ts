// Whether to trust a run. The loss plays no part: it can be small while the answer is wrong.
import type { Resolved } from "../experiment/resolve.ts";
import { originOf, percent, worstError, type Frame, type Verdict } from "../experiment/results.ts";
import { field } from "../formula/field.ts";
import { mass, modulus, peak, type Wave } from "../formula/wave.ts";
import { toEquation } from "../problem/equation.ts";
import type { Reference } from "../problem/reference/reference.ts";
import { PLANE_POINTS, type Curves } from "../problem/slices.ts";
import { surveyPoints, surveyValues } from "../problem/analysis/survey.ts";
import { methodOf } from "../solver/methods.ts";

const GOOD = 0.03;
const FAIR = 0.05;
const ORIGIN_LIMIT = 0.1;
const MASS_LIMIT = 0.1;
const COLLAPSE = 0.2;
/** The modulus on the window's edge, as a share of the peak: clear of it, and well into it. */
const EDGE = { clear: 0.03, reached: 0.25 };

/** What the checks need of a walk: its two ends, and the most that reached the window's edge on the way. */
export interface Evidence {
  first: Frame;
  last: Frame;
  edge: number;
  /** A reference that can be trusted, which a typed exact solution is only once it is checked. */
  reference?: Reference;
}

export function judge(resolved: Resolved, evidence: Evidence): { verdict: Verdict; warnings: string[] } {
  const { problem } = resolved.experiment;
  const { remedy, sampledNearby } = methodOf(resolved.experiment);
  const { first, last, edge, reference } = evidence;
  const truth = reference?.at(0);
  const error = truth ? worstError(last.estimate, truth) + (reference?.uncertainty ?? 0) : NaN;
  const atOrigin = originOf({ ...last, reference: truth }, null).relativeError ?? 0;
  const against = reference?.kind === "exact" ? "the exact solution" : "a numerical reference";
  const warnings: string[] = [];

  if (error > FAIR)
    warnings.push(`The estimate is ${percent(error)} away from ${against} at t = 0. ${remedy}`);
  else if (atOrigin > ORIGIN_LIMIT)
    warnings.push(`At x = 0 the estimate is ${percent(atOrigin)} away from ${against}. ${remedy}`);

  const [before, after] = [first, last].map(({ estimate }) => estimate.plane ?? estimate.slices[0]);
  const confirmed = error <= FAIR;
  if (!confirmed && peak(after) < COLLAPSE * peak(truth ? (truth.plane ?? truth.slices[0]) : before)) {
    warnings.push(`The estimate has collapsed towards zero, which also makes the loss small. ${remedy}`);
  }
  const drift = mass(after) / mass(before) - 1;
  if (
    !confirmed &&
    problem.dimension <= 2 &&
    edge < EDGE.reached &&
    Math.abs(drift) > MASS_LIMIT &&
    conservesMass(resolved)
  ) {
    warnings.push(
      `This equation conserves mass, but the estimate ${drift < 0 ? "lost" : "gained"} ${percent(Math.abs(drift))} of it. ${remedy}`,
    );
  }
  const failed = warnings.length > 0;
  warnings.push(...resolved.doubts);
  if (sampledNearby && edgeShare(first.estimate) < EDGE.clear && edge > EDGE.reached) {
    warnings.push(
      "The wave reaches the edge of the sampled region, beyond which the networks know nothing. Widen the window.",
    );
  }

  if (failed) return { verdict: { level: "poor", summary: "Do not trust this run." }, warnings };
  if (!truth) {
    warnings.push(
      "There is no reference to check this run against. Run it again with twice the time steps, and compare.",
    );
    return {
      verdict: { level: "unchecked", summary: "Not checked: a small loss does not show that it is right." },
      warnings,
    };
  }
  const good = error <= GOOD && warnings.length === 0;
  const summary = `${good ? "Trustworthy" : resolved.doubts.length > 0 ? "Check the problem" : "Roughly right"}: ${percent(error)} from ${against}.`;
  return { verdict: { level: good ? "good" : "fair", summary }, warnings };
}

/** The largest modulus on the edge of what is shown, as a share of the peak. */
export function edgeShare({ slices, plane }: Curves): number {
  const share = (wave: Wave, side: number): number => {
    const onRim = (n: number): boolean => n === 0 || n === side - 1;
    const onEdge = (p: number): boolean => onRim(p % side) || (wave === plane && onRim(Math.floor(p / side)));
    return Math.max(...modulus(wave).filter((_, p) => onEdge(p))) / peak(wave) || 0;
  };
  return plane
    ? share(plane, PLANE_POINTS)
    : Math.max(...slices.map((slice) => share(slice, slice.re.length)));
}

/** d/dt ∫|u|² = 2 ∫ Im(conj(u) f), so mass is conserved if that vanishes for every u. */
function conservesMass({ experiment, analysis }: Resolved): boolean {
  const equation = toEquation(experiment.problem);
  const points = surveyPoints(equation, 64);
  const u = surveyValues(analysis.amplitude, 64);
  return [0.2, 0.7].every((share) => {
    const f = field(equation.driver)(points, share * equation.T, u);
    const sizeOfU = modulus(u);
    const sizeOfF = modulus(f);
    return u.re.every(
      (re, p) => Math.abs(re * f.im[p] - u.im[p] * f.re[p]) <= 1e-9 * sizeOfU[p] * sizeOfF[p],
    );
  });
}
