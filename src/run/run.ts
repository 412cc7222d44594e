import { type Experiment } from "../experiment/experiment.ts";
import { resolveExperiment, type Resolved } from "../experiment/resolve.ts";
import { originOf, relativeError, type Frame, type LossPoint, type Results } from "../experiment/results.ts";
import { field } from "../formula/field.ts";
import { toEquation } from "../problem/equation.ts";
import { isForward, timeOfStep } from "../problem/problem.ts";
import { exactReference, numericalReference, type Reference } from "../problem/reference/reference.ts";
import { shownPoints, slicePositions, toCurves } from "../problem/slices.ts";
import { methodOf } from "../solver/methods.ts";
import type { AutoAdvice, Placement } from "../solver/walk.ts";
import type { Checkpoint } from "../solver/walk.ts";
import { errorBudget } from "./error-budget.ts";
import { checkMemory } from "./estimate.ts";
import type { RunEvent } from "./events.ts";
import { placementWarnings } from "./placement-warnings.ts";
import { edgeShare, judge } from "./verdict.ts";

/** Solve an experiment and judge the answer. The solver is handed the equation alone, and never the reference. */
export async function* run(
  given: Experiment,
  checkpoint?: Checkpoint,
  advice?: AutoAdvice,
): AsyncGenerator<RunEvent> {
  const resolved = resolveExperiment(given);
  checkMemory(resolved);
  const { experiment } = resolved;
  const { problem, steps } = experiment;
  const equation = toEquation(problem);
  const points = shownPoints(problem);

  const { shown, trusted } = yield* checking(references(resolved));
  yield { kind: "referenced", reference: shown?.kind ?? null };
  const G = toCurves(field(equation.terminal)(points, problem.T), problem);
  const first: Frame = {
    j: steps,
    t: isForward(problem) ? 0 : problem.T,
    estimate: G,
    reference: shown?.at(steps),
  };
  if (!checkpoint) yield { kind: "frame", frame: first };

  const method = methodOf(experiment);
  const { walk } = await method.load();
  const losses: LossPoint[] = [];
  const warnings: string[] = [...resolved.warnings];
  let placement: Placement = { backend: "cpu" };
  let last = first;
  let edge = 0;
  let seconds = 0;
  let since = performance.now();
  for await (const progress of walk(equation, experiment, points, { checkpoint, advice })) {
    seconds += (performance.now() - since) / 1000;
    if (progress.kind === "warning") warnings.push(progress.message);
    else if (progress.kind === "placed") {
      placement = progress;
      yield progress;
    } else if (progress.kind === "working") {
      losses.push(...progress.losses);
      yield { ...progress, fit: progress.fit && toCurves(progress.fit, problem) };
    } else {
      const { j, values, weights } = progress;
      last = {
        j,
        t: timeOfStep(problem, j, steps),
        estimate: toCurves(values, problem),
        reference: shown?.at(j),
        weights,
      };
      edge = Math.max(edge, edgeShare(last.estimate));
      yield { kind: "frame", frame: last };
    }
    // Time spent paused does not count.
    since = performance.now();
  }
  warnings.push(...placementWarnings(placement, experiment.backend));

  const judgement = judge(resolved, { first, last, edge, reference: trusted });
  const budget =
    method.trains && trusted
      ? yield* checking(errorBudget(resolved, last.estimate, trusted.at(0)))
      : undefined;
  const results: Results = {
    version: experiment.version,
    experiment,
    backend: placement.backend,
    ...(placement.adapter && { adapter: placement.adapter }),
    seconds,
    origin: originOf(last, shown?.kind ?? null),
    slices: last.estimate.slices.map((wave, n) => ({
      name: problem.slices[n],
      s: slicePositions(problem),
      re: [...wave.re],
      im: [...wave.im],
      relativeError: last.reference ? relativeError(wave, last.reference.slices[n]) : null,
    })),
    reference: shown?.kind ?? null,
    verdict: judgement.verdict,
    ...(budget && { errorBudget: budget }),
    warnings: [...warnings, ...judgement.warnings],
    losses,
  };
  yield { kind: "finished", results };
}

/** What is drawn beside the estimate, and what it is judged by. They differ if a typed exact solution is wrong. */
export function* references({
  experiment,
  analysis,
}: Resolved): Generator<void, { shown?: Reference; trusted?: Reference }> {
  const { problem, steps } = experiment;
  const exact = problem.exact === undefined ? undefined : exactReference(problem, steps);
  const trusted = exact && !analysis.exactFault ? exact : yield* numericalReference(problem, steps);
  return { shown: exact ?? trusted, trusted };
}

async function* checking<T>(work: Generator<void, T> | AsyncGenerator<void, T>): AsyncGenerator<RunEvent, T> {
  for (let next = await work.next(); ; next = await work.next()) {
    if (next.done) return next.value;
    yield { kind: "checking" };
  }
}
