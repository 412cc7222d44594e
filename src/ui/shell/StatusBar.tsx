import { Square } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { waitOf } from "../../experiment/results.ts";
import { iterationAt } from "../../experiment/solver-settings.ts";
import { isHeat } from "../../problem/problem.ts";
import { describeDuration } from "../../run/estimate.ts";
import { describeActivity } from "../../run/events.ts";
import { mayUseGpu, methodOf } from "../../solver/methods.ts";
import type { Placement } from "../../solver/walk.ts";
import type { QueueState } from "../../state/compare/queue-progress.ts";
import { frontier } from "../../state/run/run-record.ts";
import type { RunState } from "../../state/run/run.ts";
import { stopRun, useIsCatchingUp, useQueue, useRun, useView } from "../app.ts";
import { useSharedHeight } from "../controls/use-shared-height.ts";
import { BACKEND_NAMES } from "../labels.ts";
import { Credits } from "./Credits.tsx";

/** Where the run is made. Why it is there shows on pointing, unless that goes against what was asked for. */
function Place({ placement, experiment }: { placement: Placement; experiment: FullExperiment }): ReactNode {
  const { backend, adapter, note, doubleDriver } = placement;
  if (backend === "cpu") return ` · ${methodOf(experiment).description}`;
  const detail = doubleDriver ? "f in double precision" : adapter;
  const full = BACKEND_NAMES[backend] + (detail ? ` (${detail})` : "") + (note ? `, because ${note}` : "");
  if (experiment.backend !== "auto") return ` · ${full}`;
  return (
    <span className="place" tabIndex={0}>
      {" "}
      <u>on the {backend.startsWith("wasm") ? "CPU" : "GPU"}</u>
      <span> · {full}</span>
    </span>
  );
}

function describeProgress(run: RunState, catchingUp: boolean): string {
  const { status, origin, secondsLeft, pending } = run;
  const solvingLive = status === "running" && origin === "live";
  const record = pending ?? run.record;
  if (solvingLive && (!record || record.results)) return "Solving";
  if (!record) return "Ready";
  const { experiment, results, doing, fraction } = record;
  if (results)
    return catchingUp
      ? "Replaying the steps"
      : `Done in ${describeDuration(record.waited ?? waitOf(results))}${results.fitReused ? ", first fit reused" : ""}`;
  const { steps } = experiment;
  const place = `${steps - frontier(record)} of ${steps}`;
  if (status !== "running") {
    const halted = status === "paused" ? "Paused" : "Stopped";
    if (experiment.measureSteps) return `${halted} while choosing the number of steps`;
    return frontier(record) === 0
      ? `${halted} before the answer was checked`
      : `${halted} at step ${steps - frontier(record)} of ${steps}`;
  }
  if (doing) return describeActivity(doing);
  if (record.frames.length === 0) return "Starting";
  const fitting =
    frontier(record) === steps &&
    fraction < (iterationAt(experiment, steps) ?? 0) / (iterationAt(experiment, 0) ?? 1);
  // Heat fits nothing to G, which may have kinks: its first training is a time step.
  const first = isHeat(experiment.problem) ? "Taking the first step" : "Learning the starting wave";
  return (fitting ? first : `Step ${place}`) + describeLeft(secondsLeft);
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
export default function StatusBar(): ReactElement {
  const bar = useSharedHeight("--status-height");
  const run = useRun();
  const queue = useQueue();
  const catchingUp = useIsCatchingUp();
  const comparing = useView(({ screen }) => screen === "compare");
  const embedded = useView(({ embed }) => embed === 1);
  // A solver with no choice of backend is known to be on the CPU from the start.
  const onCpu = run.record && methodOf(run.record.experiment).trains && !mayUseGpu(run.record.experiment);
  const placement = run.record?.placement ?? run.record?.results ?? (onCpu && { backend: "cpu" as const });
  const latest = run.pending ?? run.record;
  const { status, fraction } = comparing
    ? queue
    : { status: run.status, fraction: latest?.doing?.fraction ?? latest?.fraction ?? 0 };
  return (
    <footer ref={bar} className="status-bar" data-idle={status === "idle"}>
      {(status === "running" || status === "paused") && (
        <div className="progress" style={{ width: `${100 * fraction}%` }} />
      )}
      <p role="status" aria-busy={status === "running"}>
        {comparing ? describeQueue(queue) : describeProgress(run, catchingUp)}
        {!comparing && placement && run.record && (
          <Place placement={placement} experiment={run.record.experiment} />
        )}
      </p>
      {!comparing && run.origin === "live" && status === "running" && (
        <button onClick={stopRun}>
          <Square aria-hidden />
          Stop
        </button>
      )}
      {!embedded && <Credits />}
    </footer>
  );
}
