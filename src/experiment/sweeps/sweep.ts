import { range } from "../../numerics/vectors.ts";
import { findExample } from "../../problem/examples/examples.ts";
import { InputError, type PosedProblem } from "../../problem/problem.ts";
import { asFiled, type Experiment, type FullExperiment, type Reading } from "../experiment.ts";
import { findName, quote, readField, isRecord } from "../fields.ts";
import { asWritten } from "../problems/numbers.ts";
import { mergeParameters } from "../problems/parameters.ts";
import { strictly, unknownField, fieldOf, readInnerExperiment } from "../read.ts";
import { resolveExperiment } from "../resolve.ts";
import { SETTINGS } from "../settings.ts";
import { LATEST_VERSION, posedBy } from "../versions/versions.ts";
import { MARKER, questionFrom, RESULT, type Question } from "./question.ts";
import { SEEDS } from "./seeds.ts";
import { withSweptSettings } from "./swept-solver.ts";
import { checkCount, readVary, SWEPT_NUMBERS, type Value, type Vary } from "./vary.ts";

export interface Sweep {
  experiment: Experiment;
  vary: Vary;
  /** Each point is run with this many seeds, counting up from the experiment's. */
  seeds: number;
  /** The physical result to read off each run, if any. */
  question?: Question;
}

/** One run of a sweep. */
export interface Point {
  at: Record<string, Value>;
  experiment: FullExperiment;
}

/** The parameters that a sweep of this experiment may vary. */
export function parameterNames(experiment: Experiment): string[] {
  const example = findExample(experiment.example);
  const inherited = example && posedBy(example, experiment.version ?? LATEST_VERSION).parameters;
  return Object.keys({ ...inherited, ...experiment.problem?.parameters });
}

function withValues(experiment: Experiment, at: Point["at"]): Experiment {
  const names = parameterNames(experiment);
  const among = (test: (key: string) => boolean): Record<string, Value> =>
    Object.fromEntries(Object.entries(at).filter(([key]) => test(key)));
  const parameters = among((key) => names.includes(key));
  const changes: PosedProblem = among((key) => !names.includes(key) && key in SWEPT_NUMBERS);
  const written = asWritten(experiment.problem ?? {});
  if (Object.keys(parameters).length > 0)
    changes.parameters = mergeParameters(written.parameters, parameters);
  const problem = Object.keys(changes).length > 0 ? { ...written, ...changes } : experiment.problem;
  return withSweptSettings(
    { ...experiment, problem },
    among((key) => !names.includes(key) && key in SETTINGS),
  );
}

function readQuestion(result: unknown, marker: unknown): Question | undefined {
  if (result === undefined) return undefined;
  const position = marker === undefined ? undefined : readField("marker", MARKER, marker);
  return questionFrom(readField("result", RESULT, result), position);
}

export function readSweep(given: unknown): Reading<Sweep> {
  const known = ["version", "experiment", "vary", "seeds", "result", "marker"];
  if (!isRecord(given) || fieldOf(given, "experiment") === undefined) {
    throw new InputError(
      'A sweep needs an experiment, as in { "experiment": { … }, "vary": { "steps": [8, 16] }, "seeds": 3 }.',
    );
  }
  const reading = readInnerExperiment(given);
  const vary = fieldOf(given, "vary") ?? {};
  if (!isRecord(vary)) throw new InputError(`vary must be an object of lists, not ${quote(vary)}.`);
  const experiment = strictly(reading);
  if (!experiment.example && !experiment.problem)
    throw new InputError("The sweep's experiment needs an example or a problem.");
  const unknownKeys = Object.keys(given).filter((key) => !findName(known, key));
  const question = readQuestion(fieldOf(given, "result"), fieldOf(given, "marker"));
  return {
    value: {
      experiment,
      vary: readVary(Object.entries(vary), parameterNames(experiment)),
      seeds: readField("seeds", SEEDS, fieldOf(given, "seeds") ?? 1),
      ...(question && { question }),
    },
    faults: [],
    warnings: [...reading.warnings, ...unknownKeys.slice(0, 5).map((key) => unknownField(key, known))],
  };
}

/** Every run of a sweep, seed by seed so that a whole picture comes early. Refuses a bad one before any starts. */
export function expandSweep({ experiment, vary, seeds }: Sweep): Point[] {
  checkCount(Object.values(vary).reduce((count, values) => count * values.length, seeds));
  const grid = Object.entries(vary).reduce<Point["at"][]>(
    (places, [key, values]) => places.flatMap((at) => values.map((value) => ({ ...at, [key]: value }))),
    [{}],
  );
  const resolved = grid.map((at): Point => {
    const entries = Object.entries(at);
    try {
      return { at, experiment: resolveExperiment(withValues(experiment, at)).experiment };
    } catch (error) {
      if (!(error instanceof InputError) || entries.length === 0) throw error;
      throw new InputError(`At ${entries.map((entry) => entry.join(" = ")).join(" and ")}: ${error.message}`);
    }
  });
  return range(seeds).flatMap((n) =>
    resolved.map(({ at, experiment }) => ({ at, experiment: { ...experiment, seed: experiment.seed + n } })),
  );
}

/** What stands for the results of a run that diverged. */
export const divergedRun = (experiment: FullExperiment, message: string): object => ({
  version: experiment.version,
  experiment: asFiled(experiment),
  diverged: true,
  warnings: [message],
});
