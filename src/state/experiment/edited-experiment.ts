import type { Experiment } from "../../experiment/experiment.ts";
import type { Resolved } from "../../experiment/resolve.ts";
import { parse } from "../../formula/parse.ts";
import { print } from "../../formula/print.ts";
import { analyse } from "../../problem/analysis/analysis.ts";
import { type Example } from "../../problem/examples/examples.ts";
import { type Problem } from "../../problem/problem.ts";
import type { FormulaKey } from "../../problem/problem.ts";
import { methodOf } from "../../solver/methods.ts";

interface Editing {
  given: Experiment;
  resolved: Resolved;
  /** The example that the editor was opened on. */
  opened?: Example;
  /** Did the exact solution come with that example? */
  exactIsInherited: boolean;
}

/** The example that was opened, for as long as its formulas stand. Otherwise the settings are chosen afresh. */
export function editedExperiment(
  problem: Problem,
  { given, resolved, opened, exactIsInherited }: Editing,
): Experiment {
  const settings = { ...given, example: undefined, problem: undefined };
  const original = opened?.problem;
  const reading = (of: Problem, key: FormulaKey): string =>
    print(parse(of[key] ?? "", { dimension: problem.dimension, allowsU: true }));
  const unchanged = (key: FormulaKey): boolean =>
    original?.dimension === problem.dimension
      ? reading(original, key) === reading(problem, key)
      : original?.[key] === problem[key];
  if (original && unchanged("terminal") && unchanged("driver")) {
    const own = {
      ...problem,
      terminal: original.terminal,
      driver: original.driver,
      exact: exactIsInherited ? original.exact : (problem.exact ?? ""),
    };
    const changes = Object.entries(own).filter(
      ([key, value]) => String(value ?? "") !== String(original[key as keyof Problem] ?? ""),
    );
    return {
      ...settings,
      example: opened?.id,
      problem: changes.length > 0 ? Object.fromEntries(changes) : undefined,
    };
  }
  // A method that follows each keystroke stays, if it can take the new problem.
  const method = methodOf(resolved.experiment);
  const stays = !method.trains && !method.objection(analyse(problem));
  return { ...settings, problem, method: stays ? method.name : undefined };
}
