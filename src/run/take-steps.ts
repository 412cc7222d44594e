// The walk of a run: a solver's progress becomes events and frames, and is summed up for the verdict.
import { strideOf } from "../experiment/frames.ts";
import type { Resolved } from "../experiment/resolve.ts";
import { isUntrusted, type Frame, type LossPoint, type Results } from "../experiment/results.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { summariseWalkers } from "../experiment/walker-summary.ts";
import { field } from "../formula/emit/field.ts";
import { hasTrueExact } from "../problem/analysis/analysis.ts";
import { toEquation } from "../problem/equation.ts";
import { isForward, timeOfStep } from "../problem/problem.ts";
import { shownPoints, toCurves } from "../problem/slices.ts";
import type { FitCache } from "../solver/fit-cache.ts";
import { methodOf } from "../solver/methods.ts";
import type { Checkpoint, Placement, WalkOptions } from "../solver/walk.ts";
import { remedyFor } from "./advice.ts";
import type { Checker } from "./checker.ts";
import type { RunEvent } from "./events.ts";
import { isHeldForCheck } from "./fresh-paths/check.ts";
import { placementWarnings } from "./placement-warnings.ts";
import { describeLoss, explainingDivergence } from "./trust.ts";
import type { Evidence } from "./verdict.ts";
import { edgeShare } from "./wave-checks.ts";

export interface RunOptions extends Pick<WalkOptions, "checkpoint" | "advice"> {
  /** Should the walk wait for a numerical reference, so that every frame carries its own? */
  referenceFirst?: boolean;
  /** First fits of earlier runs. Taking one changes nothing but the time. */
  cache?: FitCache;
}

export interface Choice extends Pick<Evidence, "measured" | "limit"> {
  resolved: Resolved;
}

export interface Walked extends Pick<Evidence, "first" | "last" | "edge" | "untrustedFrom"> {
  placement: Placement;
  timing: Pick<Results, "seconds" | "fitReused" | "savedSeconds">;
  losses: LossPoint[];
  warnings: string[];
  /** The steps that fresh paths may need. */
  networks: Checkpoint[];
}

/** The solver is handed the equation alone, and never the reference, which is worked out beside its training. */
export async function* takeSteps(
  { resolved, measured }: Choice,
  checker: Checker,
  { checkpoint, advice, referenceFirst, cache }: RunOptions,
): AsyncGenerator<RunEvent, Walked> {
  const { experiment } = resolved;
  const { problem, steps } = experiment;
  const equation = toEquation(problem);
  const points = shownPoints(problem);
  const stride = strideOf(experiment);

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
  const { walk } = await method.load();
  const losses: LossPoint[] = [];
  const warnings: string[] = [...resolved.warnings];
  const networks = checkpoint ? [checkpoint] : [];
  let placement: Placement = { backend: "cpu" };
  let last = first;
  let edge = 0;
  let seconds = 0;
  let fitReused: true | undefined;
  let untrustedFrom = checkpoint?.untrustedFrom;
  const explain = (): string => {
    const lost = stride * Math.floor((Math.min(last.j, checkpoint?.j ?? steps) - 1) / stride);
    const loss = describeLoss(problem, timeOfStep(problem, lost, steps), untrustedFrom);
    return `${loss} ${remedyFor(experiment, undefined, measured)}`;
  };
  const timed = cache && timeFits(cache, () => seconds + (performance.now() - since) / 1000);
  const walking = walk(equation, solverSettings(experiment), points, {
    checkpoint,
    advice,
    stride,
    fits: timed?.fits,
  });
  let since = performance.now();
  for await (const progress of method.needsDivergenceExplained
    ? explainingDivergence(walking, explain)
    : walking) {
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
      const { j, values, weights, walkers, estimatedError } = progress;
      last = {
        j,
        t: timeOfStep(problem, j, steps),
        estimate: toCurves(values, problem),
        reference: checker.found()?.at(j),
        weights,
        ...(estimatedError !== undefined && { estimatedError }),
        ...(walkers && { walkers: summariseWalkers(walkers, problem) }),
      };
      if (weights && isHeldForCheck(experiment, j)) networks.push({ j, weights });
      if (isUntrusted(last)) untrustedFrom ??= last.t;
      edge = Math.max(edge, edgeShare(last.estimate));
      yield { kind: "frame", frame: last };
    }
    // Time spent paused or checking does not count.
    since = performance.now();
  }
  warnings.push(...placementWarnings(placement, experiment.backend));
  const timing = { seconds, ...(fitReused && { fitReused, savedSeconds: timed?.savedSeconds() }) };
  return { first, last, edge, untrustedFrom, placement, timing, losses, warnings, networks };
}

/** One run's use of a cache. A fit is timed on the run's own clock, from when it is looked for until it is kept. */
function timeFits(
  cache: FitCache,
  clock: () => number,
): { fits: FitCache; savedSeconds(): number | undefined } {
  let saved: number | undefined;
  const fits: FitCache = (key) => {
    const slot = cache(key);
    const start = clock();
    return {
      recall() {
        const fit = slot.recall();
        saved = fit?.seconds ?? saved;
        return fit;
      },
      keep: (fit) => slot.keep({ ...fit, seconds: clock() - start }),
    };
  };
  return { fits, savedSeconds: () => saved };
}
