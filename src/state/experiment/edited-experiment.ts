import type { Experiment } from "../../experiment/experiment.ts";
import { changesFrom } from "../../experiment/minimal.ts";
import type { Resolved } from "../../experiment/resolve.ts";
import { withAbleSolver } from "../../experiment/solver-choice.ts";
import { beyondVersion, posedBy } from "../../experiment/versions/versions.ts";
import type { Example } from "../../problem/examples/examples.ts";
import { equationKeys, type PosedProblem, type Quantity } from "../../problem/problem.ts";
import { methodOf } from "../../solver/methods.ts";

interface Editing {
  given: Experiment;
  resolved: Resolved;
  /** The example that the editor was opened on. */
  opened?: Example;
}

/** An experiment keeps its version until its problem needs a later one, and then takes the earliest that will do. */
export const versionFor = (problem: PosedProblem, { version }: { version: number }): number =>
  beyondVersion({ version, problem })?.needs ?? version;

/** The example that was opened, for as long as its formulas stand. Otherwise the settings are chosen afresh. */
export function editedExperiment(typed: PosedProblem, { given, resolved, opened }: Editing): Experiment {
  const { points, planePoints } = given.problem ?? {};
  const problem = { ...typed, ...(points && { points }), ...(planePoints && { planePoints }) };
  const version = versionFor(problem, resolved.experiment);
  const settings = { ...given, version, example: undefined, problem: undefined };
  const original = opened && posedBy(opened, version);
  if (original && isVariantOf(original, problem)) {
    const changes = changesFrom(original, problem);
    return withAbleSolver({
      ...settings,
      example: opened.id,
      problem: Object.keys(changes).length > 0 ? changes : undefined,
    });
  }
  // A solver that was chosen stays, as does one that follows each keystroke, if it can take the new problem.
  const { name, trains } = methodOf(resolved.experiment);
  return withAbleSolver({ ...settings, problem, method: trains ? given.method : name });
}

const equationOf = ({ equation = "schrodinger" }: PosedProblem): Quantity => equation;

/** Changes to an example can add to its parameters, and cannot take one away. */
const isVariantOf = (original: PosedProblem, problem: PosedProblem): boolean =>
  equationOf(original) === equationOf(problem) &&
  equationKeys(original).every((key) => original[key] === problem[key]) &&
  Object.keys(original.parameters ?? {}).every((name) => Object.hasOwn(problem.parameters ?? {}, name));
