// What the Compare screen is about: a list of runs, worked out from the view and the current experiment.
import { useMemo } from "react";
import type { Experiment } from "../experiment/experiment.ts";
import { minimal } from "../experiment/minimal.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import type { FinishedRun } from "../experiment/files/results-file.ts";
import { runKey } from "../experiment/run-key.ts";
import { STUDIES } from "../experiment/sweeps/studies.ts";
import { expandSweep, type Point } from "../experiment/sweeps/sweep.ts";
import { readVary, varyEntries } from "../experiment/sweeps/vary.ts";
import type { View } from "../experiment/links/view.ts";
import { InputError } from "../problem/problem.ts";
import { checkMemory } from "../run/estimate.ts";
import type { Failed } from "./database.ts";
import { openExperiment } from "./experiment.ts";
import { openFinished } from "./open.ts";
import { runOf, useOutcomes } from "./outcomes.ts";
import { readPins } from "./pins.ts";
import { currentSubject, holdSubject, useSubject } from "./subject.ts";
import { setView, useView } from "./view.ts";

export interface Planned {
  points: Point[];
  fault?: string;
}

export function planComparison(
  { study, vary, seeds, pins }: Pick<View, "study" | "vary" | "seeds" | "pins">,
  given: Experiment,
): Planned {
  if (study === "pins") {
    const { value, faults } = readPins(pins);
    return { points: value.map((experiment) => ({ at: {}, experiment })), fault: faults[0] };
  }
  try {
    const sweeps =
      study === "sweep"
        ? [{ experiment: given, vary: readVary(varyEntries(vary)), seeds }]
        : STUDIES[study].sweeps(given);
    const points = sweeps.flatMap(expandSweep);
    for (const { experiment } of points) checkMemory(resolveExperiment(experiment));
    return { points };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { points: [], fault: error.message };
  }
}

/** A run of the comparison: finished, failed, or neither yet. */
export interface Row extends Point {
  run?: FinishedRun;
  failure?: string;
  cause?: Failed["cause"];
}

export function useComparison(): Planned & { rows: Row[] } {
  const { study, vary, seeds, pins } = useView();
  const given = useSubject();
  const { outcomes } = useOutcomes();
  const planned = useMemo(
    () => planComparison({ study, vary, seeds, pins }, given),
    [study, vary, seeds, pins, given],
  );
  return useMemo(() => {
    const rows = planned.points.map((point): Row => {
      const outcome = outcomes.get(runKey(point.experiment));
      return { ...point, run: runOf(outcome), ...(outcome && "failure" in outcome && outcome) };
    });
    return { ...planned, rows };
  }, [planned, outcomes]);
}

/** The relative error over the first slice at t = 0, or NaN where there is none. */
export const errorOf = ({ run }: Row): number => run?.results.slices[0].relativeError ?? NaN;

/** Show a row on the Solve screen: its run if it has one, and otherwise its settings. The comparison stays as it is. */
export function openRow({ run, experiment }: Row): void {
  const subject = currentSubject();
  setView({ screen: "solve" });
  if (run) openFinished({ ...run, results: { ...run.results, experiment } });
  else openExperiment(minimal(experiment));
  if (useView.getState().study !== "pins") holdSubject(subject);
}
