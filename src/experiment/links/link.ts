import { distance } from "fastest-levenshtein";
import { EXAMPLE_IDS } from "../../problem/examples/examples.ts";
import type { PosedProblem } from "../../problem/problem.ts";
import { type Experiment, type Reading, hasEquation } from "../experiment.ts";
import { findName } from "../fields.ts";
import { asWritten } from "../problems/numbers.ts";
import { parametersText } from "../problems/parameters.ts";
import { posingAdvice } from "../problems/posing-advice.ts";
import { PROBLEM_KEYS, windowText } from "../problems/read-problem.ts";
import { LATEST_VERSION, rulesOf, versionOf } from "../versions/versions.ts";
import { decodeLink, encodeLink } from "./link-text.ts";
import { readExperiment, unknownField, withIgnored } from "../read.ts";
import { SETTING_KEYS } from "../settings.ts";
import { readView, VIEW_KEYS, viewEntries, type View } from "./view.ts";

export interface Link {
  experiment: Experiment;
  view: Partial<View>;
}

export const DEFAULT_EXAMPLE = EXAMPLE_IDS[0];
const KEYS = ["v", "version", "example", "ignored", ...PROBLEM_KEYS, ...SETTING_KEYS, ...VIEW_KEYS];

/** The part of a link after "#". It holds only what was set: the version stands for the defaults. */
export function writeLink({ experiment, view }: Link): string {
  const entries: [string, unknown][] = [
    ["example", experiment.example],
    ...problemEntries(asWritten(experiment.problem ?? {})),
    ["ignored", experiment.ignored?.map((name) => name.replaceAll(",", " "))],
    ...SETTING_KEYS.map((key): [string, unknown] => [key, experiment[key]]),
    ...viewEntries(view),
    // Last, so that a link never ends in a character that chat would drop.
    ["v", versionOf(experiment)],
  ];
  return encodeLink(
    entries.filter(([, value]) => value !== undefined).map(([key, value]) => [key, String(value)]),
  );
}

function problemEntries({ window, parameters, ...problem }: PosedProblem): [string, unknown][] {
  const texts = {
    ...problem,
    window: window === undefined ? undefined : windowText(window),
    parameters: parameters && parametersText(parameters),
  };
  return PROBLEM_KEYS.map((key) => [key, texts[key]]);
}

/** A key this close to a field of the problem is taken for a slip in spelling it. */
const isMisspeltField = (key: string): boolean =>
  PROBLEM_KEYS.some((known) => known.length > 4 && distance(key.toLowerCase(), known) <= 2);

export interface LinkReading extends Reading<Link> {
  /** Set if it holds a key or a value that this release cannot read, and a newer one might. */
  unknown?: {
    /** Does it name a later version of the format? */
    version: boolean;
    /** Does the default example stand in for one that could not be read? */
    example: boolean;
  };
}

/** Read an address, or any tail of one from its "?" or "#". */
export function readLink(address: string): LinkReading {
  const { entries, faults, warnings, unknownKeys, guessed } = decodeLink(address, KEYS);
  const fields: Record<string, string> = {};
  const problem: Record<string, string> = {};
  const view: Record<string, string> = {};
  for (const [key, value] of entries) {
    const group = findName(PROBLEM_KEYS, key) ? problem : findName(VIEW_KEYS, key) ? view : fields;
    group[key === "v" ? "version" : key] = value;
  }
  const experiment = readExperiment(Object.keys(problem).length > 0 ? { ...fields, problem } : fields);
  const shown = readView(view);
  const ofProblem = unknownKeys.filter((key) => isMisspeltField(key) || posingAdvice(key));
  const value = withIgnored(experiment.value, ofProblem);
  // An address that says nothing of an experiment is a new start, and a newer link is read as today's.
  const blank = Object.keys(fields).length + Object.keys(problem).length === 0;
  if (blank || (fields.version !== undefined && value.version === undefined)) value.version = LATEST_VERSION;
  if (shown.value.screen === "learn" && !rulesOf(value).courseStartsWithHeat) shown.value.lesson ??= 1;
  if (shown.value.screen === "compare" && !rulesOf(value).compareOpensOnMap) shown.value.study ??= "sweep";
  if (guessed) delete shown.value.autorun;
  const hasUnknowns = unknownKeys.length + experiment.faults.length + shown.faults.length > 0;
  const lostExample = fields.example !== undefined && !hasEquation(value);
  if (!hasEquation(value)) value.example = DEFAULT_EXAMPLE;
  return {
    value: { experiment: value, view: shown.value },
    faults: [...faults, ...experiment.faults, ...shown.faults],
    warnings: [
      ...warnings,
      ...experiment.warnings,
      ...unknownKeys.slice(0, 5).map((key) => unknownField(key, KEYS)),
    ],
    ...(hasUnknowns && {
      unknown: { version: Number(fields.version) > LATEST_VERSION, example: lostExample },
    }),
  };
}
