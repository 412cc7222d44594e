// What the Compare screen is about: a list of runs, worked out from the view and the current experiment.
import { useMemo } from "react";
import { minimal } from "../../experiment/minimal.ts";
import { runKey } from "../../experiment/run-key.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { ViewPart } from "../page/view.ts";
import type { Opening } from "../run/open.ts";
import { runOf } from "./outcomes.ts";
import type { Outcomes } from "./outcomes.ts";
import { experimentRun, planComparison, type Planned, type Row } from "./plan.ts";
import type { Subject } from "./subject.ts";

export interface Comparison {
  useComparison(): Planned & { rows: Row[] };
  /** Show a row on the Solve screen: its run if it has one, and otherwise its settings. The comparison stays as it is. */
  openRow(row: Row): void;
}

export function createComparison(app: ViewPart & ExperimentPart & Opening & Subject & Outcomes): Comparison {
  const {
    useView,
    setView,
    openExperiment,
    openFinished,
    currentSubject,
    useSubject,
    holdSubject,
    useOutcomes,
  } = app;

  function useComparison(): Planned & { rows: Row[] } {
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

  function openRow({ run, experiment }: Row): void {
    const subject = currentSubject();
    setView({ screen: "solve" });
    if (run)
      openFinished({ ...run, results: { ...run.results, experiment: experimentRun({ run, experiment }) } });
    else openExperiment(minimal(experiment));
    if (useView.getState().study !== "pins") holdSubject(subject);
  }

  return { useComparison, openRow };
}
