// Whether to trust a run. The loss plays no part: it can be small while the answer is wrong.
import type { Resolved } from "../experiment/resolve.ts";
import {
  exactPercent,
  originOf,
  percent,
  TRUST_LIMIT,
  worstError,
  type ErrorBudget,
  type Frame,
  type PathCheck,
  type Verdict,
} from "../experiment/results.ts";
import { SETTINGS } from "../experiment/settings.ts";
import { rulesOf, settingsIn } from "../experiment/versions/versions.ts";
import { mass, peak, type Wave } from "../formula/wave.ts";
import { toDigits } from "../numerics/rounding.ts";
import { WALL_ADVICE } from "../problem/analysis/check.ts";
import { actsAsWall } from "../problem/analysis/intent.ts";
import { domainOf, isOpen, middleOf } from "../problem/domain.ts";
import { toEquation } from "../problem/equation.ts";
import { coordinateName } from "../problem/formulas.ts";
import { equationKeys, isForward, isHeat, lambdaOf, type Problem } from "../problem/problem.ts";
import { USABLE } from "../problem/reference/aim.ts";
import type { Reference } from "../problem/reference/reference.ts";
import type { Curves } from "../problem/slices.ts";
import { methodOf } from "../solver/methods.ts";
import { adviseOnChecking, cautionOnZeros, remedyFor } from "./advice.ts";
import { findingOf } from "./fresh-paths/finding.ts";
import { findJump, type Jump } from "./jumps.ts";
import { describeUntrusted, fromTime } from "./trust.ts";
import { conservesMass, edgeShare } from "./wave-checks.ts";

/** The largest relative error of a run that is called trustworthy. */
const GOOD = 0.03;
/** A run fails with more than this relative error in the middle of the window, or this relative change of a conserved mass. */
const ORIGIN_LIMIT = 0.1;
const MASS_LIMIT = 0.1;
/** An estimate whose peak is under this share of the expected one has collapsed. */
const COLLAPSE = 0.2;
/** The modulus on the window's edge, as a share of the peak: clear of it, and well into it. */
const EDGE = { clear: 0.03, reached: 0.25 };

/** With less than this share of its mass still in the window, most of the wave has left. */
const MOSTLY_GONE = 0.5;
/** With less than this, the window shows only a faint tail, which is hardly what was asked for. */
const ALL_BUT_GONE = 0.01;

/** What the checks need of a walk: its two ends, and the most that reached the window's edge on the way. */
export interface Evidence {
  first: Frame;
  last: Frame;
  edge: number;
  reference?: Reference;
  budget?: ErrorBudget;
  pathCheck?: PathCheck;
  /** Did the tolerance choose M? */
  measured?: boolean;
  /** What kept that M from meeting the tolerance. */
  limit?: string;
  /** The time of the first step whose estimated error is too large. */
  untrustedFrom?: number;
}

/** What the checks share. */
interface Findings extends Evidence {
  truth?: Curves;
  /** NaN without a reference. */
  error: number;
  against: string;
  /** The share of the mass that is still in the window, if most of it has gone out through the ends. */
  remaining?: number;
}

const widest = ({ plane, slices }: Curves): Wave => plane ?? slices[0];
/** With λ < 1 a jump is smoothed at once, and a solution may decay, grow or leave the window. */
const diffuses = (problem: Problem): boolean => lambdaOf(problem) < 1;
const short = (value: number): number => toDigits(value, 3);
const endOfWalk = (problem: Problem): string => `t = ${isForward(problem) ? short(problem.T) : 0}`;

