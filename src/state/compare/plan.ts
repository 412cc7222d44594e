// The runs that a comparison asks for, and their rows in its table.
import { settled, type Experiment, type FullExperiment } from "../../experiment/experiment.ts";
import { resolveExperiment } from "../../experiment/resolve.ts";
import type { FinishedRun } from "../../experiment/files/results-file.ts";
import type { PhysicalResult } from "../../experiment/sweeps/physical-result.ts";
import { sitsOut } from "../../experiment/sweeps/race.ts";
import { STUDIES } from "../../experiment/sweeps/studies.ts";
import { expandSweep, parameterNames, type Point } from "../../experiment/sweeps/sweep.ts";
import { readVary, varyEntries } from "../../experiment/sweeps/vary.ts";
import type { View } from "../../experiment/links/view.ts";
import { InputError } from "../../problem/problem.ts";
import { checkMemory } from "../../run/estimate.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Failed } from "../storage/database.ts";
import { planMap } from "./map.ts";
import { readPins } from "./pin-list.ts";

export interface Planned {
  points: Point[];
  fault?: string;
  /** Is it a map that is cheap enough to start by itself? */
  isQuick?: boolean;
}

function withinMemory(planned: Planned): Planned {
  for (const { experiment } of planned.points) checkMemory(resolveExperiment(experiment));
  return planned;
}

export function planComparison(
  { study, vary, seeds, pins, without }: Pick<View, "study" | "vary" | "seeds" | "pins" | "without">,
  given: Experiment,
): Planned {
  // Its rows come from a file, and not from the view.
  if (study === "imported") return { points: [] };
  if (study === "pins") {
    const { value, faults } = readPins(pins);
    return { points: value.map((experiment) => ({ at: {}, experiment })), fault: faults[0] };
  }
  try {
    if (study === "map") return withinMemory(planMap(given));
    const sweeps =
      study === "sweep"
        ? [{ experiment: given, vary: readVary(varyEntries(vary), parameterNames(given)), seeds }]
        : STUDIES[study].sweeps(given);
    const points = sweeps
      .flatMap(expandSweep)
      .filter(({ experiment }) => study !== "race" || !sitsOut(without, methodOf(experiment)));
    return withinMemory({ points });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { points: [], fault: error.message };
  }
}

/** A run of the comparison: finished, failed, or neither yet. */
export interface Row extends Point {
  run?: FinishedRun;
  /** The physical result that an imported run came with. */
  physical?: PhysicalResult;
  failure?: string;
  cause?: Failed["cause"];
  trail?: Failed["trail"];
}

/** A row's experiment, with the settings that its run measured. */
export function experimentRun({ experiment, run }: Pick<Row, "experiment" | "run">): FullExperiment {
  if (!run || !experiment.measureSteps) return experiment;
  const used = methodOf(experiment).settings.map((key) => [key, run.results.experiment[key]]);
  return settled(experiment, Object.fromEntries(used));
}

/** The relative error over the first slice at the end of the walk, or NaN where there is none. */
export const errorOf = ({ run }: Row): number => run?.results.slices[0].relativeError ?? NaN;

/** With no reference, the solver's own estimate stands in, if it makes one. */
export const bestKnownError = (row: Row): number =>
  Number.isNaN(errorOf(row)) ? (row.run?.results.estimatedError ?? NaN) : errorOf(row);
