import { analyse, type Analysis } from "../problem/analysis/analysis.ts";
import { domainOf, middleOf } from "../problem/domain.ts";
import { findExample, type Example } from "../problem/examples/examples.ts";
import { InputError, type Problem, equationKeys, lambdaOf } from "../problem/problem.ts";
import { PLANE_POINTS } from "../problem/slices.ts";
import { methodOf, methodWith } from "../solver/methods.ts";
import { type Experiment, type FullExperiment } from "./experiment.ts";
import { quote } from "./fields.ts";
import { doubtsAboutNumbers } from "./problems/numbers.ts";
import { resolveProblem } from "./problems/resolve-problem.ts";
import { same } from "./same.ts";
import { SETTINGS, type Settings } from "./settings.ts";
import { solverSettings } from "./solver-settings.ts";
import { beyondVersion, rulesOf, settingsIn, versionOf } from "./versions/versions.ts";

export interface Resolved {
  experiment: FullExperiment;
  analysis: Analysis;
  warnings: string[];
  /** Reasons to think that the wrong question was asked. While there is one, no verdict is "good". */
  doubts: string[];
}

/** The chosen method cannot take this problem. */
export class MethodError extends InputError {}

/** The experiment names a version, and uses something that came later. */
export class VersionError extends InputError {}

/** Fill in every field, or throw an InputError if the experiment cannot be run. */
export function resolveExperiment(given: Experiment): Resolved {
  const version = versionOf(given);
  const rules = rulesOf({ version });
  const later = beyondVersion(given);
  if (later)
    throw new VersionError(
      `${later.what} needs version ${later.needs} of the format, and this experiment is version ${version}.`,
    );
  const example = findExample(given.example);
  const problem = resolveProblem(given);
  const analysis = analyse(problem);
  const changed = !isAsInExample(given.example, problem, version);
  const context = { given, problem, analysis, example, changed };
  const defaults = rules.settings(context);
  const settings = Object.fromEntries(
    settingsIn(version).map((key) => [key, given[key] ?? defaults[key] ?? SETTINGS[key].usual]),
  ) as Settings;
  const ofExact = analysis.exactFault ? [analysis.exactFault] : [];
  const warnings = [...ofExact, ...analysis.cautions];

  warnings.push(...followNetwork(settings));
  const method = methodOf(settings);
  const objection = method.objection(analysis);
  if (objection) throw new MethodError(objection);
  for (const { change, warning } of method.corrections?.(
    analysis,
    solverSettings({ ...settings, version }),
  ) ?? []) {
    Object.assign(settings, change);
    warnings.push(warning);
  }
  // A filled-in experiment has a guess at M beside the flag. Any other M was set by hand.
  const stepsAreFree =
    given.steps === undefined || ("measureSteps" in given && given.steps === defaults.steps);
  const measureSteps = stepsAreFree && rules.measuresSteps?.(context, settings);
  const experiment = {
    version,
    ...(example && { example: example.id }),
    problem,
    ...(given.ignored?.length && { ignored: given.ignored }),
    ...settings,
    ...(measureSteps && { measureSteps }),
  };
  const ignored = (given.ignored ?? []).map(
    (name) => `${quote(name)} was left out of the problem, so this may not be the one that was meant.`,
  );
  return {
    experiment,
    analysis,
    warnings,
    doubts: [...ignored, ...ofExact, ...doubtsAboutNumbers(problem), ...analysis.doubts],
  };
}

/** The experiment of a finished run. If it does not name the plane's points it had the usual 49, whatever the default is now. */
export function asRecorded<Given extends Experiment>(given: Given): Given {
  const isFinerNow = !given.problem?.planePoints && resolveProblem(given).planePoints;
  return isFinerNow ? { ...given, problem: { ...given.problem, planePoints: PLANE_POINTS } } : given;
}

/** A network of Backwave's own implies its method and the symmetric scheme. The exact fit reads no network. */
function followNetwork(settings: Settings): string[] {
  const { method, network, scheme } = settings;
  const implied = methodWith(network);
  if (!implied && methodOf(settings).network)
    throw new MethodError(
      `The method ${method} cannot train the network ${network}. Use adam, or leave network out.`,
    );
  if (!implied || !methodOf(settings).trains) return [];
  Object.assign(settings, { method: implied.name, scheme: "symmetric" });
  return method === implied.name && scheme === "symmetric"
    ? []
    : [
        `The network ${network} is always trained by ${implied.name} on the symmetric scheme, so those were used.`,
      ];
}

/** Is this an example's own equation, whatever part of it is shown? */
function isAsInExample(id: string | undefined, problem: Problem, version: number): boolean {
  const example = findExample(id);
  if (!example) return false;
  const original = resolveProblem({ version, example: example.id });
  const formulas = [...equationKeys(original), ...equationKeys(problem)];
  const keys = ["dimension", "nu", "T", "boundary", "parameters", ...formulas] as const;
  return lambdaOf(original) === lambdaOf(problem) && keys.every((key) => same(original[key], problem[key]));
}

/** The paper's figures, if this is one of its examples with the equation unchanged. */
export function publishedFor({ example, problem, version }: FullExperiment): Example["paper"] {
  return isAsInExample(example, problem, version) ? findExample(example)?.paper : undefined;
}

/** What others have published for the middle of the window, if this is such an example with the equation unchanged. */
export function publishedValueFor({ example, problem, version }: FullExperiment): Example["published"] {
  const isCentred = middleOf(domainOf(problem)) === 0;
  return isCentred && isAsInExample(example, problem, version) ? findExample(example)?.published : undefined;
}