export function judge(resolved: Resolved, evidence: Evidence): { verdict: Verdict; warnings: string[] } {
  const { experiment, analysis, doubts } = resolved;
  const { problem, tolerance } = experiment;
  const { last, reference, budget, pathCheck, limit, measured, untrustedFrom } = evidence;
  const truth = reference?.at(0);
  const error = truth ? worstError(last.estimate, truth) + (reference?.uncertainty ?? 0) : NaN;
  const against = reference?.kind === "exact" ? "the exact solution" : "a numerical reference";
  const remaining = remainingShare(resolved, evidence, truth);
  // A grid blurs a jump for a numerical reference too, so only an exact solution can clear one.
  const cleared = diffuses(problem) || (reference?.kind === "exact" && error <= tolerance);
  const jump =
    rulesOf(experiment).cautionsAtJumps && !cleared ? findJump(problem, analysis.amplitude) : undefined;
  const remedy = jump ? "The jump in the problem limits it." : remedyFor(experiment, budget, measured);

  const failures = findFailures(resolved, { ...evidence, truth, error, against, remaining }, remedy);
  const cautions = [...doubts, ...(jump ? [describeJump(jump, resolved)] : [])];
  const hasBlindEdge = methodOf(experiment).sampledNearby && isOpen(domainOf(problem)) && !diffuses(problem);
  if (hasBlindEdge && cameToEdge(evidence)) {
    cautions.push(
      "The wave reaches the edge of the sampled region, beyond which the networks know nothing. Widen the window.",
    );
  }

  // These are worth knowing, and leave the level as it is.
  const notes: string[] = [];
  const missed = aimsAtTolerance(resolved, evidence) && error > tolerance;
  if (missed) {
    const cause = jump ? remedy : (budget?.advice ?? describeCause(evidence, error, remedy));
    const said = failures.some((failure) => failure.endsWith(cause));
    notes.push(
      `The error of ${percent(error)} is over the tolerance of ${exactPercent(tolerance)}.${said ? "" : ` ${cause}`}`,
    );
  }
  if (limit) notes.push(limit);
  if (reference && reference.uncertainty >= USABLE) {
    notes.push(
      `The reference itself is known only to ${percent(reference.uncertainty)}, which is counted in the error. The two differ by ${percent(error - reference.uncertainty)}.`,
    );
  }
  const inMiddle = errorInMiddle(problem, last, truth);
  if (failures.length === 0 && inMiddle.relative > ORIGIN_LIMIT) {
    notes.push(
      `At ${coordinateName(problem)} = ${short(middleOf(domainOf(problem)))} the solution is small, and the estimate is ${percent(inMiddle.relative)} off. For a better value there, narrow the window.`,
    );
  }
  if (failures.length > 0 || !truth) notes.push(...cautionOnZeros(resolved));
  if (remaining !== undefined) {
    notes.push(
      `Most of the wave has left the window: ${percent(remaining)} of its mass is still there at ${endOfWalk(problem)}. Widen the window, or shorten T.`,
    );
  }

  const warnings = [...failures, ...cautions, ...notes];
  const blame = jump ? " The problem has a jump, which limits the accuracy." : "";
  const query = doubts.length > 0 ? "Check the problem. " : "";
  if (failures.length > 0) {
    const when = untrustedFrom === undefined ? "" : ` ${fromTime(problem, untrustedFrom)}`;
    return { verdict: { level: "poor", summary: `${query}Do not trust this run${when}.${blame}` }, warnings };
  }
  if (pathCheck) {
    const { verdict, account } = findingOf(pathCheck, remedy);
    const level = verdict.level === "good" && doubts.length > 0 ? "fair" : verdict.level;
    const summary =
      level === verdict.level
        ? `${query}${verdict.summary}`
        : `${query}As it is posed, fresh paths agree with this run.`;
    return { verdict: { level, summary }, warnings: [...warnings, account] };
  }
  if (!truth && last.estimatedError !== undefined) {
    warnings.push(
      "There is no reference to check this run against. The estimate comes from the residuals at fresh points and from a second run with other steps, and the true error may be larger.",
    );
    const summary = `${query}Estimated error: ${percent(last.estimatedError)}, not checked against a reference.${blame}`;
    return { verdict: { level: "unchecked", summary }, warnings };
  }
  if (!truth) {
    warnings.push(`There is no reference to check this run against. ${adviseOnChecking(experiment)}`);
    const reason = methodOf(experiment).trains
      ? "a small loss does not show that it is right"
      : "there is no reference to compare with";
    return { verdict: { level: "unchecked", summary: `${query}Not checked: ${reason}.${blame}` }, warnings };
  }
  const good = error <= GOOD && cautions.length === 0 && !((remaining ?? 1) < ALL_BUT_GONE);
  const opening = good ? "Trustworthy" : doubts.length > 0 ? "Check the problem" : "Roughly right";
  const over = missed ? `, over the tolerance of ${exactPercent(tolerance)}` : "";
  const summary = `${opening}: ${percent(error)} from ${against}${over}.${blame}`;
  return { verdict: { level: good ? "good" : "fair", summary }, warnings };
}

/** A solution that diffuses may be small in the middle, as an option's price is, so it fails only by its size over the slice. */
function errorInMiddle(problem: Problem, last: Frame, truth?: Curves): { relative: number; fails: boolean } {
  const { relativeError, absoluteError } = originOf({ ...last, reference: truth }, null);
  const relative = relativeError ?? 0;
  const slice = truth?.slices[0];
  const usualSize = slice && diffuses(problem) ? Math.sqrt(mass(slice) / slice.re.length) : 0;
  return { relative, fails: relative > ORIGIN_LIMIT && (absoluteError ?? 0) > ORIGIN_LIMIT * usualSize };
}

