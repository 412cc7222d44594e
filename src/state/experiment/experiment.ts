import { create } from "zustand";
import type { Experiment } from "../../experiment/experiment.ts";
import { DEFAULT_EXAMPLE } from "../../experiment/links/link.ts";
import { asWritten } from "../../experiment/problems/numbers.ts";
import { resolveExperiment, type Resolved } from "../../experiment/resolve.ts";
import { salvage } from "../../experiment/salvage.ts";
import { PROBLEM_NUMBERS, type ProblemNumberKey, type SettingKey } from "../../experiment/settings.ts";
import { solverOf, withAbleSolver, withSolver } from "../../experiment/solver-choice.ts";
import { LATEST_VERSION } from "../../experiment/versions/versions.ts";
import { InputError } from "../../problem/problem.ts";
import { mayUseGpu, methodOf, type AnyMethod } from "../../solver/methods.ts";
import type { Notices } from "../page/notices.ts";
import type { Store } from "../store.ts";

interface ExperimentState {
  /** What the user set, and no more. */
  given: Experiment;
  resolved: Resolved;
  /** Was the latest change a whole new experiment, or an adjustment of the one before? */
  change: "opened" | "adjusted";
}

const FIRST: Experiment = { version: LATEST_VERSION, example: DEFAULT_EXAMPLE };

export type ControlKey = SettingKey | ProblemNumberKey;

export const isProblemNumber = (key: ControlKey): key is ProblemNumberKey => key in PROBLEM_NUMBERS;

/** A preset is a fresh start for everything that it sets. */
function withoutTuning({ version, example, problem, seed, backend }: Experiment): Experiment {
  return { version, example, problem, seed, backend };
}

/** Another example starts from today's defaults, and keeps only the seed, and the backend if its solver has one. */
export function withExample({ seed, backend }: Experiment, example: string): Experiment {
  const fresh = { version: LATEST_VERSION, example, ...(seed !== undefined && { seed }) };
  return backend && mayUseGpu(resolveExperiment(fresh).experiment) ? { ...fresh, backend } : fresh;
}

/** Some settings imply a solver, and taking one away must not change it. */
function keepingSolver(given: Experiment, solver: AnyMethod): Experiment {
  try {
    return solverOf(given) === solver ? given : withSolver(given, solver);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return given;
  }
}

export interface ExperimentPart {
  useExperiment: Store<ExperimentState>;
  /** Take as much of an experiment as can be run. Returns the reasons for what was left out. */
  openExperiment(experiment: Experiment): string[];
  /** Change to `given`, or keep everything as it is and say why not. */
  adjustExperiment(given: Experiment): void;
  /** Set one field, or give it back to its default with `undefined`. */
  setField(key: ControlKey, value: number | string | undefined): void;
  chooseSolver(solver: AnyMethod): void;
  chooseExample(example: string): void;
}

export function createExperiment(app: Notices): ExperimentPart {
  const { report } = app;

  const useExperiment = create<ExperimentState>(() => ({
    given: FIRST,
    resolved: resolveExperiment(FIRST),
    change: "opened",
  }));

  function openExperiment(experiment: Experiment): string[] {
    const { value, faults } = salvage(experiment);
    useExperiment.setState({ given: value, resolved: resolveExperiment(value), change: "opened" });
    return faults;
  }

  function adjustExperiment(given: Experiment): void {
    try {
      useExperiment.setState({ given, resolved: resolveExperiment(given), change: "adjusted" });
      report("setting", []);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report("setting", [error.message]);
    }
  }

  function setField(key: ControlKey, value: number | string | undefined): void {
    const { given, resolved } = useExperiment.getState();
    const changed = <T extends object>(record: T | undefined, name: string, to: unknown): T =>
      Object.fromEntries(
        Object.entries({ ...record, [name]: to }).filter(([, kept]) => kept !== undefined),
      ) as T;
    if (!isProblemNumber(key)) {
      const next = changed(key === "preset" ? withoutTuning(given) : given, key, value);
      const solver = methodOf(resolved.experiment);
      const mayLoseSolver = solver.trains && key !== "method" && (key === "preset" || value === undefined);
      return adjustExperiment(mayLoseSolver ? keepingSolver(next, solver) : next);
    }
    const problem = changed(asWritten(given.problem ?? {}), key, value);
    adjustExperiment(
      withAbleSolver(changed(given, "problem", Object.keys(problem).length > 0 ? problem : undefined)),
    );
  }

  function chooseSolver(solver: AnyMethod): void {
    adjustExperiment(withSolver(useExperiment.getState().given, solver));
  }

  function chooseExample(example: string): void {
    openExperiment(withExample(useExperiment.getState().given, example));
    report("setting", []);
  }

  return { useExperiment, openExperiment, adjustExperiment, setField, chooseSolver, chooseExample };
}
