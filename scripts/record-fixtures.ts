// npm run fixtures: record what the latest format version gives, so that later releases can be held to it.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import type { Experiment } from "../src/experiment/experiment.ts";
import { writeLink } from "../src/experiment/links/link.ts";
import { resolveExperiment } from "../src/experiment/resolve.ts";
import { LATEST_VERSION as version } from "../src/experiment/versions/versions.ts";
import * as library from "../src/index.ts";
import { command, sampled, shapeOf } from "../src/run/fixtures/recording.ts";
import * as cases from "./fixtures/cases.ts";
import { recordStorage } from "./fixtures/storage.ts";

const FOLDER = `src/experiment/fixtures/v${version}`;
if (existsSync(FOLDER)) {
  console.error(`${FOLDER} exists. A released version's fixtures never change: add a version instead.`);
  process.exit(2);
}

const versioned = (given: Experiment): Experiment => ({ version, ...given });
const rounded = (values: number[]): number[] => values.map((value) => Number(value.toPrecision(11)));

async function inTurn<T>(list: Experiment[], record: (given: Experiment) => Promise<T>): Promise<T[]> {
  const records: T[] = [];
  for (const given of list) records.push(await record(versioned(given)));
  return records;
}

async function numbersOf(given: Experiment): Promise<object> {
  const { experiment, backend, reference, verdict, origin, slices, losses } = await library.solve(given);
  return {
    given,
    experiment,
    backend,
    reference,
    level: verdict.level,
    origin: rounded(origin.estimate),
    slices: slices.map(({ re, im }) => ({ re: rounded(sampled(re)), im: rounded(sampled(im)) })),
    losses: rounded(losses.map(({ loss }) => loss)),
  };
}

function defaultsOf(given: Experiment): object {
  try {
    return { given, settings: { ...resolveExperiment(given).experiment, problem: undefined } };
  } catch (error) {
    if (!(error instanceof library.InputError)) throw error;
    return { given, refused: true };
  }
}

function linkOf(experiment: Experiment, n: number): object {
  const view = cases.VIEWS[n % cases.VIEWS.length];
  return {
    link: `#${writeLink({ experiment, view })}`,
    view,
    means: resolveExperiment(experiment).experiment,
  };
}

async function callOf(given: Experiment): Promise<object> {
  const events: Record<string, unknown> = {};
  const onEvent = (event: library.AnyRunEvent): void => {
    // Whether a run is slow enough to send this one depends on the machine.
    if (event.kind !== "checking") events[event.kind] = shapeOf(event);
  };
  try {
    return { given, events, results: shapeOf(await library.solve(given, { onEvent })) };
  } catch (error) {
    if (!(error instanceof library.InputError || error instanceof library.DivergenceError)) throw error;
    return { given, rejects: error.name };
  }
}

function commandOf(args: string[], file: object): object {
  const input = JSON.stringify(file);
  const { status, printed } = command(args, input);
  const lines = printed.map((line) => ({
    shape: shapeOf(line),
    experiment: line.experiment,
    origin: line.origin?.estimate,
  }));
  return { args, input, status, lines };
}

/** A record to a line, so that a person can read the file. */
const listed = (records: object[]): string =>
  `[\n${records.map((each) => JSON.stringify(each)).join(",\n")}\n]`;

const sweep = { version, ...cases.SWEEP };
const withFrames = ["solve", "-", "--frames"];
const files: Record<string, string> = {
  numbers: listed(await inTurn(cases.SEEDED_RUNS, numbersOf)),
  defaults: listed(cases.DEFAULTS.map(versioned).map(defaultsOf)),
  links: listed(cases.LINKED.map(versioned).map(linkOf)),
  calls: JSON.stringify({
    exports: Object.keys(library),
    library: await inTurn(cases.LIBRARY_CALLS, callOf),
    commands: [
      commandOf(["sweep", "-"], sweep),
      commandOf(withFrames, versioned(cases.RESULTS_FILES.results)),
    ],
  }),
  experiment: JSON.stringify(resolveExperiment(versioned(cases.RESULTS_FILES.results)).experiment),
  sweep: JSON.stringify(sweep),
  storage: await recordStorage(version),
};
for (const [name, given] of Object.entries(cases.RESULTS_FILES))
  files[name] = JSON.stringify(command(withFrames, JSON.stringify(versioned(given))).printed[0]);

mkdirSync(FOLDER);
for (const [name, text] of Object.entries(files)) writeFileSync(`${FOLDER}/${name}.json`, `${text}\n`);
