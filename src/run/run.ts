import { settled, type Experiment } from "../experiment/experiment.ts";
import { strideOf } from "../experiment/frames.ts";
import { resolveExperiment, type Resolved } from "../experiment/resolve.ts";
import {
  isUntrusted,
  originOf,
  relativeError,
  type Frame,
  type LossPoint,
  type Results,
} from "../experiment/results.ts";
import { summariseWalkers } from "../experiment/walker-summary.ts";
import { field } from "../formula/emit/field.ts";
import { hasTrueExact } from "../problem/analysis/analysis.ts";
import { toEquation } from "../problem/equation.ts";
import { isForward, timeOfStep } from "../problem/problem.ts";
import { shownPoints, slicePositions, toCurves } from "../problem/slices.ts";
import type { FitCache } from "../solver/fit-cache.ts";
import { methodOf } from "../solver/methods.ts";
import type { AutoAdvice, Checkpoint, Placement } from "../solver/walk.ts";
import { remedyFor } from "./advice.ts";
import { createChecker } from "./checker.ts";
import { errorBudget } from "./error-budget.ts";
import { checkMemory } from "./estimate.ts";
import type { RunEvent } from "./events.ts";
import { placementWarnings } from "./placement-warnings.ts";
import { timeFits } from "./timed-fits.ts";
import { describeLoss, explainingDivergence } from "./trust.ts";
import { judge } from "./verdict.ts";
import { withWait } from "./wait.ts";
import { edgeShare } from "./wave-checks.ts";

/**
 * Solve an experiment and judge the answer. The solver is handed the equation alone, and never the reference.
 * A numerical reference is worked out beside training, or after a walk that trains nothing.
 * With `referenceFirst` the walk waits for it, so that every frame carries its own.
 * With a `cache` it may take its first fit from an earlier run, which changes nothing but the time.
 */
export const run: typeof solveAndJudge = (...request) => withWait(solveAndJudge(...request));

