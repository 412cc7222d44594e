// A list of runs does not say what was compared, so that is worked out from how its runs differ.
import type { FullExperiment } from "../../experiment/experiment.ts";
import type { ListedRun } from "../../experiment/files/run-list.ts";
import { publishedFor } from "../../experiment/resolve.ts";
import type { SettingKey } from "../../experiment/settings.ts";
import { STUDIES } from "../../experiment/sweeps/studies.ts";
import { expandSweep, type Point } from "../../experiment/sweeps/sweep.ts";
import { SWEEP_FIELDS, SWEPT_NUMBERS, type Value } from "../../experiment/sweeps/vary.ts";
import { equationKeys, lambdaOf, namedValues } from "../../problem/problem.ts";
import { methodOf } from "../../solver/methods.ts";
import type { ImportedList } from "./imported.ts";

type Arranged = Omit<ImportedList, "fileName">;

const PAPER_SEEDS = 10;
/** The defaults of the other settings, and a measured M, follow from these. So these explain a difference first. */
const LEADING_SETTINGS = ["method", "network", "preset", "scheme", "order", "tolerance", "steps"];

const countOf = (values: unknown[]): number => new Set(values.map((value) => JSON.stringify(value))).size;

/** Everything that a sweep could have varied, with the likeliest first. */
function valuesOf(experiment: FullExperiment): Map<string, Value> {
  const { problem } = experiment;
  const parameters = [...namedValues(problem)].filter(([name]) =>
    Object.hasOwn(problem.parameters ?? {}, name),
  );
  const numbers = Object.entries({ ...problem, equation: lambdaOf(problem) }).filter(([key]) =>
    Object.hasOwn(SWEPT_NUMBERS, key),
  );
  const settings = [...LEADING_SETTINGS, ...Object.keys(SWEEP_FIELDS)]
    .filter((key) => key !== "seed")
    .map((key) => [key, experiment[key as SettingKey]]);
  const entries = [...parameters, ...numbers, ...settings, ...parameters];
  return new Map(
    entries.filter(([, value]) => typeof value === "number" || typeof value === "string") as [
      string,
      Value,
    ][],
  );
}

/** Each run's place in a sweep: at most two fields that with the seed tell all the runs apart. */
function placesInSweep(experiments: FullExperiment[]): Point["at"][] | undefined {
  const formulas = experiments.map(({ problem }) => equationKeys(problem).map((key) => problem[key]));
  if (countOf(formulas) > 1) return undefined;
  const values = experiments.map(valuesOf);
  const varied = [...values[0].keys()].filter(
    (key) => values.every((own) => own.has(key)) && countOf(values.map((own) => own.get(key))) > 1,
  );
  const countBy = (keys: string[], rows = values): number =>
    countOf(rows.map((own) => keys.map((key) => own.get(key))));
  const { problem } = experiments[0];
  const isOfProblem = (key: string): boolean => key in SWEPT_NUMBERS || key in (problem.parameters ?? {});
  // A setting may follow from the problem, but never the problem from a setting.
  const tellsApart = (keys: string[]): boolean =>
    countBy(keys.filter(isOfProblem)) === countBy(varied.filter(isOfProblem)) &&
    countBy(keys) === countBy(varied) &&
    countOf(values.map((own, n) => [experiments[n].seed, keys.map((key) => own.get(key))])) ===
      countOf(experiments);
  const pairs = varied.flatMap((first, n) => varied.slice(n + 1).map((second) => [first, second]));
  const cellsOf = (keys: string[]): number => keys.reduce((cells, key) => cells * countBy([key]), 1);
  // The grid with the fewest holes wins. A full one of two fields beats an M that was measured anew in each cell.
  const keys = [[], ...pairs, ...varied.map((key) => [key])]
    .sort((a, b) => cellsOf(a) - cellsOf(b))
    .find(tellsApart);
  // A sweep runs through its second field first.
  const slowestFirst = keys?.toSorted(
    (a, b) => countBy([a], values.slice(0, 2)) - countBy([b], values.slice(0, 2)),
  );
  return (
    slowestFirst &&
    values.map((own) => Object.fromEntries(slowestFirst.map((key) => [key, own.get(key) ?? ""])))
  );
}

/** Each run's place in a study that always makes the same runs, if they all belong to it. */
function placesInStudy(
  study: "convergence" | "dimension",
  experiments: FullExperiment[],
): Point["at"][] | undefined {
  const { example, version } = experiments[0];
  const sweeps = STUDIES[study].sweeps({ version });
  if (sweeps[0].experiment.example !== example) return undefined;
  const points = sweeps.flatMap(expandSweep);
  const traitsOf = (run: FullExperiment, withSteps: boolean): string =>
    JSON.stringify([
      run.example,
      run.problem.dimension,
      run.problem.T,
      run.scheme,
      run.seed,
      withSteps && run.steps,
    ]);
  const found = experiments.flatMap(
    (run) =>
      points.find(
        ({ experiment: planned }) =>
          methodOf(planned) === methodOf(run) &&
          traitsOf(planned, !planned.measureSteps) === traitsOf(run, !planned.measureSteps),
      ) ?? [],
  );
  return new Set(found).size === experiments.length ? found.map(({ at }) => at) : undefined;
}

export function arrangeList(runs: ListedRun[]): Arranged {
  const experiments = runs.map(({ experiment }) => experiment);
  const arranged = (drawnAs?: Arranged["drawnAs"], places?: Point["at"][]): Arranged => ({
    drawnAs,
    rows: runs.map((run, n) => ({ ...run, at: places?.[n] ?? {} })),
  });
  if (countOf(experiments.map(({ version }) => version)) > 1) return arranged();
  const solvers = new Set(experiments.map(methodOf)).size;
  if (solvers > 1 && !runs.some(({ physical }) => physical)) {
    for (const study of ["convergence", "dimension"] as const) {
      const places = placesInStudy(study, experiments);
      if (places) return arranged(study, places);
    }
    if (countOf(experiments.map(({ problem }) => problem)) === 1) return arranged("race");
  }
  const places = placesInSweep(experiments);
  if (!places) return arranged();
  const onlySeedsDiffer = Object.keys(places[0]).length === 0;
  const isTable = onlySeedsDiffer && runs.length === PAPER_SEEDS && publishedFor(experiments[0]);
  return arranged(isTable ? "tables" : "sweep", places);
}
