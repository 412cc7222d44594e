import { settled, type Experiment } from "../experiment/experiment.ts";
import { resolveExperiment, type Resolved } from "../experiment/resolve.ts";
import { originOf, relativeError, type Results } from "../experiment/results.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { toEquation } from "../problem/equation.ts";
import { shownPoints, slicePositions } from "../problem/slices.ts";
import { methodOf } from "../solver/methods.ts";
import { createChecker, type Checker } from "./checker.ts";
import { errorBudget } from "./error-budget.ts";
import { checkMemory } from "./estimate.ts";
import type { RunEvent } from "./events.ts";
import { checkAlongPaths } from "./fresh-paths/check.ts";
import { estimatedErrorOf } from "./fresh-paths/finding.ts";
import { takeSteps, type Choice, type RunOptions, type Walked } from "./take-steps.ts";
import { judge, type Evidence } from "./verdict.ts";
import { withWait } from "./wait.ts";

/** Solve an experiment and judge the answer. */
export const run = (given: Experiment, options: RunOptions = {}): AsyncGenerator<RunEvent> =>
  withWait(stages(given, options));

async function* stages(given: Experiment, options: RunOptions): AsyncGenerator<RunEvent> {
  const choice = yield* chooseSteps(resolveExperiment(given));
  const checker = createChecker(choice.resolved);
  const walked = yield* takeSteps(choice, checker, options);
  const evidence = yield* check(choice, checker, walked);
  yield { kind: "finished", results: report(choice.resolved, walked, evidence) };
}

/** Measure the M that the tolerance needs. A method that cannot keeps the first guess. */
async function* chooseSteps(asked: Resolved): AsyncGenerator<RunEvent, Choice> {
  checkMemory(asked);
  const { problem, measureSteps } = asked.experiment;
  if (!measureSteps) return { resolved: asked };
  yield { kind: "choosing", activity: "Choosing M", fraction: 0 };
  const solver = await methodOf(asked.experiment).load();
  const trials = solver.chooseSteps?.(
    toEquation(problem),
    solverSettings(asked.experiment),
    shownPoints(problem),
  );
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
  return { resolved, measured: true, limit };
}

/** Finish the reference, and split up the error against it. With none, follow fresh paths. */
async function* check(
  { resolved, measured, limit }: Choice,
  checker: Checker,
  { first, last, edge, untrustedFrom, networks }: Walked,
): AsyncGenerator<RunEvent, Evidence> {
  yield* checker.workUntil(Infinity, 0);
  const reference = checker.found();
  const truth = reference?.at(0);
  const budget = truth && (yield* errorBudget(resolved, last.estimate, truth));
  const pathCheck = truth ? undefined : yield* checkAlongPaths(resolved.experiment, networks);
  return {
    first,
    last: { ...last, reference: truth },
    edge,
    untrustedFrom,
    reference,
    budget,
    pathCheck,
    measured,
    limit,
  };
}

function report(
  resolved: Resolved,
  { placement, timing, losses, warnings }: Walked,
  evidence: Evidence,
): Results {
  const { experiment } = resolved;
  const { problem } = experiment;
  const { last, reference, budget, pathCheck, untrustedFrom } = evidence;
  const estimatedError = pathCheck ? estimatedErrorOf(pathCheck) : last.estimatedError;
  const judgement = judge(resolved, evidence);
  return {
    version: experiment.version,
    experiment,
    backend: placement.backend,
    ...(placement.adapter && { adapter: placement.adapter }),
    ...timing,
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
    ...(estimatedError !== undefined && { estimatedError }),
    ...(untrustedFrom !== undefined && { untrustedFrom }),
    ...(budget && { errorBudget: budget }),
    ...(pathCheck && { pathCheck }),
    warnings: [...new Set([...warnings, ...judgement.warnings])],
    losses,
  };
}