async function* solveAndJudge(
  given: Experiment,
  checkpoint?: Checkpoint,
  advice?: AutoAdvice,
  referenceFirst = false,
  cache?: FitCache,
): AsyncGenerator<RunEvent> {
  const asked = resolveExperiment(given);
  checkMemory(asked);
  const { resolved, limit } = yield* chooseSteps(asked);
  const { experiment } = resolved;
  const { problem, steps } = experiment;
  const equation = toEquation(problem);
  const points = shownPoints(problem);
  const stride = strideOf(experiment);

  const checker = createChecker(resolved);
  if (referenceFirst || hasTrueExact(problem)) yield* checker.workUntil(Infinity, checkpoint?.j);
  const G = toCurves(field(equation.terminal)(points, problem.T), problem);
  const first: Frame = {
    j: steps,
    t: isForward(problem) ? 0 : problem.T,
    estimate: G,
    reference: checker.found()?.at(steps),
  };
  if (!checkpoint) yield { kind: "frame", frame: first };

  const method = methodOf(experiment);
  const { walk, walkers } = await method.load();
  const losses: LossPoint[] = [];
  const warnings: string[] = [...resolved.warnings];
  let placement: Placement = { backend: "cpu" };
  let last = first;
  let edge = 0;
  let seconds = 0;
  let fitReused: true | undefined;
  let untrustedFrom = checkpoint?.untrustedFrom;
  const measured = asked.experiment.measureSteps;
  const explain = (): string => {
    const lost = stride * Math.floor((Math.min(last.j, checkpoint?.j ?? steps) - 1) / stride);
    const loss = describeLoss(problem, timeOfStep(problem, lost, steps), untrustedFrom);
    return `${loss} ${remedyFor(experiment, undefined, measured)}`;
  };
  const { fits, savedSeconds } = timeFits(cache, () => seconds + (performance.now() - since) / 1000);
  const walking = walk(equation, experiment, points, { checkpoint, advice, stride, fits });
  let since = performance.now();
  for await (const progress of method.estimatesError ? explainingDivergence(walking, explain) : walking) {
    seconds += (performance.now() - since) / 1000;
    if (progress.kind === "warning") warnings.push(progress.message);
    else if (progress.kind === "placed") {
      placement = progress;
      yield progress;
    } else if (progress.kind === "working") {
      losses.push(...progress.losses);
      fitReused ??= progress.fitReused;
      yield { ...progress, fit: progress.fit && toCurves(progress.fit, problem) };
      if (method.trains) yield* checker.workUntil(seconds, Math.min(last.j, checkpoint?.j ?? steps));
    } else if (progress.j % stride === 0) {
      const { j, values, weights, estimatedError } = progress;
      last = {
        j,
        t: timeOfStep(problem, j, steps),
        estimate: toCurves(values, problem),
        reference: checker.found()?.at(j),
        weights,
        ...(estimatedError !== undefined && { estimatedError }),
        ...(walkers && weights && { walkers: summariseWalkers(walkers(equation, weights), problem) }),
      };
      if (isUntrusted(last)) untrustedFrom ??= last.t;
      edge = Math.max(edge, edgeShare(last.estimate));
      yield { kind: "frame", frame: last };
    }
    // Time spent paused or checking does not count.
    since = performance.now();
  }
  warnings.push(...placementWarnings(placement, experiment.backend));

  yield* checker.workUntil(Infinity, 0);
  const reference = checker.found();
  last = { ...last, reference: reference?.at(0) };
  // A solver that estimates its own error steps in log u, so the exact fit's steps say nothing about it.
  const budget =
    method.trains && !method.estimatesError && reference
      ? yield* errorBudget(resolved, last.estimate, reference.at(0))
      : undefined;
  const judgement = judge(resolved, {
    first,
    last,
    edge,
    reference,
    budget,
    measured,
    limit,
    untrustedFrom,
  });
  const results: Results = {
    version: experiment.version,
    experiment,
    backend: placement.backend,
    ...(placement.adapter && { adapter: placement.adapter }),
    seconds,
    ...(fitReused && { fitReused, savedSeconds: savedSeconds() }),
    origin: originOf(last, reference?.kind ?? null),
    slices: last.estimate.slices.map((wave, n) => ({
      name: problem.slices[n],
      s: slicePositions(problem),
      re: [...wave.re],
      im: [...wave.im],
      relativeError: last.reference ? relativeError(wave, last.reference.slices[n]) : null,
    })),
    reference: reference?.kind ?? null,
    verdict: judgement.verdict,
    ...(last.estimatedError !== undefined && { estimatedError: last.estimatedError }),
    ...(untrustedFrom !== undefined && { untrustedFrom }),
    ...(budget && { errorBudget: budget }),
    warnings: [...new Set([...warnings, ...judgement.warnings])],
    losses,
  };
  yield { kind: "finished", results };
}

/** Measure the M that the tolerance needs. A method that cannot keeps the first guess. */
async function* chooseSteps(
  asked: Resolved,
): AsyncGenerator<RunEvent, { resolved: Resolved; limit?: string }> {
  const { problem, measureSteps } = asked.experiment;
  if (!measureSteps) return { resolved: asked };
  yield { kind: "choosing", activity: "Choosing M", fraction: 0 };
  const solver = await methodOf(asked.experiment).load();
  const trials = solver.chooseSteps?.(toEquation(problem), asked.experiment, shownPoints(problem));
  let next = await trials?.next();
  for (; next && !next.done; next = await trials?.next()) {
    if (next.value.kind !== "working") continue;
    const { activity = "Choosing M", fraction } = next.value;
    yield { kind: "choosing", activity, fraction };
  }
  const { change = {}, limit } = next?.value ?? {};
  const resolved = { ...asked, experiment: settled(asked.experiment, change) };
  checkMemory(resolved);
  yield { kind: "chosen", experiment: resolved.experiment, limit };
  return { resolved, limit };
}
