// From what an experiment says of its problem, to the problem with nothing left out.
import { analyse } from "../../problem/analysis/analysis.ts";
import { findExample } from "../../problem/examples/examples.ts";
import { inForwardForm } from "../../problem/physicist.ts";
import { ProblemError, type ProblemKey } from "../../problem/problem-error.ts";
import {
  FORWARD_KEYS,
  InputError,
  isForward,
  isHeat,
  lambdaOf,
  nuOf,
  PAPER_KEYS,
  type PosedProblem,
  type Problem,
} from "../../problem/problem.ts";
import type { Experiment } from "../experiment.ts";
import { posedBy, rulesOf, versionOf } from "../versions/versions.ts";
import { asWritten, formulasAmong, workOut } from "./numbers.ts";
import { mergeParameters } from "./parameters.ts";
import { PROBLEM_KEYS } from "./read-problem.ts";

const FORWARD_ONLY = [...FORWARD_KEYS, "before", "hbar", "mass"] as const;

const firstOf = (posed: PosedProblem, keys: readonly ProblemKey[]): ProblemKey | undefined =>
  keys.find((key) => posed[key] !== undefined);

const definedFields = (posed: PosedProblem): PosedProblem =>
  Object.fromEntries(PROBLEM_KEYS.flatMap((key) => (posed[key] === undefined ? [] : [[key, posed[key]]])));

export function resolveProblem(given: Experiment): Problem {
  const version = rulesOf(given);
  const own = definedFields(asWritten(given.problem ?? {}));
  const posed = withExample(given, own);
  if (posed.terminal === undefined && !isForward(posed)) throw lackOfEquation(given, posed);
  const problem = completed(posed, version.blankProblem);

  const inherited = given.problem && own.exact === undefined && problem.exact;
  if (inherited && (firstOf(own, ["terminal", "initial"]) || !exactStillHolds(problem))) delete problem.exact;
  const points = problem.points ?? version.points?.(analyse(problem));
  const planePoints =
    problem.planePoints ?? (problem.dimension === 2 ? version.planePoints?.(analyse(problem)) : undefined);
  return definedFields({ ...problem, points, planePoints }) as Problem;
}

function lackOfEquation(given: Experiment, posed: PosedProblem): InputError {
  if (!given.problem) return new InputError("An experiment needs an example or a problem.");
  if (firstOf(posed, FORWARD_ONLY))
    return new InputError("problem needs an initial wave: give initial, the formula for ψ(0, x).");
  return new InputError(
    "problem needs a terminal value: give terminal, the formula for G, or else initial, the formula for ψ(0, x).",
  );
}

/** The experiment's fields on top of its example's. The example takes the form that those fields are in. */
function withExample(given: Experiment, own: PosedProblem): PosedProblem {
  const example = findExample(given.example);
  if (!example) return own;
  let base = posedBy(example, versionOf(given));
  const forwardKey = firstOf(own, FORWARD_ONLY);
  if (forwardKey && !isForward(base) && !firstOf(own, PAPER_KEYS)) {
    const forward = inForwardForm(completed(base, rulesOf(given).blankProblem));
    if (!forward)
      throw new ProblemError(
        forwardKey,
        `${example.id} has no forward form, since its driver is not −Vu − g|u|²u.`,
      );
    base = asWritten(forward);
  }
  const units = firstOf(own, ["hbar", "mass"]) ? { nu: undefined } : {};
  return definedFields({
    ...base,
    ...units,
    ...own,
    parameters: mergeParameters(base.parameters, own.parameters),
  });
}

/** Fill in the blanks of the problem's form, and work out its numbers. */
function completed(posed: PosedProblem, blank: PosedProblem): Problem {
  checkForm(posed);
  const units = firstOf(posed, ["hbar", "mass"]) ? { nu: undefined, hbar: 1, mass: 1 } : {};
  const form = isForward(posed) ? { driver: undefined, potential: "0", g: "0", ...units } : {};
  const full = definedFields({ ...blank, ...form, ...definedFields(posed) });
  const problem = definedFields({
    ...full,
    parameters: undefined,
    ...workOut(full),
    g: full.g?.toString(),
    exact: full.exact?.trim() ? full.exact : undefined,
    writtenAs: formulasAmong(full),
  }) as Problem;
  if (problem.dimension > 2 && (problem.boundary ?? "open") !== "open")
    throw new ProblemError("boundary", `It must be open when d is over 2, and d is ${problem.dimension}.`);
  checkEquation(problem);
  return problem;
}

/** What only one end of the range of λ allows. */
function checkEquation(problem: Problem): void {
  if (isForward(problem) && problem.driver !== undefined && !isHeat(problem))
    throw new ProblemError(
      "driver",
      "It belongs to the other form of problem. Beside initial, use potential and g. Only heat, from version 3, may have both initial and driver.",
    );
  if (nuOf(problem) < 0 && lambdaOf(problem) < 1)
    throw new ProblemError(
      "nu",
      "It must be positive unless the equation is Schrödinger’s. With ν < 0, heat would run backward and blow up.",
    );
}

/** A field of the other form would have to be ignored, which would solve another problem. */
function checkForm(posed: PosedProblem): void {
  const stray = firstOf(posed, isForward(posed) ? ["terminal"] : FORWARD_ONLY);
  if (stray) {
    const [beside, others] = isForward(posed)
      ? ["initial", "potential and g"]
      : ["terminal", "driver and nu"];
    throw new ProblemError(
      stray,
      `It belongs to the other form of problem. Beside ${beside}, use ${others}.`,
    );
  }
  if (posed.nu !== undefined && firstOf(posed, ["hbar", "mass"]))
    throw new ProblemError("nu", "Give either nu, or hbar and mass, since ν is ħ/m.");
  const taken = ["hbar", "mass"].find(
    (name) => isForward(posed) && Object.hasOwn(posed.parameters ?? {}, name),
  );
  if (taken)
    throw new ProblemError(
      "parameters",
      `${taken} is a field of the problem, and not a parameter. Give it beside initial.`,
    );
}

/** An example's exact solution outlives neither a G of the user's own nor a change that it does not solve. */
function exactStillHolds(problem: Problem): boolean {
  try {
    return !analyse(problem).exactFault;
  } catch (error) {
    if (error instanceof ProblemError && error.key === "exact") return false;
    throw error;
  }
}