/** Reasons not to trust the run at all. */
function findFailures(resolved: Resolved, findings: Findings, remedy: string): string[] {
  const { problem } = resolved.experiment;
  const { first, last, edge, truth, error, against, remaining, untrustedFrom } = findings;
  const domain = domainOf(problem);
  const estimate = isForward(problem) && !isHeat(problem) ? "estimate of ψ" : "estimate";
  const inMiddle = errorInMiddle(problem, last, truth);
  const failures: string[] = [];
  if (error > TRUST_LIMIT)
    failures.push(`The ${estimate} is ${percent(error)} away from ${against} at ${endOfWalk(problem)}.`);
  else if (inMiddle.fails)
    failures.push(
      `At ${coordinateName(problem)} = ${short(middleOf(domain))} the ${estimate} is ${percent(inMiddle.relative)} away from ${against}.`,
    );

  const before = widest(first.estimate);
  const after = widest(last.estimate);
  const confirmed = error <= TRUST_LIMIT;
  // Without a reference, a wave that has left looks like one that has collapsed.
  // So does one that spreads in many dimensions, where the solver's own estimate is the better guide.
  const shouldStay = !diffuses(problem) && remaining === undefined && last.estimatedError === undefined;
  const expected = truth ? peak(widest(truth)) : shouldStay ? peak(before) : 0;
  if (!confirmed && peak(after) < COLLAPSE * expected)
    failures.push(`The ${estimate} has collapsed towards zero, which also makes the loss small.`);
  const drift = mass(after) / mass(before) - 1;
  const contained = problem.dimension <= 2 && (!isOpen(domain) || edge < EDGE.reached);
  if (!confirmed && contained && Math.abs(drift) > MASS_LIMIT && conservesMass(resolved)) {
    failures.push(
      `This equation conserves mass, but the ${estimate} ${drift < 0 ? "lost" : "gained"} ${percent(Math.abs(drift))} of it.`,
    );
  }
  if (untrustedFrom === undefined)
    return failures.map((failure, n) => (n === 0 ? `${failure} ${remedy}` : failure));
  const despite = confirmed
    ? ` The slices end ${percent(error)} from ${against}, but the estimate covers the rest of space too.`
    : "";
  return [`${describeUntrusted(problem, untrustedFrom)}${despite} ${remedy}`, ...failures];
}

/** Did the wave start clear of the window's edge, and reach it on the way? */
const cameToEdge = ({ first, edge }: Evidence): boolean =>
  edgeShare(first.estimate) < EDGE.clear && edge > EDGE.reached;

/** The share of the mass that is still in the window, if most of it has gone out through the ends. */
function remainingShare(resolved: Resolved, evidence: Evidence, truth?: Curves): number | undefined {
  const { first, last } = evidence;
  const { problem } = resolved.experiment;
  if (diffuses(problem) || problem.dimension > 2 || !isOpen(domainOf(problem))) return undefined;
  const share = mass(widest(truth ?? last.estimate)) / mass(widest(first.estimate));
  if (!(share < MOSTLY_GONE)) return undefined;
  // Mass can also be absorbed, or lost by a poor estimate.
  return cameToEdge(evidence) || (truth && conservesMass(resolved)) ? share : undefined;
}

/** A run whose M was set by hand, or by the paper, aims at no tolerance unless one is asked for. */
const aimsAtTolerance = ({ experiment }: Resolved, { measured }: Evidence): boolean =>
  settingsIn(experiment.version).includes("tolerance") &&
  methodOf(experiment).settings.includes("tolerance") &&
  (measured === true || experiment.tolerance !== SETTINGS.tolerance.usual);

function describeCause({ reference, limit }: Evidence, error: number, remedy: string): string {
  if (limit) return "The number of time steps limits it.";
  const uncertainty = reference?.uncertainty ?? 0;
  return uncertainty > error / 2
    ? `Most of that is doubt about the reference, which is only known to ${percent(uncertainty)}.`
    : remedy;
}

function describeJump({ key, s }: Jump, { experiment: { problem }, analysis }: Resolved): string {
  const isWall = key !== equationKeys(problem)[0] && actsAsWall(toEquation(problem), analysis);
  const advice = isWall ? WALL_ADVICE : "A smooth edge, such as a tanh, would help.";
  const place = problem.dimension === 1 ? ` at ${coordinateName(problem)} = ${short(s)}` : "";
  return `${key} has a jump${place}, which makes ripples finer than any grid or network can follow. The answer may be off by several percent. ${advice}`;
}
