import type { ReactElement } from "react";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { describeDuration } from "../../run/estimate.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Placement } from "../../solver/walk.ts";
import type { QueueState } from "../../state/compare/queue.ts";
import { frontier } from "../../state/run/run-record.ts";
import type { RunState } from "../../state/run/run.ts";
import { useIsCatchingUp, useQueue, useRun, useView } from "../app.ts";
import { BACKEND_NAMES } from "../labels.ts";
import { Credits } from "./Credits.tsx";

function describePlacement(
  { backend, adapter, note, doubleDriver }: Placement,
  experiment: FullExperiment,
): string {
  if (backend === "cpu") return methodOf(experiment).description;
  const detail = doubleDriver ? "f in double precision" : adapter;
  return BACKEND_NAMES[backend] + (detail ? ` (${detail})` : "") + (note ? `, because ${note}` : "");
}

function describeProgress({ status, record, origin, secondsLeft }: RunState, catchingUp: boolean): string {
  if (status === "running" && origin === "live") return "Solving";
  if (!record) return "Ready";
  if (record.results)
    return catchingUp ? "Playing the walk back" : `Done in ${describeDuration(record.results.seconds)}`;
  const { experiment } = record;
  const { steps } = experiment;
  const place = `${steps - frontier(record)} of ${steps}`;
  if (status !== "running") return `${status === "paused" ? "Paused" : "Stopped"} at step ${place}`;
  if (record.frames.length === 0)
    return record.experiment.problem.exact ? "Starting" : "Working out the reference";
  const { iterationAt } = methodOf(experiment);
  const fitting =
    iterationAt && record.fraction < iterationAt(experiment, steps) / iterationAt(experiment, 0);
  return (fitting ? "Fitting the networks to G" : `Step ${place}`) + describeLeft(secondsLeft);
}

const describeLeft = (seconds?: number): string =>
  seconds === undefined ? "" : ` · ${describeDuration(Math.ceil(seconds + 1e-9))} left`;

function describeQueue({ status, finished, total, secondsLeft }: QueueState): string {
  if (status === "idle") return "Ready";
  const count = `${finished} of ${total} runs finished`;
  return status === "running"
    ? count + describeLeft(secondsLeft)
    : `${status === "done" ? "Done" : "Paused"}: ${count}`;
}

/** The queue's progress on the Compare screen, and the run's everywhere else. */
export function StatusBar(): ReactElement {
  const run = useRun();
  const queue = useQueue();
  const catchingUp = useIsCatchingUp();
  const comparing = useView(({ screen }) => screen === "compare");
  const embedded = useView(({ embed }) => embed === 1);
  const placement = run.record?.placement ?? run.record?.results;
  const { status, fraction } = comparing
    ? queue
    : { status: run.status, fraction: run.record?.fraction ?? 0 };
  return (
    <footer className="status-bar" data-idle={status === "idle"}>
      {(status === "running" || status === "paused") && (
        <div className="progress" style={{ width: `${100 * fraction}%` }} />
      )}
      <p role="status" aria-busy={status === "running"}>
        {comparing
          ? describeQueue(queue)
          : describeProgress(run, catchingUp) +
            (placement && run.record ? ` · ${describePlacement(placement, run.record.experiment)}` : "")}
      </p>
      {!embedded && <Credits />}
    </footer>
  );
}
