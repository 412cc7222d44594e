import type { ReactElement } from "react";
import { describeDuration } from "../../run/estimate.ts";
import type { Placement } from "../../solver/walk.ts";
import { useIsCatchingUp } from "../../state/playback.ts";
import { frontier } from "../../state/run-record.ts";
import { useRun, type RunState } from "../../state/run.ts";

const BACKEND_NAMES: Record<Placement["backend"], string> = {
  wasm: "wasm",
  webgpu: "WebGPU",
  "webgpu-ops": "WebGPU, stock operations",
  cpu: "Exact fit: a spectral method, nothing trained",
};

export function describePlacement({ backend, adapter, note }: Placement): string {
  return BACKEND_NAMES[backend] + (adapter ? ` (${adapter})` : "") + (note ? `, because ${note}` : "");
}

function describeProgress({ status, record, origin, secondsLeft }: RunState, catchingUp: boolean): string {
  if (status === "running" && origin === "live") return "Solving";
  if (!record) return "Ready";
  if (record.results)
    return catchingUp ? "Playing the walk back" : `Done in ${describeDuration(record.results.seconds)}`;
  const { steps, method, fitIterations, iterations } = record.experiment;
  const place = `${steps - frontier(record)} of ${steps}`;
  if (status !== "running") return `${status === "paused" ? "Paused" : "Stopped"} at step ${place}`;
  if (record.frames.length === 0)
    return record.experiment.problem.exact ? "Starting" : "Working out the reference";
  const fitting = method === "adam" && record.fraction < fitIterations / (fitIterations + steps * iterations);
  const left = secondsLeft === undefined ? "" : ` · ${describeDuration(Math.ceil(secondsLeft + 1e-9))} left`;
  return (fitting ? "Fitting the networks to G" : `Step ${place}`) + left;
}

export function StatusBar(): ReactElement {
  const catchingUp = useIsCatchingUp();
  const text = useRun((state) => {
    const placement = state.record?.placement ?? state.record?.results;
    return describeProgress(state, catchingUp) + (placement ? ` · ${describePlacement(placement)}` : "");
  });
  const share = useRun(({ status, record }) =>
    status === "running" || status === "paused" ? Math.round(200 * (record?.fraction ?? 0)) : 0,
  );
  const busy = useRun(({ status }) => status === "running");
  return (
    <footer className="status-bar">
      <div className="progress" style={{ width: `${share / 2}%` }} />
      <p role="status" aria-busy={busy}>
        {text}
      </p>
    </footer>
  );
}
