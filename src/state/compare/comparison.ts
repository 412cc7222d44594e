// What the Compare screen is about: a list of runs, worked out from the view and the current experiment.
import { useMemo } from "react";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { minimal } from "../../experiment/minimal.ts";
import { runKey } from "../../experiment/run-key.ts";
import { toggledIn } from "../../experiment/sweeps/race.ts";
import type { AnyMethod } from "../../solver/methods.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { Notices } from "../page/notices.ts";
import type { ViewPart } from "../page/view.ts";
import type { Opening } from "../run/open.ts";
import type { Imported } from "./imported.ts";
import { signatureOf } from "./jobs.ts";
import { runOf, type Outcomes } from "./outcomes.ts";
import { experimentRun, planComparison, type Planned, type Row } from "./plan.ts";
import type { QueueProgress } from "./queue-progress.ts";
import type { Queue } from "./queue.ts";
import type { Subject } from "./subject.ts";

export interface Comparison {
  /** `points` are the runs that can be made here, which those that came with a file are not. There are none until `isPrepared`. */
  useComparison(isPrepared?: boolean): Planned & { rows: Row[] };
  /** Show a row on the Solve screen: its run if it has one, and otherwise its settings. The comparison stays as it is. */
  openRow(row: Row): void;
  /** Take a solver out of the race, or put it back. A race that is under way goes on with the new field. */
  toggleRacer(solver: AnyMethod): void;
}

const hasEnded = ({ run, failure }: Row): boolean => Boolean(run ?? failure);

export function createComparison(
  app: ViewPart & ExperimentPart & Opening & Subject & Imported & Outcomes & Queue & QueueProgress & Notices,
): Comparison {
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
  const { useQueue, startQueue, cancelQueue, notify, dismiss, useImported } = app;

  function useComparison(isPrepared = true): Planned & { rows: Row[] } {
    const { study, vary, seeds, pins, without } = useView();
    const given = useSubject();
    const { outcomes } = useOutcomes();
    const listed = useImported(({ list }) => (study === "imported" ? list?.rows : undefined));
    const planned = useMemo(
      () =>
        listed
          ? { points: listed.filter((row) => !hasEnded(row)) }
          : isPrepared
            ? planComparison({ study, vary, seeds, pins, without }, given)
            : { points: [] },
      [study, vary, seeds, pins, without, given, listed, isPrepared],
    );
    return useMemo(() => {
      const rows = (listed ?? planned.points).map((point): Row => {
        if (hasEnded(point)) return point;
        const outcome = outcomes.get(runKey(point.experiment));
        return { ...point, run: runOf(outcome), ...(outcome && "failure" in outcome && outcome) };
      });
      return { ...planned, rows };
    }, [planned, listed, outcomes]);
  }

  function openRow({ run, experiment, failure }: Row): void {
    const subject = currentSubject();
    setView({ screen: "solve" });
    dismiss("run");
    if (run)
      openFinished({ ...run, results: { ...run.results, experiment: experimentRun({ run, experiment }) } });
    else openExperiment(minimal(experiment));
    if (useView.getState().study !== "pins") holdSubject(subject);
    // The topic is that of a run's own failure, so that pressing Run clears it.
    if (failure)
      notify({ topic: "run", tone: "warning", text: `In Compare, these settings failed. ${failure}` });
  }

  function toggleRacer(solver: AnyMethod): void {
    const field = (): FullExperiment[] =>
      planComparison(useView.getState(), currentSubject()).points.map(({ experiment }) => experiment);
    const { status, signature } = useQueue.getState();
    const isQueued = signature === signatureOf(field());
    setView({ without: toggledIn(useView.getState().without, solver) });
    if (!isQueued) return;
    const experiments = field();
    if (status === "running" && experiments.length > 0) void startQueue(experiments);
    else cancelQueue();
  }

  return { useComparison, openRow, toggleRacer };
}
